<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rombench-project">
    <comment>ROM Bench project</comment>
    <sub-class-of type="text/plain"/>
    <icon name="io.github.rombench.RomBench"/>
    <glob pattern="*.rombench"/>
    <magic>
      <match type="string" offset="0:3" value="[ROM Bench Project]"/>
    </magic>
  </mime-type>
</mime-info>
