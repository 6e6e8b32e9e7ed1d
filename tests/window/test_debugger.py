"""The debugger, and the rule watch in the emulator window."""

import re
import subprocess

from emulator import Emulator, write_settings
from harness import main, test

ONE_ENTRY = bytes.fromhex("F0FD 1BFD 07 07C8")
# Prints "OK", unless the LDA $CFFF at $C809 switches the card off first.
FAULTY = ONE_ENTRY + bytes.fromhex("A2 00  AD FF CF  A9 CF 20 F0 FD  A9 CB 4C F0 FD")
SOURCE_CODE = """
        .org $C800
        .addr $FDF0, $FD1B
        .byte 7
        .addr greet
greet:  lda #$C8        ; the letter H
        jsr emit
        sta $0300
        rts
emit:   jmp $FDF0
name:   .byte "HI"
"""


def open_emulator(app, chip, pane=True):
    write_settings(app)
    app.start(chip)
    emulator = Emulator(app)
    if pane:
        app.key("F12")
        app.box("Disassembly")
    return emulator


def call_entry(app, emulator):
    app.click(emulator.screen)
    emulator.enter("PR#5")
    app.key("ctrl+shift+n")
    app.type("1A")


def expect_text(app, name, text):
    widget = app.find(name)
    app.wait(lambda: re.search(text, widget.text), f"{name} to have {text}")


def enter(app, text):
    app.type(text)
    app.key("Return")


def assemble(app):
    """An image with ld65's debug file beside it."""
    source = app.write("greet.s", SOURCE_CODE)
    subprocess.run(["ca65", "-g", source.name], cwd=app.home, check=True)
    subprocess.run(["ld65", "-t", "none", "--dbgfile", "greet.dbg", "-o", "greet.rom", "greet.o"],
                   cwd=app.home, check=True)
    return app.home / "greet.rom"


def expect_next(app, instruction):
    app.find(re.compile(f"^{re.escape(instruction)}.*runs next$"), within="Disassembly")


@test
def goes_from_a_broken_rule_to_a_clean_run(app):
    emulator = open_emulator(app, app.write("faulty.bin", FAULTY))
    app.key("alt+3", "space")
    app.wait(lambda: app.find(re.compile("^Pause when a rule"), "check box").has_state("checked"))
    call_entry(app, emulator)
    app.find(re.compile(r"^Socket 1, \$C809 LDA \$CFFF: it touches"), within="Broken rules")
    expect_next(app, "C80C no chip answers here")

    app.key("shift+F7")
    expect_next(app, "C809 LDA CLRROM")
    app.activate("Show in Editor", within="Broken rules")
    app.wait(lambda: app.find("C809 LDA CLRROM", within=app.windows()[0]).has_state("selected"))
    app.activate("Replace with NOPs")
    expect_next(app, "C809 NOP")
    app.wait_until_gone("Broken rule")

    emulator.focus()
    app.key("F5", "alt+2")
    emulator.expect("1OK")
    expect_text(app, "Call log", r"^N 1 A, \d+ cycles, returned$")
    app.find("Rules")


@test
def tells_a_newcomer_why_the_chip_crashed(app):
    emulator = open_emulator(app, app.write("faulty.bin", FAULTY), pane=False)
    call_entry(app, emulator)
    app.find(re.compile("switches the card off under the running code"), within="Broken rule")
    app.find(re.compile("^cfff-reference · 1 time"))
    assert not any(app.matching("Disassembly", within=emulator.window))

    app.activate("Go Back to It")
    expect_next(app, "C809 LDA CLRROM")
    app.wait_until_gone("Broken rule")
    app.key("Return", "ctrl+a")
    enter(app, "bit #1")
    app.find(re.compile("“bit #1” is not a 6502 instruction"))
    app.key("ctrl+a")
    enter(app, "lda #0")
    app.find("C80B NOP", within=app.windows()[0])
    app.key("F5")
    emulator.expect("1OK")


@test
def steps_through_the_source_from_the_keyboard(app):
    emulator = open_emulator(app, assemble(app))
    app.key("ctrl+shift+g")
    enter(app, "greet")
    app.find(re.compile(r"^greet.s:6 +greet: +lda #\$C8 +; the letter H$"))
    app.key("F9", "F12")
    app.wait_until_gone("Debugger pane")
    call_entry(app, emulator)
    app.find("Stopped at the breakpoint at $C807 in socket 1.")
    app.find("Selected: Socket 1")
    app.find("Active: 1")

    app.key("F7", "F7")
    expect_next(app, "C810 emit: JMP COUT1")
    app.find("C813 name: .byte $48", within="Disassembly")
    app.find(re.compile(": 0B, from C809$"), within="Stack bytes")
    app.key("shift+F8")
    expect_next(app, "C80C STA $0300")
    emulator.expect("1H")

    app.key("alt+4")
    enter(app, "300")
    app.key("shift+F9", "F5")
    app.find("Stopped after $C80C wrote $C8 to $0300.")
    app.activate("Back to Last Write")
    expect_next(app, "C80C STA $0300")
    app.find(re.compile("^0300: 00"))

    app.key("ctrl+shift+b")
    app.wait(lambda: app.find("Instructions to go back").has_state("focused"))
    app.key("ctrl+a")
    enter(app, "99999999")
    app.find("The history goes back no further")


@test
def ties_a_clicked_breakpoint_to_its_socket(app):
    emulator = open_emulator(app, assemble(app))
    app.key("ctrl+shift+g")
    enter(app, "emit")
    left, top, _, height = app.box(app.find("C809 JSR emit", within="Disassembly"))
    app.click((left - 8, top + height // 2))
    app.find("C809 JSR emit, breakpoint")
    call_entry(app, emulator)
    expect_next(app, "C809 JSR emit, breakpoint")
    app.key("F8")
    expect_next(app, "C80C STA $0300")

    app.key("alt+5")
    app.activate("Remove: Break at $C809 in socket 1")
    app.wait_until_gone("C809 JSR emit, breakpoint")


@test
def edits_registers_and_memory(app):
    open_emulator(app, assemble(app))
    app.key("F5")
    for name, value in ("A", "5a"), ("X", "100"), ("S", "f0"), ("P", "0"):
        app.click(f"Register {name}")
        app.key("ctrl+a")
        enter(app, value)
    app.find("X takes a hexadecimal number from 0 to FF")
    app.click("Flag C")
    app.click(re.compile("^01F1:"))
    app.type("77")
    app.click(re.compile("^CF08: .*, Socket 1$"))
    app.key("Home")
    app.type("12")
    app.find(re.compile("^CF00: 12"))
    app.key("alt+4")
    enter(app, "300")
    app.type("abcd")

    app.key("alt+6")
    for step in "regs", "peek 1f1", "peek 300 2", "<b>":
        enter(app, step)
    expect_text(app, "Console output", r"(?s)a=5A .* s=F0 p=31 .*01F1: 77.*0300: AB CD.*no step “<b>”")
    app.key("Up", "Up")
    expect_text(app, "Step", "^peek 300 2$")


@test
def slides_into_the_past_and_back(app):
    emulator = open_emulator(app, assemble(app))
    app.key("alt+6")
    for step in "run 70000000", "type LATE", "run 1000000":
        enter(app, step)
    emulator.expect("]LATE")

    left, top, width, height = app.box("History")
    app.drag((left + width - 4, top + height // 2), (left + width // 30, top + height // 2))
    app.find(re.compile(r"^−([6-9]|1\d)\d\.\d\d s$"))
    app.find("Paused in the past")
    app.wait(lambda: "LATE" not in emulator.text(), "the earlier screen")
    app.activate("Return to the Present")
    emulator.expect("]LATE")


@test
def shows_what_has_run_in_the_editor(app):
    # Adds to the prompt's character and jumps there, to $C820, which only running can tell.
    chip = ONE_ENTRY + bytes.fromhex("A5 33  18  69 43  85 06  A9 C8  85 07  6C 06 00")
    image = app.write("hidden.bin", chip.ljust(0x20, b"\xFF") + b"\xE8\x60")
    emulator = open_emulator(app, image, pane=False)
    rom_map = app.find("ROM map")
    assert "code: 14, of which have run: 0." in rom_map.description, rom_map.description
    call_entry(app, emulator)
    app.wait(lambda: "code: 16, of which have run: 16." in rom_map.description, "the coverage")
    app.find("C820 INX")


@test
def fits_a_small_screen(app):
    emulator = open_emulator(app, app.write("faulty.bin", FAULTY))
    call_entry(app, emulator)
    app.find("Broken rule")
    app.resize(emulator.window, 1024, 600)
    app.wait(lambda: emulator.window.extents()[3] <= 600, "the window to shrink")
    assert emulator.window.extents()[2] <= 1024
    _, top, _, height = app.box("Card RAM")
    assert top + height <= 600


main()
