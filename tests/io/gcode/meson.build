test_programs += files(
  'test-gcode-parts.c',
  'test-gcode.c',
)
