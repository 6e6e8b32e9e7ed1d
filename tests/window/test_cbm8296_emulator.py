"""The CBM 8296's emulator window: its keys, its picture, its memory map and its programs."""

import subprocess

from cbm8296 import Cbm
from emulator import CLIPBOARD
from harness import main, test
from widgets import TIMEOUT


@test
def types_and_shows_the_map(app):
    cbm = Cbm(app)
    cbm.expect_green_picture()
    app.find("$A000–$AFFF reads: UE9")
    app.activate("Type It for Me")
    cbm.expect("at $9000: nothing")
    app.key("space")
    cbm.expect("nothing\n.")

    app.key("shift+Home")
    app.type("Hello 1100x")
    app.key("BackSpace", "ctrl+a")
    cbm.expect("hello 1100A")
    app.key("shift+Return")

    app.activate("Show the Whole Memory Map")
    app.find("Block 1: out")
    app.key("F5", "alt+5")
    app.wait(lambda: app.find("Step").has_state("focused"), "the console")
    cbm.enter("poke FFF0 A5")
    app.key("alt+1")
    for name in ("Block 1: in, write-protected", "$8000–$8FFF reads: Screen, peeking through",
                 "$9000–$9FFF writes: Locked", "Expansion: 1", "/RAM ON: High"):
        app.find(name)


@test
def loads_and_saves_programs_without_opengl(app):
    cbm = Cbm(app, dict(cbm8296_show_hint=False), GDK_DEBUG="gl-disable", GDK_DISABLE="gl")
    cbm.expect_green_picture()
    program = bytes.fromhex("0005 a93f 4cd2ff")
    app.drop_files([app.write("ask.prg", program)], cbm.screen)
    app.find("Loaded “ask.prg” at $0500–$0504")

    app.focus(cbm.screen)
    app.key("shift+F3")
    app.find("First address").set_text("500")
    app.find("Last address").set_text("$504")
    app.activate("Save…")
    app.choose_file(app.home / "copy.prg")
    app.find("Program saved")
    assert (app.home / "copy.prg").read_bytes() == program


@test
def pastes_copies_and_restores_a_state(app):
    cbm = Cbm(app)
    text = app.write("text", ": 0400 5A A5\r\nM 0400\r\n")
    with subprocess.Popen([*CLIPBOARD, text], stdout=subprocess.PIPE) as owner:
        try:
            owner.stdout.readline()
            app.key("ctrl+shift+v")
            cbm.expect("0400 5a a5 00")
        finally:
            owner.terminate()
    app.key("ctrl+shift+c")
    app.find("Copied the screen’s text")
    assert "0400 5a a5 00" in subprocess.check_output(CLIPBOARD, text=True, timeout=TIMEOUT)

    app.click("Emulator Menu")
    app.activate("Save State…")
    app.choose_file(app.home / "cbm.rbstate")
    app.find("State saved")
    app.focus(cbm.screen)
    app.key("shift+Home")
    cbm.enter(": 0400 11 22")
    cbm.enter("m 0400")
    cbm.expect("0400 11 22 00")
    app.drop_files([app.home / "cbm.rbstate"], cbm.screen)
    cbm.expect("0400 5a a5 00")


main()
