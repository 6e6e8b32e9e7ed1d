<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench">
    <file>board.ui</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>pin-row.ui</file>
    <file>source-banner.ui</file>
    <file>style.css</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/io/github/rombench/RomBench/icons/scalable/actions">
    <file alias="rombench-chip-symbolic.svg">icons/io.github.rombench.RomBench-symbolic.svg</file>
  </gresource>
  <gresource prefix="/io/github/rombench/RomBench/icons/scalable/apps">
    <file alias="io.github.rombench.RomBench.svg">icons/io.github.rombench.RomBench.svg</file>
  </gresource>
</gresources>
