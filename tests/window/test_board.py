"""The drawn board: sockets, drags, drops and the TTL pins."""

import re

from chips import make_chip
from harness import main, test, xdotool


def sockets(app):
    return [widget.name.split(": ", 1)[1]
            for widget in app.matching(re.compile(r"^Socket \d: "), "push button", "ROMPLUS+ card")]


@test
def drags_a_chip_between_sockets_and_undoes_it(app):
    app.start(app.write("one.bin", make_chip()), app.write("two.bin", make_chip(2)))
    app.drag("Socket 1: one", "Socket 4: empty")
    app.find("Socket 4: one")
    app.drag("Socket 4: one", "Socket 2: two")
    app.find("Socket 2: one")
    assert sockets(app) == ["empty", "one", "empty", "two", "empty", "empty"]

    app.key("ctrl+z", "ctrl+z")
    app.find("Socket 1: one")
    assert sockets(app) == ["one", "two", "empty", "empty", "empty", "empty"]
    app.click("Redo")
    app.find("Socket 4: one")


@test
def takes_dropped_files_and_refuses_bad_ones(app):
    app.start()
    app.drop_files([app.write("-a & <b>.bin", make_chip(3))], "Socket 2: Key filter")
    assert "3 entries" in app.find("Socket 2: -a & <b>").description
    app.find("Replaced “Key filter”")

    app.activate("New Project…", within=open_main_menu(app))
    app.activate("Create")
    app.activate("Discard")
    app.find("Socket 1: empty")
    app.drop_files([app.write("good.bin", make_chip()), app.write("void.bin", b"")],
                   "Socket 3: empty")
    app.find(re.compile("void.bin.*empty"))
    assert sockets(app) == ["empty"] * 6


def open_main_menu(app):
    app.click("Main Menu")
    return app.find(role="menu")


@test
def inserts_and_ejects_with_the_pointer(app):
    app.start()
    app.click("Socket 3: BASIC tools")
    app.wait(lambda: "Selected" in app.find("Socket 3: BASIC tools").description)
    app.click("Eject Chip")
    app.click("Socket 3: empty")
    app.choose_file(app.write("mine.rom", make_chip()))
    app.click("Socket 3: mine", button=3)
    app.activate("Eject", "menu item")
    app.find("Socket 3: empty")


@test
def works_from_the_keyboard(app):
    app.start()
    app.key("ctrl+2", "Down", "Delete")
    app.find("Socket 4: empty")
    app.key("Left", "ctrl+Right")
    app.find("Socket 4: BASIC tools")
    app.key("Left", "Return")
    app.choose_file(app.write("keys.bin", make_chip()))
    app.find("Socket 3: keys")
    app.key("shift+F10")
    app.find("Eject", "menu item")


@test
def sets_the_slot_and_the_pins(app):
    app.start()
    app.click("Pin 4 high")
    app.find("Low, reads 0", within="TTL Pin 4")
    app.find("High, reads 1", within="TTL Pin 1")

    app.click("Slot", "combo box")
    app.find("Slot 7")
    app.key("End", "Return")
    app.wait_until_gone("Slot 5", within="Slot")
    app.key("ctrl+z")
    app.find("Slot 5", within="Slot")

    app.click("Wiring of pin 1")
    app.find("Shift Key")
    app.key("Down", "Return")
    button = app.point("Hold pin 1 low")

    def hold():
        """GTK swallows a press that comes just as a list closes."""
        xdotool("mouseup", 1, "mousemove", *button, "mousedown", 1)
        app.sync()
        return any(app.matching("Low, reads 0", within="TTL Pin 1"))

    app.wait(hold, "the pin to go low")
    xdotool("mouseup", 1)
    app.find("High, reads 1", within="TTL Pin 1")
    for command, level in ("keydown", "Low, reads 0"), ("keyup", "High, reads 1"):
        xdotool(command, "space")
        app.find(level, within="TTL Pin 1")


main()
