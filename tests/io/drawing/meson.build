test_programs += files('test-drawing.c')
