<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/sverlo/Sverlo">
    <file>field-row.ui</file>
    <file>figure-dialog.ui</file>
    <file>shortcuts.ui</file>
    <file>job.ui</file>
    <file>page.ui</file>
    <file>material-picker.ui</file>
    <file>plot-view.ui</file>
    <file>preferences.ui</file>
    <file>presentation.ui</file>
    <file>slide-row.ui</file>
    <file>slides.ui</file>
    <file>style.css</file>
    <file>window.ui</file>
    <file>working.ui</file>
  </gresource>
</gresources>
