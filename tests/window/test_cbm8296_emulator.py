"""The CBM 8296's emulator window: its keys, its picture, its memory map and its programs."""

from emulator import write_settings
from harness import SOURCE, main, test

GREEN = (0x33, 0xFF, 0x55)


def write_project(app):
    """With the example that watches $9000 in UE9."""
    chip = (SOURCE / "src/firmware/cbm8296/examples/jumpers.rom").read_bytes()
    rows = [f"{0xA000 + at:04X}={chip[at:at + 16].hex(' ').upper()}" for at in range(0, len(chip), 16)]
    switches = [*(f"[Jumper JU{number}]\nState=off" for number in range(1, 6)),
                "[Line RAM ON]\nLevel=high", "[Line NO ROM]\nLevel=high"]
    return app.write("cbm.rombench", "\n".join(
        ["[ROM Bench Project]", "Version=1", "Board=cbm8296", "Sockets=A000;", *switches,
         "[Socket A000]", "Name=Jumpers", "Notes=", "[Socket A000 Image]", *rows, ""]))


class Cbm:
    def __init__(self, app, settings=None, **environment):
        write_settings(app, **settings or {})
        app.start(write_project(app), **environment)
        app.activate("Run", "push button")
        self.app = app
        self.screen = app.find("CBM 8296 screen")
        self._text = app.find(role="label", within=self.screen)
        app.focus(self.screen)
        self.expect("sys 36864")

    def expect(self, text):
        self.app.wait(lambda: text in self._text.text, f"{text!r} on the screen")

    def enter(self, line):
        self.app.type(line)
        self.app.key("Return")

    def expect_green_picture(self):
        def brightest():
            picture = self.app.screenshot(target=self.app.find("Picture", within=self.screen))
            return tuple(most for _, most in picture.convert("RGB").getextrema())

        self.app.wait(lambda: all(abs(a - b) < 40 for a, b in zip(brightest(), GREEN)), "green")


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


if __name__ == "__main__":
    main()
