"""A project for the CBM 8296, from New Project to its machine."""

from emulator import Emulator, write_settings
from harness import SOURCE, main, test

LOW, HIGH = "Socket UE10 ($9000)", "Socket UE9 ($A000)"
JUMPERS = (SOURCE / "src/firmware/cbm8296/examples/jumpers.rom").read_bytes()


def choose_the_other_board(app):
    app.focus(app.windows()[0])
    app.key("ctrl+n")
    app.focus("Create")
    app.key("Down", "Return")


@test
def changes_board_then_saves_and_reopens(app):
    write_settings(app)
    app.start()
    size = app.box(app.windows()[0])[2:]
    apple = Emulator(app)
    apple.enter("PR#1:PRINT 7*8:PR#0")
    apple.expect("56")
    choose_the_other_board(app)
    app.activate("Cancel", within="Save Printout?")
    app.wait_until_gone("Save Printout?")
    choose_the_other_board(app)
    app.activate("Discard", within="Save Printout?")
    app.find(f"{LOW}: empty")
    app.wait(lambda: len(app.windows()) == 1, "the other board's windows to go")
    assert app.box(app.find("Untitled Board", "frame"))[2:] == size

    app.click(f"{LOW}: empty")
    app.choose_file(app.write("tools.prg", b"\x00\xA0\x60"))
    app.find(f"{HIGH}: tools")
    app.find("“tools” is for socket UE9 ($A000), so it went there")
    app.activate("JU2 closed")
    app.key("ctrl+s")
    app.choose_file(app.home / "cbm.rombench")
    app.find("cbm.rombench", "frame")
    app.stop()

    app.start()
    app.find(f"{HIGH}: tools")
    assert app.find("JU2 closed").has_state("checked")
    assert not app.find("JU1 closed").has_state("checked")


@test
def shows_a_flipped_jumper_on_the_screen(app):
    def expect(words):
        app.wait(lambda: words in text.text.lower(), f"{words!r} on the screen")

    write_settings(app)
    app.start(app.write("jumpers.prg", b"\x00\xA0" + JUMPERS))
    app.find(f"{HIGH}: jumpers")
    app.click(f"{LOW}: empty")
    app.choose_file(app.write("any.bin", bytes(range(256)) * 8))
    app.find(f"{LOW}: any")
    app.activate("Run", "push button")
    screen = app.find("CBM 8296 screen")
    text = app.find(role="label", within=screen)
    app.focus(screen)
    expect("start a chip")
    app.type("sys 40960")
    app.key("Return")
    expect("at $9000: rom")
    app.activate("JU2 closed")
    expect("at $9000: ram")
    app.focus(app.windows()[0])
    app.key("ctrl+z")
    expect("at $9000: rom")


main()
