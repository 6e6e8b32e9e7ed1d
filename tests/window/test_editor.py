"""The chip editor."""

import re
import subprocess

from chips import ONE_ENTRY, make_chip, printing
from editor import CLI, drag_arrow, expect_text, fill_in
from harness import main, test


def screen_after(app, keys):
    """Saves the card, and returns the screen after running it and typing the keys."""
    project = app.home / "card.rombench"
    app.key("ctrl+s")
    app.choose_file(project)
    app.wait(project.exists, "the project to be saved")
    return subprocess.run([CLI, "run", project, "--strict", "-e", r"call C500 a=8D",
                           "-e", f"type {keys}", "-e", "screen"],
                          check=True, text=True, capture_output=True).stdout


@test
def drags_an_arrow_and_undoes_it(app):
    app.start(app.write("two.bin", make_chip(2)))
    drag_arrow(app, "C900 LDA #$C1", "C907 JMP COUT1")
    expect_text(app, "Address of entry A", "C907")
    expect_text(app, "Address of entry B", "C905")
    app.key("ctrl+z")
    expect_text(app, "Address of entry A", "C900")

    drag_arrow(app, "C905 LDA #$C2", "C902 JMP COUT1", held=lambda: app.key("Escape"))
    drag_arrow(app, "FDF0 COUT1", "C900 LDA #$C1")
    expect_text(app, "Address of the output hook", "C900")
    expect_text(app, "Address of entry B", "C905")
    app.activate("Reset the output hook")
    expect_text(app, "Address of the output hook", "FDF0")


@test
def opens_folds_and_follows_jumps(app):
    jump_to_c900 = bytes.fromhex("4C 00 C9")
    app.start(app.write("long.bin", ONE_ENTRY + jump_to_c900 + b"\xEA" * 0x200 + b"\x60"))
    app.click("C807 JMP $C900")
    app.key("Return")
    app.wait(lambda: app.find("C900 NOP").has_state("focused"), "the jump to be followed")
    app.key("Down")
    app.click("Address of entry A")
    app.key("alt+Return")
    expect_text(app, "Address of entry A", "C901")

    fold = app.point("Show the lines from C80F")
    drag_arrow(app, "C901 NOP", fold, held=lambda: app.find("C80F NOP"))
    expect_text(app, "Address of entry A", "C80F")


@test
def leaves_a_line_that_the_next_chip_lacks(app):
    app.start(app.write("long.bin", ONE_ENTRY + b"\xEA" * 400 + b"\x60"),
              app.write("short.bin", ONE_ENTRY + b"\xE8" * 300 + b"\x60"))
    app.click("Socket 1: long")
    app.click("Show every line")
    app.click("C807 NOP")
    app.key("End")
    app.find("C997 RTS")
    app.key("ctrl+2")
    app.click("C807 INX")
    app.key("End", "Return")
    app.find("C933 RTS")


@test
def edits_the_table_from_the_keyboard(app):
    app.start(app.write("three.bin", make_chip(3)))
    fill_in(app, "Name of entry A", "<b>First & last")
    app.key("Tab")
    app.type("nonsense")
    app.key("Return")
    app.wait(lambda: "“nonsense” is not" in app.find("Address of entry A").description, "a refusal")
    app.key("ctrl+a")
    app.type("home")
    app.key("Return")
    app.find("FC58 HOME")

    app.key("alt+Down", "alt+Down")
    expect_text(app, "Name of entry C", "<b>First & last")
    expect_text(app, "Address of entry C", "FC58")
    app.key("alt+Up", "alt+Delete")
    app.wait_until_gone("Address of entry C")
    expect_text(app, "Address of entry B", "C90A")
    app.key("ctrl+z")
    expect_text(app, "Name of entry B", "<b>First & last")

    left, top, _, height = app.box("Name of entry B")
    app.drag((left - 12, top + height // 2), "Address of entry A")
    expect_text(app, "Address of entry A", "FC58")


@test
def finds_a_mistake_as_it_is_typed_and_fixes_it(app):
    app.start(app.write("one.bin", ONE_ENTRY + bytes.fromhex("AD 00 C0 60")))
    app.click("C807 LDA KBD")
    app.click("Hex")
    app.key("Right")
    app.type("ffcf")
    app.find("cfff-reference at C807")
    app.activate("Replace with NOPs")
    app.wait_until_gone("cfff-reference at C807")
    app.click("Table")
    app.find("C809 NOP")
    app.key("ctrl+z")
    app.find("C807 LDA CLRROM")


@test
def adds_an_entry_over_code_and_both_run(app):
    chip = (ONE_ENTRY + printing("OLD")).ljust(0x100, b"\xFF") + printing("NEW")
    app.start(app.write("one.bin", chip))
    app.activate("Add Entry…")
    app.focus("Add Entry B")
    app.type("c900")
    app.find(re.compile(r"code at \$C807–\$C808, which moves to \$CEFB"))
    app.find(re.compile(r"CEFD JMP \$C809"))
    expect_text(app, "Address of entry A", "C807")

    app.activate("Move and Add")
    expect_text(app, "Address of entry A", "CEFB")
    expect_text(app, "Address of entry B", "C900")
    app.focus("Address of entry A")
    assert "1OLD1NEW" in screen_after(app, r"\x1E1A\x1E1B")


@test
def refuses_to_overwrite_data(app):
    chip = bytes.fromhex("F0FD 1BFD 07 09C8  C1C2  AD07C8 60")
    app.start(app.write("one.bin", chip))
    app.click("C80C RTS")
    app.activate("Add Entry…")
    app.find(re.compile(r"The bytes at \$C807 are data"))
    assert not app.find("Add", "push button").has_state("sensitive")


@test
def makes_new_chips(app):
    app.start(app.write("one.bin", make_chip()))
    app.key("ctrl+2")
    app.activate("New Blank Chip")
    app.find("C840 RTS")

    app.key("ctrl+3")
    app.activate("Wrap Code in a Chip…")
    app.choose_file(app.write("HELLO#060300", printing("WRAPPED")))
    expect_text(app, "Address of the code", "0300")
    app.activate("Wrap")
    app.focus(re.compile("^Socket 3: HELLO"))
    assert "3WRAPPED" in screen_after(app, r"\x1E3A")


@test
def shows_how_a_cbm8296_chip_starts(app):
    app.start(app.write("one.bin", make_chip()))
    app.key("ctrl+n")
    app.focus("Create")
    app.key("Down", "Return")
    app.activate("Discard")
    app.click("Socket UE10 ($9000): empty")
    app.choose_file(app.write("two.bin", bytes.fromhex("4C0690 4CD2FF  A980 8DF0FF 60")))
    app.find("Run SYS 36864")
    app.find("SYS 36867")
    app.find("FFD2 CHROUT")
    app.find("hides-itself at 9008")

    app.click("9006 LDA #$80")
    app.click("Hex")
    app.key("Right")
    app.type("00")
    app.wait_until_gone("hides-itself at 9008")


main()
