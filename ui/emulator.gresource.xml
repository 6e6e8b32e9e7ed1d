<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench">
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
    <file>emulator/cover.vert</file>
    <file>emulator/decode.frag</file>
    <file>emulator/preferences.ui</file>
    <file>emulator/rom-row.ui</file>
    <file>emulator/stretch.frag</file>
    <file>emulator/window.ui</file>
    <file>media/device-button.ui</file>
    <file>media/drive-view.ui</file>
    <file>media/media-bar.ui</file>
    <file>media/printout-window.ui</file>
  </gresource>
</gresources>
