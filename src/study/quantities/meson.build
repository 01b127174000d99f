study_sources += files(
  'field-parse.c',
  'field.c',
  'kept.c',
  'quantity-table.c',
  'quantity.c',
  'sources.c',
)
