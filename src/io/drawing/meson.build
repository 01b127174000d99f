io_sources += files(
  'drawing.c',
  'dxf-record.c',
  'dxf-write.c',
  'dxf.c',
  'layer-name.c',
  'outline.c',
)
