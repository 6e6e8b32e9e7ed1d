"""The devices in the emulator window: disks, the cassette, the printer, slots and saved states."""

import os
import re
import subprocess

from chips import make_chip
from emulator import Emulator, write_settings
from harness import main, test

CLI = os.environ.get("ROMBENCH_CLI", "build/src/cli/rombench-cli")
DISK_SIZE = 143360
# Starts the motor, erases for a moment, and stops. Only a WOZ file can hold the result.
SCRIBBLE = "POKE 49385,0:POKE 49391,255:FOR I=1 TO 20:NEXT:I=PEEK(49390):POKE 49384,0:PRINT 6*7"


def make_disk(word):
    """Its boot sector prints the word and goes to the Monitor, with the motor still on."""
    code = b"\x01\x20\x58\xFC"  # One sector; JSR HOME
    code += b"".join(bytes([0xA9, ord(c) | 0x80, 0x20, 0xED, 0xFD]) for c in word)  # LDA; JSR COUT
    return (code + b"\x4C\x69\xFF").ljust(DISK_SIZE, b"\0")  # JMP MONZ


def start(app):
    write_settings(app)
    app.start(app.write("one.bin", make_chip()))
    return Emulator(app)


def use(app, device, item):
    app.click(re.compile(f"^{device}($|:)"))
    app.activate(item, within=app.find(role="menu"))


def expect_status(app, device, status):
    app.wait(lambda: app.find(device).description == status, f"{device} to be {status!r}")


def insert(app, apple, path):
    apple.focus()
    app.key("F3")
    app.choose_file(path)
    app.find(f"Drive 1: {path.name}")
    apple.focus()


def scribble(apple):
    apple.focus()
    apple.enter("HOME", SCRIBBLE)
    apple.expect("42")


def answer(app, question, button):
    app.activate(button, within=question)
    app.wait_until_gone(question)


def quit_program(app):
    app.focus(app.windows()[0])
    app.key("ctrl+q")


def holds_a_track(path):
    content = path.read_bytes()
    return content.startswith(b"WOZ2") and content[88] != 0xFF  # The map's entry for track 0


@test
def inserts_boots_and_ejects(app):
    apple = start(app)
    expect_status(app, "Drive 1", "Empty")
    insert(app, apple, app.write("<a>&_b.dsk", make_disk("FIRST")))
    app.key("ctrl+F3")
    apple.expect("FIRST")
    expect_status(app, "Drive 1: <a>&_b.dsk", "Reading track 0")
    app.key("F2")
    expect_status(app, "Drive 1: <a>&_b.dsk", "Ready")

    use(app, "Drive 2", "Insert Disk…")
    app.choose_file(app.write("short.dsk", b"x" * 1000))
    app.find(re.compile("short.dsk.*not an image of a 5.25-inch disk"))
    answer(app, "Cannot Insert Disk", "Close")
    use(app, "Drive 1", "Eject Disk")
    expect_status(app, "Drive 1", "Empty")
    app.wait(lambda: apple.screen.has_state("focused"), "the Apple to have the keyboard")


@test
def takes_dropped_disks(app):
    apple = start(app)
    one, two, three = (app.write(f"{word}.dsk", make_disk(word)) for word in ("ONE", "TWO", "SIX"))
    app.drop_files([one, two], apple.screen)
    app.find("Drive 2: TWO.dsk")
    app.activate("Boot", "push button")
    apple.expect("ONE")
    app.drop_files([three], "Drive 2: TWO.dsk")
    app.find("Drive 2: SIX.dsk")
    app.find("Drive 1: ONE.dsk")


@test
def writes_reach_the_file_unless_protected(app):
    apple = start(app)
    path = app.home / "new.woz"
    use(app, "Drive 1", "New Blank Disk")
    use(app, "Drive 1", "Save Disk As…")
    app.choose_file(path)
    use(app, "Drive 1", "Write-Protect")
    scribble(apple)
    expect_status(app, "Drive 1: new.woz", "Write-protected")
    assert not holds_a_track(path)

    use(app, "Drive 1", "Write-Protect")
    expect_status(app, "Drive 1: new.woz", "Ready")
    apple.focus()
    apple.enter("HOME", SCRIBBLE + ":POKE 49385,0")
    apple.expect("42")
    expect_status(app, "Drive 1: new.woz", "Reading track 0")
    assert not holds_a_track(path)
    app.key("ctrl+shift+w")
    app.wait(lambda: holds_a_track(path), "the file to be written on closing")


@test
def keeps_a_disk_that_its_file_cannot_take(app):
    apple = start(app)
    path = app.write("plain.dsk", make_disk("PLAIN"))
    insert(app, apple, path)
    scribble(apple)
    app.find(re.compile("Cannot write .*plain.dsk.*Track 0 .*still has the changes"))
    use(app, "Drive 1", "Eject Disk")
    answer(app, "Save Disk?", "Cancel")
    expect_status(app, "Drive 1: plain.dsk", "Not saved")

    app.activate("Save Elsewhere…")
    app.choose_file(app.home / "kept.woz")
    expect_status(app, "Drive 1: kept.woz", "Ready")
    app.wait_until_gone("Disk not saved")
    assert holds_a_track(app.home / "kept.woz") and path.read_bytes() == make_disk("PLAIN")


@test
def asks_before_quitting(app):
    apple = start(app)
    use(app, "Drive 1", "New Blank Disk")
    scribble(apple)
    apple.enter("PR#1:PRINT 7*8:PR#0")
    apple.expect("56")
    quit_program(app)
    answer(app, "Save Disk?", "Cancel")
    quit_program(app)
    app.activate("Save As…", within="Save Disk?")
    app.choose_file(app.home / "last.woz")
    answer(app, "Save Printout?", "Discard")
    app.activate("Discard", within="Save Changes?")
    app.wait_for_exit()
    assert holds_a_track(app.home / "last.woz")
    assert not list(app.home.glob(".local/share/rombench/rescued/*"))


@test
def rescues_when_it_cannot_ask(app):
    apple = start(app)
    use(app, "Drive 1", "New Blank Disk")
    scribble(apple)
    app.stop()
    [path] = app.home.glob(".local/share/rombench/rescued/*")
    assert holds_a_track(path)
    app.start()
    assert str(path) in app.find("Unsaved Work Was Kept").description


@test
def records_and_plays_a_tape(app):
    apple = start(app)
    path = app.home / "tape.wav"
    apple.enter("10 PRINT 6*7", "SAVE:PRINT 7*8")
    expect_status(app, "Cassette", "Recording")
    apple.choose("Speed", "Unlimited")
    apple.expect("56")
    expect_status(app, "Cassette", "Recording not saved")
    use(app, "Cassette", "Save Recording As…")
    app.choose_file(path)
    expect_status(app, "Cassette", "Empty")

    use(app, "Cassette", "Insert Tape…")
    app.choose_file(path)
    expect_status(app, "Cassette: tape.wav", "Stopped at 0%")
    apple.focus()
    apple.enter("NEW", "HOME:LOAD")
    app.wait(lambda: re.match("Stopped at (9.|100)%", app.find("Cassette: tape.wav").description))
    apple.enter("RUN")
    apple.expect("42")
    use(app, "Cassette", "Rewind")
    expect_status(app, "Cassette: tape.wav", "Stopped at 0%")


@test
def shows_saves_and_clears_the_printout(app):
    apple = start(app)
    app.activate("Printer")
    app.find(re.compile("Type PR#1 "))
    apple.focus()
    apple.enter('PR#1:PRINT "<B>";6*7:PR#0')
    app.wait(lambda: app.find("Paper").text == "<B>42\n", "the printout")
    app.activate("Clear")
    app.activate("Save As…", within="Save Printout?")
    app.choose_file(app.home / "paper.txt")
    app.find("Nothing Printed")
    app.wait_until_gone("There is new printer output")
    assert (app.home / "paper.txt").read_text() == "<B>42\n"


@test
def says_which_card_made_way(app):
    apple = start(app)
    insert(app, apple, app.write("a.dsk", make_disk("STILL BOOTS")))
    app.click("Slot", "combo box")
    app.find("Slot 7")
    app.key("End", "Up", "Return")
    app.find("The disk controller is now in slot 5")
    apple.expect("STILL BOOTS")
    app.click("Slots")
    cards = app.find("Cards in the slots").description
    assert "Slot 5: Disk controller" in cards and "Slot 6: ROMPLUS+" in cards, cards
    assert "Slot 0: 16K language card" in cards, cards


@test
def saves_and_restores_the_state(app):
    apple = start(app)
    path = app.home / "a.rbstate"
    apple.enter("N=21:PRINT N+1")
    apple.expect("22")
    apple.choose("Save State…")
    app.choose_file(path)
    app.find("State saved")
    apple.focus()
    apple.enter("N=1:HOME:PRINT N+76")
    apple.expect("77")

    apple.choose("Restore State…")
    app.choose_file(app.write("cut.rbstate", path.read_bytes()[:-9]))
    app.find(re.compile("cut.rbstate.*checksum"))
    answer(app, "Cannot Restore State", "Close")
    assert "77" in apple.text()
    apple.choose("Restore State…")
    app.choose_file(path)
    apple.expect("22")
    apple.focus()
    apple.enter("PRINT N*2")
    apple.expect("42")


@test
def a_state_brings_its_slot_but_not_its_chips(app):
    path = app.home / "other.rbstate"
    subprocess.run([CLI, "run", "--slot", "3", "-e", r"type N=21\r", "-e", f"save {path}"],
                   check=True)
    apple = start(app)
    app.drop_files([path], apple.screen)
    app.find("State restored, with the project’s chips in place of its own")
    app.find("Slot 3", within="Slot")
    apple.focus()
    app.key("F5", "F5")
    apple.enter("PRINT N*2")
    apple.expect("42")


main()
