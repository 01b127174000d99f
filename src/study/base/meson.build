study_sources += files(
  'byte-order.c',
  'drill-size.c',
  'files.c',
  'language.c',
  'number-list.c',
  'number-parse.c',
  'number-show.c',
  'roots.c',
  'text.c',
  'unit.c',
)
study_sources += files('platform-@0@.c'.format(platform))
