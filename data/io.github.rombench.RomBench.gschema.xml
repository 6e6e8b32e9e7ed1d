<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="rombench">
  <enum id="io.github.rombench.RomBench.Monitor">
    <value nick="colour" value="0"/>
    <value nick="green" value="1"/>
    <value nick="amber" value="2"/>
    <value nick="white" value="3"/>
  </enum>
  <enum id="io.github.rombench.RomBench.Phosphor">
    <value nick="green" value="1"/>
    <value nick="amber" value="2"/>
    <value nick="white" value="3"/>
  </enum>
  <enum id="io.github.rombench.RomBench.Paddles">
    <value nick="none" value="0"/>
    <value nick="mouse" value="1"/>
    <value nick="keyboard" value="2"/>
  </enum>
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
      <summary>The format of the last export: raw, ihex, srec, prg or amsdos</summary>
    </key>
    <key name="export-device" type="s">
      <default>"2716"</default>
      <summary>The device to export for, on a board that is not in export-devices</summary>
    </key>
    <key name="export-devices" type="a{sv}">
      <default>{}</default>
      <summary>The name of the device of each board’s last export, by the board’s id</summary>
    </key>
    <key name="recent-projects" type="aay">
      <default>[]</default>
      <summary>Recent projects, the latest first</summary>
    </key>
    <key name="rescued-media" type="as">
      <default>[]</default>
      <summary>Files that were saved unasked at the last exit, to tell the user of</summary>
    </key>
    <key name="emulator-width" type="i">
      <default>792</default>
      <summary>Width of the emulator window</summary>
    </key>
    <key name="emulator-height" type="i">
      <default>693</default>
      <summary>Height of the emulator window</summary>
    </key>
    <key name="show-hint" type="b">
      <default>true</default>
      <summary>Whether the next Run says what to try</summary>
    </key>
    <key name="show-keypad" type="b">
      <default>false</default>
      <summary>Whether the on-screen keys are shown</summary>
    </key>
    <key name="monitor" enum="io.github.rombench.RomBench.Monitor">
      <default>'colour'</default>
      <summary>The kind of monitor</summary>
    </key>
    <key name="scanlines" type="b">
      <default>false</default>
      <summary>Whether the gaps between lines are shown</summary>
    </key>
    <key name="lower-case" type="b">
      <default>false</default>
      <summary>Whether the character set has lower case</summary>
    </key>
    <key name="volume" type="d">
      <range min="0" max="1"/>
      <default>0.7</default>
      <summary>Volume of the speaker</summary>
    </key>
    <key name="muted" type="b">
      <default>false</default>
      <summary>Whether the speaker is silent</summary>
    </key>
    <key name="paddles" enum="io.github.rombench.RomBench.Paddles">
      <default>'mouse'</default>
      <summary>What moves the paddles</summary>
    </key>
    <key name="shift-button" type="b">
      <default>false</default>
      <summary>Whether game button 2 follows the Shift key</summary>
    </key>
    <key name="pause-on-rule" type="b">
      <default>false</default>
      <summary>Whether the machine pauses when one of the board’s rules is first broken</summary>
    </key>
    <key name="system-rom" type="ay">
      <default>b''</default>
      <summary>The user’s own system ROM, or empty for the built-in one</summary>
    </key>
    <key name="control-rom" type="ay">
      <default>b''</default>
      <summary>The user’s own control ROM, or empty for the built-in one</summary>
    </key>
    <key name="cbm8296-system-rom" type="ay">
      <default>b''</default>
      <summary>The user’s own Commodore ROMs, or empty for the built-in ones</summary>
    </key>
    <key name="cbm8296-monitor" enum="io.github.rombench.RomBench.Phosphor">
      <default>'green'</default>
      <summary>The colour of the CBM 8296’s screen</summary>
    </key>
    <key name="cbm8296-shift-letters" type="b">
      <default>false</default>
      <summary>Whether Shift gives the CBM 8296’s shifted letters</summary>
    </key>
    <key name="cbm8296-show-hint" type="b">
      <default>true</default>
      <summary>Whether the next Run of a CBM 8296 says what to try</summary>
    </key>
    <key name="cpc-system-rom" type="ay">
      <default>b''</default>
      <summary>The user’s own Amstrad ROMs, or empty for the built-in ones</summary>
    </key>
    <key name="cpc-monitor" enum="io.github.rombench.RomBench.Monitor">
      <default>'colour'</default>
      <summary>The kind of the Amstrad CPC’s monitor</summary>
    </key>
    <key name="cpc-joystick" type="b">
      <default>false</default>
      <summary>Whether the arrow keys are the Amstrad CPC’s joystick</summary>
    </key>
    <key name="cpc-show-hint" type="b">
      <default>true</default>
      <summary>Whether the next Run of an Amstrad CPC says what to try</summary>
    </key>
  </schema>
</schemalist>
