machines_folder = meson.project_source_root() / 'data/machines'
io_sources += gnome.compile_resources('shipped-machines', machines_folder / 'machines.gresource.xml',
                                      source_dir: machines_folder, c_name: 'shipped_machines')

io_sources += files(
  'json-tools.c',
  'library.c',
  'linuxcnc-tools.c',
  'tool-files.c',
)
