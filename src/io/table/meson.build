io_sources += files(
  'builder.c',
  'csv.c',
  'decode.c',
  'heading.c',
  'layout.c',
  'lvm-header.c',
  'lvm.c',
  'results.c',
  'scanner.c',
  'table.c',
)
