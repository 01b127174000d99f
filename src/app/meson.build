app_sources = files(
  'application.c',
  'dialogs.c',
  'document.c',
  'drafts.c',
  'drop-down.c',
  'field-row.c',
  'figure-dialog.c',
  'focus.c',
  'gallery.c',
  'job.c',
  'material-picker.c',
  'mosaic.c',
  'paged.c',
  'patch.c',
  'plot-actions.c',
  'plot-picture.c',
  'plot-pointer.c',
  'plot-view.c',
  'preferences.c',
  'resting.c',
  'rows.c',
  'settings.c',
  'slider-scale.c',
  'steady-label.c',
  'widgets.c',
  'window-files.c',
  'window.c',
  'workspace.c',
  'wrapping-row.c',
)
subdir('explore')
subdir('import')
subdir('paper')
subdir('part')
subdir('shop')
subdir('tabs')
subdir('teach')

# Nothing refers to a resource by name, so the linker is told to keep them all.
app_resources = static_library('resources', ui_resources, icons_resource, lessons_resource, dependencies: gio, c_args: '-w')

app = declare_dependency(
  link_with: static_library('app', app_sources, dependencies: [io, draw, adwaita]),
  link_whole: app_resources,
  dependencies: [io, draw, adwaita],
)

sverlo = executable('sverlo', 'main.c', program_resources, dependencies: app, win_subsystem: 'windows', install: true)
