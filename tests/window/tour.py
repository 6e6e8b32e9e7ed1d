"""A walk through every window, dialog, menu, empty state and kind of message.

Each part starts the program and yields a name at each stop, where the newest window is the one to
look at. `_` gives a string as the program shows it, so the tour works in any language.
"""

import re

import cpc
from chips import make_chip, numbered_chip

FAULTY_CHIP = bytes.fromhex("F0FD 1BFD 09 09C8 00D0  ADFFCF 60").ljust(2048, b"\xFF")


def shortcut(app, *keys):
    app.focus(app.windows()[0])
    app.key(*keys)


def dialog(app, name, known=1, closing_key="Escape"):
    """Stops at a window that is about to open, and then closes it."""
    app.wait(lambda: len(app.windows()) > known, name)
    window = app.windows()[-1]
    app.focus(window)
    yield name
    app.focus(window)
    app.key(closing_key)
    app.wait(lambda: window not in app.windows(), f"{name} to close")
    app.focus(app.windows()[-1])


def menu(app, name):
    app.find(role="menu item")
    yield name
    app.key("Escape")
    app.wait_until_gone(role="menu item")


def choose(app, _, button, item):
    app.click(_(button))
    app.activate(_(item), "menu item")


def preferences(app, _, name):
    choose(app, _, "Emulator Menu", "Pr_eferences")
    for stop in dialog(app, name, known=2):
        yield stop
        for page in "Input", "ROMs":
            app.click(_(page))
            yield f"{stop}: {page}"


def example_card(app, _, start):
    start()
    yield "example card"
    for button in "Main Menu", "Recent Projects", "Add or Remove Images":
        app.click(_(button))
        yield from menu(app, button.lower())
    shortcut(app, "ctrl+2", "shift+F10")
    yield from menu(app, "chip menu")
    app.click(_("Notes"))
    app.find(_("Notes on the chip"))
    yield "notes"
    app.key("Escape")
    app.click(_("_Hex"))
    yield "hex view"
    shortcut(app, "ctrl+e")
    yield from dialog(app, "export")
    shortcut(app, "ctrl+question")
    yield from dialog(app, "shortcuts")
    shortcut(app, "F1")
    yield from dialog(app, "help", closing_key="ctrl+w")
    choose(app, _, "Main Menu", "A_bout ROM Bench")
    yield from dialog(app, "about")
    shortcut(app, "ctrl+3", "Delete")
    app.find(_("_Undo"), "label")
    yield "empty socket"
    app.key("shift+F10")
    yield from menu(app, "empty socket menu")
    shortcut(app, "ctrl+n")
    yield from dialog(app, "new project")
    shortcut(app, "ctrl+q")
    yield from dialog(app, "unsaved changes")


def own_images(app, _, start):
    def answer(path):
        app.choose_file(path, chooser=app.wait(lambda: app.windows()[1:], "the file chooser")[0])

    faulty = app.write("roms/faulty.bin", FAULTY_CHIP)
    banks = app.write("roms/banks.bin", numbered_chip(1) + numbered_chip(2))
    app.write(".local/share/rombench/library.ini",
              f"[ROM Bench Library]\nVersion=1\n[{faulty.parent.as_uri()}]\nAdded=true\n")
    start(faulty)
    app.find(re.compile("cfff-reference"))
    yield "findings"
    app.activate(_("A_dd Entry…"))
    yield from dialog(app, "add entry")
    choose(app, _, "Main Menu", "_Verify Against a Read-Back…")
    answer(app.write("read-back.bin", make_chip()))
    yield from dialog(app, "verify")
    shortcut(app, "ctrl+2", "ctrl+i")
    answer(banks)
    yield from dialog(app, "banks")
    shortcut(app, "ctrl+i")
    answer(app.write("void.bin", b""))
    yield from dialog(app, "bad image")
    app.activate(_("_Wrap Code in a Chip…"))
    answer(app.write("code.bin", b"\x60"))
    yield from dialog(app, "wrap code")
    shortcut(app, "ctrl+f")
    app.type("faulty")
    app.wait_until_gone("banks.bin")
    app.key("Return", "F2")
    yield from dialog(app, "image details")
    shortcut(app, "ctrl+f")
    app.type("nothing like it")
    app.find(_("No Results"))
    shortcut(app, "ctrl+1")
    faulty.write_bytes(make_chip()[:600])
    app.find(_("Source file"))
    yield "no results, and a damaged source"


def emulator(app, _, start):
    start()
    shortcut(app, "ctrl+r")
    app.focus(_("%s screen") % "Apple II")
    yield "emulator"
    app.key("F4", "F5")
    app.find(_("Apple II keys"))
    yield "on-screen keys"
    app.click(_("Emulator Menu"))
    yield from menu(app, "emulator menu")
    app.click(re.compile(re.escape(_("Drive %u") % 1)))
    yield from menu(app, "drive menu")
    app.click(_("Slots"))
    app.find(_("Disk controller"))
    yield "slots"
    app.key("Escape")
    app.activate(_("Printer"))
    yield from dialog(app, "printer", known=2)
    yield from preferences(app, _, "preferences")


def debugger(app, _, start):
    start(app.write("faulty.bin", FAULTY_CHIP))
    app.activate(_("Run entry %s") % "A")
    app.focus(_("Broken rule"))
    yield "broken rule"
    app.activate(_("Go Back to It"))
    for page in app.find(_("Debugger pages")).children():
        app.click(page)
        yield f"debugger: {page.name}"


def cbm8296(app, _, start):
    start(app.write("jumps.prg", bytes.fromhex("0090 4C0690 4C0690 60")))
    app.find(_("Run %s") % "SYS 36867")
    yield "CBM board"
    shortcut(app, "ctrl+e")
    yield from dialog(app, "CBM export")
    shortcut(app, "ctrl+r")
    screen = app.find(_("%s screen") % "CBM 8296")
    app.focus(screen)
    app.key("F4", "F5")
    app.activate(_("Show the Whole Memory Map"))
    app.find(re.compile("^/RAM ON: "))
    yield "CBM emulator, keys and map"
    app.focus(screen)
    app.key("shift+F3")
    yield from dialog(app, "save program", known=2)
    yield from preferences(app, _, "CBM preferences")


def cpc_editor(app, _, start):
    start(cpc.write_project(app, cpc.TOOLBOX, cpc.make_rom(b"SUM", b"\x01", kind=0x41)))
    app.click(_("Name of %s") % "|SUM")
    app.type("seventeen.letters")
    app.key("Return")
    app.find(re.compile("16"), "label", within="|SUM")
    yield "CPC board, and a refused name"
    app.key("Escape", "shift+Return")
    yield from dialog(app, "parameters")
    app.click(_("Menu of %s") % "|SUM")
    yield from menu(app, "row menu")
    app.click(_("Type of the ROM"))
    app.find(_("Extension"))
    yield "type menu"
    app.key("Escape")
    app.wait_until_gone(_("Extension"))
    app.click(re.compile("^C02E "), button=3)
    yield from menu(app, "line menu")
    app.activate(_("A_dd Command…"))
    yield from dialog(app, "add command")
    shortcut(app, "ctrl+2")
    app.find(re.compile("rom-type"))
    app.activate(_("Sockets %d–%d") % (8, 15))
    yield "fifteen sockets, and findings"
    shortcut(app, "ctrl+e")
    yield from dialog(app, "CPC export")


def cpc_emulator(app, _, start):
    start(cpc.write_project(app))
    shortcut(app, "ctrl+r")
    screen = app.find(_("%s screen") % "Amstrad CPC")
    app.focus(screen)
    app.key("F4", "F12", "F5")
    pages = app.find(_("Debugger pages")).children()
    yield "CPC emulator and keys"
    for page in pages:
        app.click(page)
        yield f"CPC debugger: {page.name}"
    yield from preferences(app, _, "CPC preferences")


PARTS = [example_card, own_images, emulator, debugger, cbm8296, cpc_editor, cpc_emulator]


def in_english(text):
    return text.replace("_", "")
