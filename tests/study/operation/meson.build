test_programs += files(
  'test-breakthrough.c',
  'test-edit.c',
  'test-evaluate.c',
  'test-findings.c',
  'test-optimize.c',
  'test-verification.c',
  'test-working.c',
  'test-workshop.c',
)
