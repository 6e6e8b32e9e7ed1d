"""The emulator window, for tests: its keyboard, its text and its picture."""

import sys

from PIL import Image

from desktop import SCREEN
from harness import SOURCE
from widgets import xdotool

CLIPBOARD = [sys.executable, SOURCE / "tests/window/clipboard.py"]
COLUMNS, ROWS = 40, 24
GLYPH_WIDTH, GLYPH_HEIGHT = 7, 8

_FONT = (SOURCE / "src/firmware/apple2/characters.rom").read_bytes()
_CHARACTERS = {_FONT[at:at + GLYPH_HEIGHT]: chr(ord(" ") + at // GLYPH_HEIGHT)
               for at in range(0, len(_FONT), GLYPH_HEIGHT)}


def write_settings(app, **settings):
    """Before the program starts. The hint is off unless it is asked for."""
    lines = [f"{key.replace('_', '-')}={str(value).lower() if isinstance(value, bool) else value}"
             for key, value in {"show_hint": False, **settings}.items()]
    app.write(".config/glib-2.0/settings/keyfile",
              "\n".join(["[io/github/rombench/RomBench]", *lines, ""]))


def read_picture(image):
    """The rows of text that an image of the picture shows, with "~" for any cell that is not
    exactly a character of the built-in set."""
    dots = image.convert("L").resize((COLUMNS * GLYPH_WIDTH, ROWS * GLYPH_HEIGHT), Image.NEAREST)
    level = dots.load()

    def read_cell(left, top):
        glyph = bytes(sum((level[left + x, y] > 127) << x for x in range(GLYPH_WIDTH))
                      for y in range(top, top + GLYPH_HEIGHT))
        return _CHARACTERS.get(glyph, "~")

    return "\n".join("".join(read_cell(left, top) for left in range(0, dots.width, GLYPH_WIDTH))
                     .rstrip() for top in range(0, dots.height, GLYPH_HEIGHT))


class Screen:
    """Any computer's screen and keyboard."""

    def __init__(self, app, computer, button):
        """Opens the window with a button of the main window, if one is given."""
        self.app = app
        if button:
            app.activate(button, "push button")
        self.screen = app.find(f"{computer} screen")
        self._text = app.find(role="label", within=self.screen)
        app.focus(self.screen)

    def text(self):
        """What a screen reader finds."""
        return self._text.text

    def expect(self, text):
        self.app.wait(lambda: text in self.text(), f"{text!r} on the screen")

    def enter(self, *lines):
        for line in lines:
            self.app.type(line)
            self.app.key("Return")


class Emulator(Screen):
    def __init__(self, app, button="Run"):
        """The Apple, at a prompt."""
        super().__init__(app, "Apple II", button)
        self.window = self.screen.toplevel
        self._picture = app.find("Picture", within=self.screen)
        self.focus()
        self.expect("]")

    def focus(self):
        """Also takes the pointer away, so that no tooltip covers the picture."""
        self.app.focus(self.screen)
        xdotool("mousemove", SCREEN[0] - 1, SCREEN[1] - 1)

    def run(self, line):
        """Like the real one, the machine loses keys while it takes in a long line."""
        self.enter(line)
        self.app.wait(lambda: self.text().endswith(line[-1] + "\n\n]"), "the line to be taken")
        self.enter("RUN")

    def choose(self, *items):
        """Follows a path through the window's menu."""
        windows = len(self.app.windows())
        self.app.click("Emulator Menu")
        for item in items:
            self.app.activate(item, within=self.window)
        # A dialog may take the focus before the screen has had it.
        self.app.wait(lambda: self.screen.has_state("focused") or len(self.app.windows()) > windows,
                      "the menu to close")

    def picture(self):
        return self.app.screenshot(target=self._picture).convert("RGB")

    def expect_picture(self, text):
        self.app.wait(lambda: text in read_picture(self.picture()), f"{text!r} in the picture")
