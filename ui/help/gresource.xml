<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench/help">
    <file>style.css</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/io/github/rombench/RomBench/manual">
    <file>README.md</file>
    <file>docs/architecture.md</file>
    <file>docs/basic.md</file>
    <file>docs/card.md</file>
    <file>docs/cbm8296-firmware.md</file>
    <file>docs/cbm8296.md</file>
    <file>docs/command-line.md</file>
    <file>docs/cpc.md</file>
    <file>docs/cpc-firmware.md</file>
    <file>docs/cpc-roms.md</file>
    <file>docs/debugger.md</file>
    <file>docs/devices.md</file>
    <file>docs/editor.md</file>
    <file>docs/emulator.md</file>
    <file>docs/files.md</file>
    <file>docs/firmware.md</file>
    <file>docs/installing.md</file>
    <file>docs/performance.md</file>
    <file>docs/projects.md</file>
    <file>docs/tutorial.md</file>
    <file>docs/writing-a-rom.md</file>
    <file>docs/pictures/cbm8296-map.png</file>
    <file>docs/pictures/cpc-rom.png</file>
    <file>docs/pictures/debugger.png</file>
    <file>docs/pictures/emulator.png</file>
    <file>docs/pictures/tutorial-export.png</file>
    <file>docs/pictures/tutorial-finding.png</file>
    <file>docs/pictures/tutorial-run.png</file>
  </gresource>
</gresources>
