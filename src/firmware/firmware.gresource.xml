<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/rombench/RomBench/firmware">
  </gresource>
</gresources>
