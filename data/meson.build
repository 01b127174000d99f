compile_tables = find_program('tools/compile-tables')
compile_names = find_program('tools/compile-names')

tables = files(
  'tables/boring-trials.csv',
  'tables/critical-depth-trials.csv',
  'tables/drill-elements.csv',
  'tables/drill-lengths.csv',
  'tables/drill-sizes.csv',
  'tables/drill-types.csv',
  'tables/lip-forces.csv',
  'tables/maker-regimes.csv',
  'tables/materials.csv',
  'tables/metals.csv',
  'tables/plywood-trials.csv',
  'tables/specific-force.csv',
  'tables/speed-chart.csv',
  'tables/tolerance-grades.csv',
)

former_labels = files('tables/former-labels.csv')

data_dir = get_option('datadir')
install_data('sverlo.rng', install_dir: data_dir / 'sverlo')
install_data('icons' / app_id + '.svg', install_dir: data_dir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: data_dir / 'icons/hicolor/symbolic/apps')
icons_resource = gnome.compile_resources('icons', 'icons/icons.gresource.xml', source_dir: 'icons', c_name: 'icons')
program_resources = []
subdir(platform == 'windows' ? 'packaging/windows' : 'desktop')
subdir('lessons')
