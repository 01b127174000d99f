test_programs += files(
  'test-gcode-parts.c',
'test-gcode-setups.c',
  'test-gcode.c',
)
