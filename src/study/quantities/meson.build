study_sources += files(
  'field-parse.c',
  'field.c',
  'inputs.c',
  'kept.c',
  'quantity-table.c',
  'quantity.c',
  'sources.c',
)

topics = files(
  'topics/chips.def',
  'topics/drift.def',
  'topics/drill.def',
  'topics/edge.def',
  'topics/exit.def',
  'topics/forces.def',
  'topics/hole.def',
  'topics/machine.def',
  'topics/material.def',
  'topics/operation.def',
  'topics/regime.def',
  'topics/runout.def',
  'topics/view.def',
)
