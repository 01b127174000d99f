<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/sverlo/Sverlo/shop">
    <file>gcode-dialog.ui</file>
    <file>import-dialog.ui</file>
    <file>library-dialog.ui</file>
    <file>operation-row.ui</file>
    <file>part-summary.ui</file>
    <file>part-tab.ui</file>
    <file>positions-dialog.ui</file>
    <file>sidebar.ui</file>
    <file>totals.ui</file>
  </gresource>
</gresources>
