<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench">
    <file>editor/add-entry-dialog.ui</file>
    <file>editor/cpc/header.ui</file>
    <file>editor/cpc/run-dialog.ui</file>
    <file>editor/editor.css</file>
    <file>editor/editor.ui</file>
    <file>editor/finding-row.ui</file>
    <file>editor/findings-view.ui</file>
    <file>editor/listing-view.ui</file>
    <file>editor/romplus/wrap-dialog.ui</file>
    <file>editor/row-menu.ui</file>
    <file>editor/table-view.ui</file>
    <file>editor/vector-row.ui</file>
  </gresource>
</gresources>
