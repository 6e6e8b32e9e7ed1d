<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench/firmware">
    <file>apple2/characters.rom</file>
    <file>romplus/control.rom</file>
  </gresource>
</gresources>
