"""Choosing among banks, exporting, and verifying a read-back."""

import re
import zlib

from chips import numbered_chip
from harness import main, test

BLANK = b"\xff" * 2048


@test
def offers_and_spreads_banks(app):
    dump = app.write("set.bin", numbered_chip(1) + BLANK + numbered_chip(2) + numbered_chip(1) + numbered_chip(3))
    app.start(dump)
    app.focus("Choose an Image")
    assert [row.name for row in app.find("Images", "list").children()] == [
        "set at $0000", "set at $1000", "set at $1800", "set at $2000"]
    app.key("Down")
    app.wait(lambda: "A     $C807  LDA #$02" in app.find("Preview", "text").text, "the preview")
    app.key("Return")
    app.find("Socket 1: set at $1000")

    app.drop_files([dump], "Socket 4: empty")
    app.activate("Spread 3 Images over Free Sockets")
    for name in ("Socket 4: set at $0000", "Socket 5: set at $1000", "Socket 6: set at $2000"):
        app.find(name)
    app.focus(app.windows()[0])
    app.key("ctrl+z")
    app.find("Socket 4: empty")
    app.find("Socket 6: empty")


@test
def exports_the_card_and_asks_before_replacing(app):
    old = app.write("burn/socket-2.bin", b"old")
    app.start(app.write("a & <b>.bin", numbered_chip(1)), app.write("two.bin", numbered_chip(2)))
    app.find("Socket 2: two")
    app.key("ctrl+e")
    app.focus("Export")
    app.click("Device", "combo box")
    app.key("Down", "Down", "Return")
    app.find(re.compile(f"In a 2732: CRC-32 {zlib.crc32(numbered_chip(1) * 2):08x}"))
    app.activate("Export…", within="Export")
    app.choose_file(old.parent)
    app.find("Replace Files?")
    assert old.read_bytes() == b"old"
    app.activate("Replace")

    app.find("Exported to “burn”")
    assert old.read_bytes() == numbered_chip(2) * 2
    assert "a &amp; &lt;b&gt;" in (old.parent / "labels.html").read_text()


@test
def exports_one_chip_and_verifies_read_backs(app):
    app.start(app.write("one.bin", numbered_chip(1)), app.write("two.bin", numbered_chip(2)))
    app.click("Socket 2: two", button=3)
    app.activate("Export Chip…")
    app.activate("Export…", within="Export")
    app.choose_file(app.home / "burnt.bin")
    app.find("Exported to “burnt.bin”")
    assert (app.home / "burnt.bin").read_bytes() == numbered_chip(2)

    def verify(path):
        app.click("Socket 2: two", button=3)
        app.activate("Verify Against a Read-Back…")
        app.choose_file(path)

    verify(app.home / "burnt.bin")
    app.find("All 2048 bytes match")
    app.focus("Verify")
    app.key("Escape")
    app.wait_until_gone("Verify")

    verify(app.home / "one.bin")
    app.find("1 byte of 2048 differs")
    app.find("The device holds “one”, the chip in socket 1.")
    assert re.search(r"0008 +\$C808 +02 +01 +\.{6}10", app.find("Differences", "text").text)


main()
