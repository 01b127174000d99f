# tests/fuzz/run configures a build for libFuzzer. Every other build replays the kept inputs as tests.
fuzzing = '-fsanitize=fuzzer-no-link' in get_option('c_args')

foreach target : ['drawing', 'number', 'project', 'table', 'tools', 'workbook']
  name = 'fuzz-' + target
  if fuzzing
    executable(name, name + '.c', dependencies: io, link_args: '-fsanitize=fuzzer')
  else
    program = executable(name, name + '.c', 'replay.c', dependencies: support, build_by_default: platform == 'posix')
    test(name, platform == 'posix' ? program : under_wine, args: platform == 'posix' ? [] : program,
         env: {'FUZZ_TARGET': target}, protocol: 'tap', timeout: 300)
  endif
endforeach
