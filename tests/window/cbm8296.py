"""The CBM 8296's emulator window, for tests."""

from emulator import Screen, write_settings
from harness import SOURCE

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


class Cbm(Screen):
    def __init__(self, app, settings=None, **environment):
        write_settings(app, **settings or {})
        app.start(write_project(app), **environment)
        super().__init__(app, "CBM 8296", "Run")
        self.expect("sys 36864")

    def expect_green_picture(self):
        def brightest():
            picture = self.app.screenshot(target=self.app.find("Picture", within=self.screen))
            return tuple(most for _, most in picture.convert("RGB").getextrema())

        self.app.wait(lambda: all(abs(a - b) < 40 for a, b in zip(brightest(), GREEN)), "green")
