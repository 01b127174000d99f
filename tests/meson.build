# The Russian locale is compiled here, so that the machine need not have it.
locales = custom_target(
  output: 'locales',
  command: ['sh', '-c', 'mkdir -p "$0" && localedef -i ru_RU -f UTF-8 "$0/ru_RU.UTF-8"', '@OUTPUT@'],
)

support_sources = ['support/support.c', 'support/operations.c', 'support/system-@0@.c'.format(platform)]
if platform == 'posix'
  support_sources += 'support/benchmark.c'
endif

support = declare_dependency(
  link_with: static_library('support', support_sources, dependencies: study),
  include_directories: include_directories('support'),
  dependencies: [study, io, draw],
)

under_wine = find_program('windows/under-wine')

# Each folder adds its programs, one source file each.
test_programs = []
benchmark_programs = []
# These are about what only POSIX has: modes, symbolic links, devices and signals.
posix_test_programs = []
# These run on a virtual screen, with the window's code linked in.
window_test_programs = []
window_benchmark_programs = []

foreach folder : [
  'model',
  'study/base', 'study/operation', 'study/project', 'study/part', 'study/explore',
  'io/project', 'io/table', 'io/drawing', 'io/library', 'io/import', 'io/gcode',
  'draw', 'draw/paper', 'cli', 'fuzz',
]
  subdir(folder)
endforeach

if platform == 'posix'
  subdir('app')
  subdir('benchmarks')
  test_programs += posix_test_programs
endif

foreach source : test_programs
  program = executable(fs.stem(source), source, dependencies: [support, libxml], build_by_default: platform == 'posix')
  test(fs.stem(source), platform == 'posix' ? program : under_wine, args: platform == 'posix' ? [] : program,
       depends: [locales, catalogues, cli], protocol: 'tap', timeout: 300)
endforeach

foreach source : benchmark_programs
  benchmark(fs.stem(source), executable(fs.stem(source), source, dependencies: support),
            depends: [locales, cli], timeout: 300, verbose: true)
endforeach

on_screen = find_program('on-screen')
foreach source : window_test_programs
  test(fs.stem(source), on_screen, args: executable(fs.stem(source), source, dependencies: driver),
       depends: [locales, catalogues, cli, sverlo], protocol: 'tap', timeout: 600)
endforeach

foreach source : window_benchmark_programs
  benchmark(fs.stem(source), on_screen, args: executable(fs.stem(source), source, dependencies: driver),
            depends: sverlo, env: {'SCREEN': '1920x1080', 'MANAGED': '1'}, timeout: 300, verbose: true)
endforeach
