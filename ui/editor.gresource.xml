<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench">
    <file>editor/cbm8296/start-row.ui</file>
    <file>editor/editor.css</file>
    <file>editor/editor.ui</file>
    <file>editor/finding-row.ui</file>
    <file>editor/findings-view.ui</file>
    <file>editor/listing-view.ui</file>
    <file>editor/romplus/add-entry-dialog.ui</file>
    <file>editor/romplus/vector-row.ui</file>
    <file>editor/romplus/wrap-dialog.ui</file>
  </gresource>
</gresources>
