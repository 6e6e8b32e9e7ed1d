<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench/firmware">
    <file>apple2/characters.rom</file>
    <file>romplus/control.rom</file>
    <file>examples/examples.ini</file>
    <file>examples/scope.rom</file>
    <file>examples/welcome.rom</file>
    <file>examples/scope.s</file>
    <file>examples/welcome.s</file>
    <file>examples/include/answer.inc</file>
    <file>examples/include/chip.inc</file>
    <file>examples/include/control-word.inc</file>
    <file>examples/include/decimal.inc</file>
    <file>examples/include/message.inc</file>
    <file>examples/template/chip.cfg</file>
    <file>examples/template/chip.s</file>
    <file>include/hardware.inc</file>
    <file>include/monitor.inc</file>
    <file>include/romplus.inc</file>
    <file>apple2/system.rom</file>
    <file>apple2/system.entries</file>
  </gresource>
</gresources>
