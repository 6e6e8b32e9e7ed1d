<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="rombench">
  <schema id="io.github.rombench.RomBench" path="/io/github/rombench/RomBench/">
    <key name="window-width" type="i">
      <default>1320</default>
      <summary>Width of the main window</summary>
    </key>
    <key name="window-height" type="i">
      <default>760</default>
      <summary>Height of the main window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the main window is maximized</summary>
    </key>
    <key name="show-library" type="b">
      <default>true</default>
      <summary>Whether the library is shown</summary>
    </key>
    <key name="export-format" type="s">
      <default>"raw"</default>
      <summary>The format of the last export: raw, ihex or srec</summary>
    </key>
    <key name="export-device" type="s">
      <default>"2716"</default>
      <summary>The device of the last export</summary>
    </key>
    <key name="recent-projects" type="aay">
      <default>[]</default>
      <summary>Recent projects, the latest first</summary>
    </key>
  </schema>
</schemalist>
