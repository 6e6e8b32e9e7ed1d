"""The main job with no pointer. Only the changes of window are made for it, as by Alt+Tab."""

import re

from chips import ONE_ENTRY, printing
from emulator import Emulator
from harness import main, test

MOST_TABS = 60


def tab_to(app, name, key="Tab"):
    widgets = app.wait(lambda: list(app.matching(name)), name)
    for _ in range(MOST_TABS):
        if any(widget.has_state("focused") for widget in widgets):
            return
        app.key(key)
        app.sync()
    raise AssertionError(f"{MOST_TABS} presses of {key} did not reach {name!r}")


@test
def inserts_edits_runs_switches_and_exports(app):
    chip = (ONE_ENTRY + printing("FIRST")).ljust(0x100, b"\xFF") + printing(" MY ROM RUNS")
    chip = chip.ljust(2048, b"\xFF")
    app.start()
    window = app.windows()[0]
    app.key("Right", "ctrl+i")
    app.choose_file(app.write("mine.bin", chip))
    app.find("Socket 2: mine")
    tab_to(app, "Address of entry A")
    app.type("c900\n")

    app.key("ctrl+r")
    apple = Emulator(app, button=None)
    apple.enter("pr#5")
    app.key("ctrl+shift+n")
    app.type("2a")
    apple.expect("2 MY ROM RUNS")

    app.focus(window)
    app.key("ctrl+6")
    tab_to(app, "Run entry B")
    app.key("space")
    apple.expect("PIN 1 HIGH  PIN 4 HIGH")
    app.focus(window)
    tab_to(app, "Pin 4 high", "shift+Tab")
    app.key("space")
    apple.expect("PIN 1 HIGH  PIN 4 LOW")

    app.key("ctrl+2", "shift+F10")
    tab_to(app, "Export Chip…", "Down")
    app.key("Return")
    app.focus("Checksums")
    app.key("Return")
    app.choose_file(app.home / "burn.bin")
    app.find(re.compile("^Exported to"))
    assert (app.home / "burn.bin").read_bytes() == chip[:5] + b"\x00\xC9" + chip[7:]


@test
def tab_goes_round_the_whole_window(app):
    app.start(app.write("long.bin", ONE_ENTRY + b"\xEA" * 0x200 + b"\x60"))
    tab_to(app, "Show every line")
    app.key("space")
    for name in "Add Entry…", "Main Menu", "Search Library", "Socket 1: long", "Pin 1 high":
        tab_to(app, name)
    for name in "Search Library", "Add Entry…":
        tab_to(app, name, "shift+Tab")


main()
