"""The debugger on the Amstrad CPC."""

import re

from cpc import Cpc, make_rom, start
from emulator import write_settings
from harness import main, test

SOURCE_CODE = """
        ORG &C000
        DEFB 1, 1, 0, 0
        DEFW names
        JP begin
        JP greet
names:  DEFB "MY RO", "M" + &80, "H", "I" + &80, 0
begin:  SCF
        RET
greet:  LD A,"Y"
        RST &18
        DEFW far
        LD (&5000),A
        RET
far:    DEFW emit
        DEFB &FC
emit:   JP &BB5A
"""


def open_debugger(app):
    cpc = Cpc(app)
    cpc.expect("Ready")
    app.key("F12")
    app.box("Disassembly")
    return cpc


def enter(app, text):
    app.type(text)
    app.key("Return")


def expect_next(app, instruction):
    app.find(re.compile(f"^{re.escape(instruction)}.*runs next$"), within="Disassembly")


def expect_register(app, name, value):
    entry = app.find(f"Register {name}")
    app.wait(lambda: entry.text == value, f"{name} to be {value}")


@test
def steps_through_a_source_and_mends_it(app):
    write_settings(app)
    app.start(app.write("hi.asm", SOURCE_CODE))
    cpc = open_debugger(app)
    app.key("alt+5")
    enter(app, "|hi")
    app.find("Break at &C017 in socket 1 (greet)")
    app.key("F6")
    cpc.enter("|HI")
    expect_next(app, "C017 greet: LD A,&59")

    app.key("F8")
    expect_next(app, "C019 RST FAR_CALL,far")
    app.key("F8")
    expect_next(app, "C01C LD (&5000),A")
    cpc.expect("|HI\nY")

    app.key("ctrl+shift+g")
    enter(app, "greet")
    app.key("Return", "ctrl+a")
    enter(app, "ld a,(de+1)")
    app.find(re.compile(r"“ld a,\(de\+1\)” is not a Z80 instruction"))
    app.key("ctrl+a")
    enter(app, "ld a,4E")
    app.find(re.compile("^C017 greet: LD A,&4E"), within="Disassembly")
    app.key("F9", "F5", "F6")
    cpc.expect("Y\nReady")
    cpc.enter("|HI")
    cpc.expect("|HI\nN")


@test
def shows_the_machine_as_it_stopped(app):
    start(app, make_rom(b"ONE"), make_rom(b"TWO"))
    cpc = open_debugger(app)
    app.key("alt+6")
    enter(app, "break |two")
    app.key("F6")
    cpc.enter("|ONE")
    cpc.expect("|ONE\nReady")
    cpc.enter("|TWO,7")
    expect_next(app, "E002 |TWO: RET")
    app.find("Stopped at the breakpoint at &E002 in socket 2.")
    expect_register(app, "BC'", "7F85")

    app.key("alt+1")
    app.find("&C000–&FFFF reads: ROM 2")
    app.find("&C000–&FFFF writes: RAM bank 3")
    app.find("ROM 2: selected")
    app.find("ROM 3: empty")
    app.key("alt+2")
    app.find("Mode 1. The screen starts at &C000.")
    app.find("Pen 1: colour 24")

    app.key("alt+4")
    enter(app, "c000")
    app.find(re.compile("^C000: 01 01 00 00"), within="Memory bytes")
    app.activate("RAM Only")
    app.find(re.compile("^C000: 00 00 00 00"), within="Memory bytes")
    app.type("F0")
    app.find(re.compile("^C000: F0 00 00 00"), within="Memory bytes")

    app.click("Register IM", count=3)
    enter(app, "3")
    app.find(re.compile("IM takes a hexadecimal number from 0 to 2"))
    expect_register(app, "IM", "1")
    app.click(cpc.screen)
    app.key("F5")
    cpc.enter("|ONE")
    cpc.expect("|TWO,7\nReady\n|ONE\nReady")


main()
