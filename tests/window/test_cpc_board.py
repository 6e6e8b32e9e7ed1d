"""The Amstrad CPC's ROM board: its extra sockets, its sources and its exports."""

import re
import shutil

from cpc import ROM_SIZE, make_rom, start
from emulator import write_settings
from harness import Skip, main, test

EXTRA = "Sockets 8–15"


@test
def shows_more_sockets_and_never_hides_a_chip(app):
    def in_view(name):
        _, top, _, height = app.box(name)
        _, window_top, _, window_height = app.box(app.windows()[0])
        return top + height <= window_top + window_height

    app.start(app.write("go.rom", make_rom(b"GO", b"STOP")))
    assert "2 commands" in app.find("Socket 1: go").description
    assert not any(app.matching("Socket 8: empty"))
    app.drag("Socket 1: go", "Socket 7: empty")
    app.find("Socket 7: go")

    app.activate(EXTRA)
    app.find("Socket 15: empty")
    app.key("ctrl+7", "ctrl+Down", "ctrl+Left")
    app.find("Socket 8: go")
    app.activate(EXTRA)
    app.find("Sockets 8 to 15 stay while one of them has a chip")
    app.key("ctrl+z", "ctrl+z", "ctrl+z")
    app.wait_until_gone("Socket 8: empty")

    app.click("Socket 7: go", button=3)
    app.activate("Move To", "menu item")
    app.activate("Socket 15", "menu item")
    app.wait(lambda: in_view("Socket 15: go"), "the chip to be scrolled into view")


@test
def export_counts_a_name_that_two_chips_have(app):
    start(app, make_rom(b"GO"), make_rom(b"STOP"), make_rom(b"GO"))
    app.key("ctrl+e")
    for socket, health in (1, "1 warning"), (2, "No findings"), (3, "1 warning"):
        assert health in app.find(f"Socket {socket}: ROM {socket}", within="Export").description


@test
def lights_the_rom_that_runs(app):
    write_settings(app)
    # Its initialisation is a JR to itself.
    app.start(app.write("loop.rom", make_rom().replace(b"\x37\xC9", b"\x18\xFE")))
    socket = app.find("Socket 1: loop")
    app.activate("Run", "push button")
    app.wait(lambda: "In use by the Amstrad CPC" in socket.description, "the socket to light")


@test
def builds_the_template_and_exports_the_whole_board(app):
    if not shutil.which("pasmo"):
        raise Skip("skipped: pasmo is not installed")
    write_settings(app, **{"export-device": "'27256'"})
    rom = make_rom(b"GO")
    app.start(app.write("go.rom", rom))
    app.find("Socket 1: go")
    app.key("ctrl+3")
    app.activate("New Chip from Source…", "push button")
    source = app.home / "mine.asm"
    app.choose_file(source)
    app.find("Socket 3: mine")
    source.write_text(" ORG &C000\n JP nowhere\n")
    app.find(re.compile("mine.asm, line 2: Symbol 'nowhere' is undefined"))

    app.key("ctrl+e")
    app.click("27256 (32K)")
    app.find("39SF020 (256K)")
    app.key("End", "Return")
    app.find(re.compile("This device has 32 pins"))
    app.activate("Export…", "push button")
    (app.home / "burn").mkdir()
    app.choose_file(app.home / "burn")
    app.find("Exported to “burn”")
    device = (app.home / "burn/board.bin").read_bytes()
    assert len(device) == 16 * ROM_SIZE and device[ROM_SIZE:2 * ROM_SIZE] == rom
    assert b"Hello from my ROM" in device[3 * ROM_SIZE:4 * ROM_SIZE]
    app.key("ctrl+e")
    app.find("39SF020 (256K)")


main()
