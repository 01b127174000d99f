icon = custom_target(
  input: '../../icons' / app_id + '.svg',
  output: 'sverlo.ico',
  command: [find_program('make-icon'), '@INPUT@', '@OUTPUT@'],
)
program_resources = import('windows').compile_resources('sverlo.rc', depends: icon, depend_files: 'sverlo.manifest',
                                                        include_directories: include_directories('.'))
install_data('fonts.conf', install_dir: 'etc/fonts')
