"""The editor of a CPC ROM's table, from a line of code to a command that runs."""

import re
import subprocess

import cpc
from editor import CLI, drag_arrow, enter, expect_text, fill_in
from harness import main, test

GREETING = "Hello from the Toolbox ROM"


def export_chip(app, name):
    app.click(re.compile("^Socket 1: "), button=3)
    app.activate("Export Chip…")
    app.activate("Export…", within="Export")
    app.choose_file(app.home / name)
    app.find(f"Exported to “{name}”")
    return app.home / name


def expect_commands(app, *names):
    def listed():
        return [row.name for row in app.find("Commands").children()[1:]]

    app.wait(lambda: listed() == [f"|{name}" for name in names], f"the commands to be {names}")


def add_and_run_greeting(app):
    """Points at the example's spare routine, names it, and runs it. Returns the machine."""
    cpc.start(app)
    app.click(re.compile("^C02E LD HL,"), button=3)
    app.activate("Add Command…", "menu item")
    app.focus("Add Command")
    app.type("hello")
    app.find(re.compile("name table"), within=app.windows()[-1])
    app.click("Add", "push button")
    expect_text(app, "Address of |HELLO", "C02E")
    app.find(re.compile("name table"), "label")
    app.click("Run |HELLO")
    machine = cpc.Cpc(app, button=None)
    machine.expect(GREETING)
    return machine


@test
def adds_a_command_by_pointing_and_runs_it(app):
    machine = add_and_run_greeting(app)
    app.click("Address of |SUM")
    app.key("shift+Return")
    app.focus("Parameters")
    app.type("40,&2")
    app.key("Return")
    machine.expect("42 = &002A")

    # The machine has not been reset since these edits.
    enter(app, "Name of |HELLO", "time")
    enter(app, "Address of |TIME", "&C035")
    app.click("Run |TIME")
    machine.expect("Running for")
    assert machine.text().count("Toolbox ROM 1.00") == 1
    assert b"SU\xCDTIM\xC5\x00" in export_chip(app, "toolbox.rom").read_bytes()


@test
def the_exported_chip_runs_on_amstrads_firmware(app):
    system, basic = cpc.reference("cpc6128e/os.rom"), cpc.reference("cpc6128e/basic.rom")
    add_and_run_greeting(app)
    chip = export_chip(app, "toolbox.rom")
    firmware = app.write("cpc6128.rom", system.read_bytes() + basic.read_bytes())
    screen = subprocess.run([CLI, "run", "--board", "cpc", "--system-rom", firmware,
                             "--socket", f"1={chip}", "-e", r"type |HELLO\r", "-e", "screen"],
                            check=True, text=True, capture_output=True).stdout
    assert "BASIC 1.1" in screen and GREETING in screen


@test
def renames_reorders_removes_and_undoes_each(app):
    rom = cpc.make_rom(b"ONE", b"\x01", b"THREE")
    cpc.start(app, rom)
    expect_commands(app, "ONE", r"\x01", "THREE")
    assert not app.find(r"Run |\x01").has_state("sensitive")

    fill_in(app, "Name of |ONE", "seventeen.letters")
    app.click("Address of |THREE")
    app.find(re.compile("16"), "label", within="|ONE")
    expect_text(app, "Name of |ONE", "seventeen.letters")
    fill_in(app, "Name of |ONE", "typo")
    app.key("ctrl+z")
    expect_text(app, "Name of |ONE", "ONE")
    fill_in(app, "Name of |ONE", "first")
    app.key("alt+Down")
    expect_commands(app, r"\x01", "FIRST", "THREE")
    left, top, _, height = app.box("Name of |THREE")
    app.drag((left - 12, top + height // 2), r"Address of |\x01")
    expect_commands(app, "THREE", r"\x01", "FIRST")
    drag_arrow(app, "E002 RET", "E003 RET")
    expect_text(app, "Address of |FIRST", "E003")
    app.click("Menu of |THREE")
    app.activate("Remove", "menu item")
    expect_commands(app, r"\x01", "FIRST")
    enter(app, "Version of the ROM", "2.31")
    expect_text(app, "Version of the ROM", "2.3.1")
    app.click("Type of the ROM")
    app.activate("Extension", re.compile("menu item"))

    edited = export_chip(app, "edited.rom").read_bytes()
    assert edited[:15] == bytes.fromhex("02 020301 00D0 C300E0 C303E0 C303E0")
    assert edited[0x1000:].startswith(b"TEST RO\xCD\x81FIRS\xD4\x00")
    app.key(*["ctrl+z"] * 7)
    expect_commands(app, "ONE", r"\x01", "THREE")
    assert not app.find("Undo", "push button").has_state("sensitive")
    assert export_chip(app, "undone.rom").read_bytes() == rom


@test
def fixes_a_finding_and_fills_a_long_table(app):
    cpc.start(app, cpc.make_rom(*(b"C%d" % number for number in range(254)), kind=0x41))
    app.activate(re.compile("Background"), "push button", within="rom-type at C000")
    app.wait_until_gone("rom-type at C000")
    assert app.find("Type of the ROM").description == "Background"

    add = app.find("Add Command…", "push button")
    app.click("E002 RET")
    app.click(add)
    app.focus("Add Command")
    app.type("last")
    app.key("Return")
    run = app.find("Run |LAST")
    app.wait(lambda: 0 < run.extents()[1] < add.extents()[1], "the new row to come into sight")
    assert not add.has_state("sensitive")


@test
def saves_a_real_rom_back_byte_for_byte(app):
    amsdos = cpc.reference("amsdose/amsdos.rom")
    app.start(amsdos)
    app.click(r"Name of |\x01")
    app.key("Return", "alt+Up")
    app.wait(lambda: app.find("Undo", "push button").has_state("sensitive"), "the move")
    app.key("alt+Down", "ctrl+s")
    app.choose_file(app.home / "disc.rombench")
    app.find("disc.rombench", "frame")
    app.stop()
    app.start(app.home / "disc.rombench")
    assert export_chip(app, "amsdos.rom").read_bytes() == amsdos.read_bytes()


main()
