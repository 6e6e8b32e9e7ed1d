<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench">
    <file>bank-dialog.ui</file>
    <file>board-view.ui</file>
    <file>details-dialog.ui</file>
    <file>export-dialog.ui</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>image-row.ui</file>
    <file>library-sidebar.ui</file>
    <file>new-project-dialog.ui</file>
    <file>pin-row.ui</file>
    <file>source-banner.ui</file>
    <file>style.css</file>
    <file>switch-row.ui</file>
    <file>verify-dialog.ui</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/io/github/rombench/RomBench/icons/scalable/actions">
    <file alias="rombench-chip-symbolic.svg">icons/io.github.rombench.RomBench-symbolic.svg</file>
    <file alias="rombench-debugger-symbolic.svg">icons/rombench-debugger-symbolic.svg</file>
    <file alias="rombench-step-back-symbolic.svg">icons/rombench-step-back-symbolic.svg</file>
    <file alias="rombench-step-into-symbolic.svg">icons/rombench-step-into-symbolic.svg</file>
    <file alias="rombench-step-out-symbolic.svg">icons/rombench-step-out-symbolic.svg</file>
    <file alias="rombench-step-over-symbolic.svg">icons/rombench-step-over-symbolic.svg</file>
  </gresource>
  <gresource prefix="/io/github/rombench/RomBench/icons/scalable/apps">
    <file alias="io.github.rombench.RomBench.svg">icons/io.github.rombench.RomBench.svg</file>
  </gresource>
</gresources>
