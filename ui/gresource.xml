<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench">
    <file>add-entry-dialog.ui</file>
    <file>bank-dialog.ui</file>
    <file>board.ui</file>
    <file>debugger/breach-view.ui</file>
    <file>debugger/calls-page.ui</file>
    <file>debugger/card-page.ui</file>
    <file>debugger/code-panel.ui</file>
    <file>debugger/console.ui</file>
    <file>debugger/debugger.css</file>
    <file>debugger/memory-page.ui</file>
    <file>debugger/pane.ui</file>
    <file>debugger/rule-banner.ui</file>
    <file>debugger/rules-page.ui</file>
    <file>debugger/stops-page.ui</file>
    <file>debugger/timeline.ui</file>
    <file>details-dialog.ui</file>
    <file>editor.css</file>
    <file>editor.ui</file>
    <file>emulator/cover.vert</file>
    <file>emulator/decode.frag</file>
    <file>emulator/preferences.ui</file>
    <file>emulator/rom-row.ui</file>
    <file>emulator/stretch.frag</file>
    <file>emulator/window.ui</file>
    <file>export-dialog.ui</file>
    <file>finding-row.ui</file>
    <file>findings-view.ui</file>
    <file>listing-view.ui</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>image-row.ui</file>
    <file>library-sidebar.ui</file>
    <file>media/device-button.ui</file>
    <file>media/drive-view.ui</file>
    <file>media/media-bar.ui</file>
    <file>media/printout-window.ui</file>
    <file>pin-row.ui</file>
    <file>source-banner.ui</file>
    <file>style.css</file>
    <file>vector-row.ui</file>
    <file>verify-dialog.ui</file>
    <file>window.ui</file>
    <file>wrap-dialog.ui</file>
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
