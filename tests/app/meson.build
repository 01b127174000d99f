driver = declare_dependency(
  link_with: static_library('driver', 'driver.c', dependencies: [support, app.partial_dependency(compile_args: true, includes: true), adwaita]),
  include_directories: include_directories('.'),
  dependencies: [app, support],
)

window_test_programs += files('test-program.c', 'test-redrawing.c', 'test-teaching.c', 'test-window-files.c', 'test-window.c')

subdir('explore')
subdir('paper')
subdir('shop')
