test_programs += files(
  'test-gcode-parts.c',
  'test-gcode.c',
  'test-hole-list.c',
  'test-library.c',
  'test-list-numbers.c',
  'test-logs.c',
  'test-part.c',
  'test-table.c',
)
