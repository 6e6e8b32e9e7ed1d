"""Retakes docs/pictures from the real program:  ./dev pictures [SCENE...]"""

from PIL import Image

import tutorial
from desktop import SCREEN
from harness import SOURCE, main, test
from widgets import xdotool

FOLDER = SOURCE / "docs/pictures"


def take(app, name, target):
    """Waits until two grabs agree. With 256 colours a picture is a third of the size."""
    app.focus(target)
    xdotool("mousemove", SCREEN[0] - 1, SCREEN[1] - 1)
    grabs = [None]

    def settled():
        app.sync()
        grabs.append(app.screenshot(target=target))
        return grabs[-1] == grabs[-2]

    app.wait(settled, f"{name} to stand still")
    FOLDER.mkdir(exist_ok=True)
    reduced = grabs[-1].quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=3, dither=Image.Dither.NONE)
    reduced.save(FOLDER / f"{name}.png", optimize=True)


def start(app, settings=""):
    app.write(".config/glib-2.0/settings/keyfile",
              f"[io/github/rombench/RomBench]\nshow-hint=false\n{settings}")
    app.start()


@test
def main_window(app):
    start(app)
    app.find("No findings")
    take(app, "main-window", app.windows()[0])


@test
def emulator(app):
    start(app)
    app.activate("Run entry A")
    tutorial.wait_for_screen(app, "FROM BASIC")
    take(app, "emulator", app.find("Apple II"))


@test
def tutorial_steps(app):
    start(app, "show-library=false\nwindow-width=1060\nwindow-height=660\n"
               "emulator-width=640\nemulator-height=510\n")
    tutorial.follow(app, lambda name, target: take(app, name, target))


main()
