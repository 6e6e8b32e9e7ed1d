"""Saving, opening, recovering and reloading."""

import re

from chips import make_chip
from harness import SOURCE, main, test

VERSION_1 = (SOURCE / "tests/project/data/version-1.rombench").read_text()


def recovery_copies(app):
    return list(app.home.glob(".local/state/rombench/recovery/*.rombench"))


@test
def recovers_after_a_kill(app):
    path = app.write("card.rombench", VERSION_1)
    app.start(path)
    app.drag("Socket 2: Grüße & <letters>", "Socket 5: empty")
    app.wait(lambda: recovery_copies(app), "the recovery copy")
    app.kill()
    assert path.read_text() == VERSION_1

    app.start()
    app.find("Socket 5: Grüße & <letters>")
    app.find("• card.rombench", "frame")
    app.key("ctrl+s")
    app.find("card.rombench", "frame")
    assert "Sockets=5;" in path.read_text() and not recovery_copies(app)


@test
def asks_before_closing_and_remembers_the_project(app):
    app.start()
    app.resize(app.windows()[0], 1024, 600)
    app.key("Delete", "ctrl+q")
    app.activate("Cancel", within="Save Changes?")
    app.wait_until_gone("Save Changes?")
    size = app.box(app.windows()[0])[2:]
    app.activate("Close", within=app.windows()[0])
    app.activate("Save", within="Save Changes?")
    app.choose_file(app.home / "my_card.rombench", quits=True)
    app.wait_for_exit()

    app.start()
    app.find("my_card.rombench", "frame")
    app.find("Socket 1: empty")
    assert app.box(app.windows()[0])[2:] == size and size[0] <= 1024 and size[1] <= 600
    app.key("ctrl+n")
    app.activate("Create")
    app.find("Socket 2: empty")
    app.click("Recent Projects")
    app.activate(re.compile("card.rombench"), "menu item")
    app.find("Socket 2: Key filter")

    app.key("ctrl+2", "Delete", "ctrl+q")
    app.wait(lambda: recovery_copies(app), "the recovery copy")
    app.activate("Discard")
    app.wait_for_exit()
    assert not recovery_copies(app)


@test
def leaves_a_newer_project_unchanged(app):
    newer = VERSION_1.replace("Version=1", "Version=2")
    path = app.write("newer.rombench", newer)
    app.start(path)
    app.find(re.compile("newer.rombench.*newer version"))
    app.find("Untitled Card", "frame")
    app.stop()
    assert path.read_text() == newer

    path.write_text(VERSION_1)
    app.start(path)
    app.find("newer.rombench", "frame")
    path.write_text(newer)
    app.key("Delete", "ctrl+s")
    app.activate("Cancel", within="File Has Changed")
    app.wait_until_gone("File Has Changed")
    assert path.read_text() == newer


@test
def reloads_a_rebuilt_image_and_assembles_a_new_source(app):
    app.start(app.write("build.bin", make_chip(1)))
    socket = app.find("Socket 1: build")
    app.write("build.bin", make_chip(2))
    app.wait(lambda: "2 entries" in socket.description, "the reload")

    app.write("build.bin", make_chip(3)[:600])
    app.find(re.compile("half written"), "label")
    assert "2 entries" in socket.description
    app.activate("Reload", within="Source file")
    app.wait(lambda: "3 entries" in socket.description, "the reload")

    app.click("Socket 2: empty", button=3)
    app.activate("New Chip from Source…", "menu item")
    app.choose_file(app.home / "hello.s")
    app.find("Socket 2: hello")
    app.write("hello.s", "\n  jmp (1),y\n")
    app.find(re.compile("hello.s, line 2: "), "label")


@test
def shows_the_shortcuts_and_about(app):
    app.start()
    app.click("Main Menu")
    app.activate("About ROM Bench")
    app.focus("Legal")
    app.key("Escape")
    app.wait_until_gone("Legal")
    app.focus(app.windows()[0])
    app.key("ctrl+question")
    app.box(app.find("Eject the chip").toplevel)


main()
