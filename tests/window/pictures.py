"""Retakes docs/pictures from the real program:  ./dev pictures [SCENE...]"""

import re

from PIL import Image

import cpc
import tutorial
from desktop import SCREEN
from emulator import Emulator, write_settings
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


def start(app, **settings):
    write_settings(app, **settings)
    app.start()


@test
def main_window(app):
    start(app)
    app.find("No findings")
    take(app, "main-window", app.windows()[0])


@test
def emulator(app):
    start(app)
    apple = Emulator(app, "Run entry A")
    apple.expect("FROM BASIC")
    take(app, "emulator", apple.window)


@test
def debugger(app):
    template = SOURCE / "src/firmware/examples/template"
    app.write("chip.cfg", (template / "chip.cfg").read_text())
    write_settings(app)
    app.start(app.write("chip.s", (template / "chip.s").read_text()))
    app.find("No findings")
    apple = Emulator(app)
    app.key("F12", "alt+6")
    app.wait(lambda: app.find("Step").has_state("focused"), "the console")
    apple.enter(r"type PR#5\r\x1E1A\x18", "break read_control", r"type \x1E1A", "step 3")
    app.key("alt+1", "F6", "F6")
    app.resize(apple.window, 1300, 700)
    app.find(re.compile("LDA CONTROL.*runs next$"), within="Disassembly")
    take(app, "debugger", apple.window)


@test
def cbm8296(app):
    chip = (SOURCE / "src/firmware/cbm8296/examples/memory-test.rom").read_bytes()
    write_settings(app, cbm8296_show_hint=False)
    app.start(app.write("Memory test.prg", b"\x00\x90" + chip))
    app.activate("Run SYS 36864")
    screen = app.find("CBM 8296 screen")
    text = app.find(role="label", within=screen)
    app.wait(lambda: "all four blocks passed" in text.text, "the test to end")
    app.activate("Show the Whole Memory Map")
    app.find("Block 1: out")
    app.focus(screen)
    app.key("F5", "alt+5")
    app.wait(lambda: app.find("Step").has_state("focused"), "the console")
    app.type("poke FFF0 A5")
    app.key("Return", "alt+1")
    app.find("Block 1: in, write-protected")
    app.resize(screen.toplevel, 1300, 700)
    take(app, "cbm8296-map", screen.toplevel)


@test
def cpc_rom(app):
    write_settings(app)
    app.start(app.write("Toolbox.rom", cpc.TOOLBOX))
    app.find("No findings")
    take(app, "cpc-rom", app.windows()[0])


@test
def tutorial_steps(app):
    start(app, show_library=False, window_width=1060, window_height=660, emulator_width=640,
          emulator_height=540)
    tutorial.follow(app, lambda name, target: take(app, name, target))


main()
