"""The library sidebar."""

import re
import zlib

from chips import numbered_chip
from harness import main, test


def keep_in_library(app, *paths):
    groups = "".join(f"[{path.as_uri()}]\nAdded=true\n" for path in paths)
    return app.write(".local/share/rombench/library.ini", "[ROM Bench Library]\nVersion=1\n" + groups)


def row(app, name):
    return app.find(name, "list item", within=app.find("Library", "list"))


def rows(app):
    return [each.name for each in app.find("Library", "list").children()]


def search(app, text, expected):
    app.key("ctrl+f")
    app.type(text)
    app.key("Return")
    app.wait(lambda: rows(app) == expected, f"the rows {expected}")


@test
def drags_chips_to_sockets(app):
    keep_in_library(app, app.write("two.bin", numbered_chip(1) + numbered_chip(2)))
    app.start(app.write("first.bin", numbered_chip(1)))

    app.drag(row(app, "TTL scope"), "Socket 3: empty")
    app.find("Socket 3: TTL scope")

    app.drag(row(app, "two.bin"), "Socket 4: empty")
    app.activate("Insert", within="Choose an Image")
    app.find("Socket 4: two at $0000")


@test
def adds_a_folder_and_works_from_the_keyboard(app):
    app.write("roms/-a<b> & c.bin", numbered_chip(1))
    app.write("roms/copy.bin", numbered_chip(1))
    app.write("roms/erased.bin", b"\xff" * 2048)
    app.start(app.write("first.bin", numbered_chip(2)))
    app.drop_files([app.home / "roms"], row(app, "Welcome"))

    assert row(app, "-a<b> & c").description == f"1 entry · {zlib.crc32(numbered_chip(1)):08x}\nNo findings\n"
    assert "Duplicate of “-a<b> & c”" in row(app, "copy").description
    assert "1 error" in row(app, "erased").description

    app.focus(app.windows()[0])
    search(app, "<B>", ["-a<b> & c"])
    app.key("Return")
    app.find("Socket 2: -a<b> & c")
    app.key("5")
    app.find("Socket 5: -a<b> & c")

    search(app, "nothing like it", [])
    app.find("No Results")


@test
def keeps_notes_and_undoes_removal(app):
    storage = keep_in_library(app, app.write("attic.bin", numbered_chip(1)))
    app.start()
    row(app, "attic")
    search(app, "attic", ["attic"])
    app.key("F2")
    app.focus("Image Details")
    app.type("Found\t<i>1979</i>")
    app.activate("Save", within="Image Details")
    assert "<i>1979</i>" in row(app, "Found").description

    app.focus(app.windows()[0])
    app.click(row(app, "Found"), button=3)
    app.activate("Remove from Library")
    app.wait(lambda: rows(app) == [])
    assert "Added" not in storage.read_text() and (app.home / "attic.bin").exists()
    app.key("alt+u")
    assert "<i>1979</i>" in row(app, "Found").description


@test
def starts_folded_on_a_small_screen_until_it_is_shown(app):
    app.start(GDK_SCALE="2")
    app.find("Socket 1: Welcome")
    assert not any(app.matching("Search Library"))
    app.key("F9")
    app.find("Search Library")
    app.stop()
    app.start(GDK_SCALE="2")
    app.find("Search Library")


@test
def lists_five_thousand_files(app):
    for number in range(5000):
        app.write(f"roms/{number // 100}/dump {number}.bin", numbered_chip(number))
    keep_in_library(app, app.home / "roms")
    app.start()
    library = app.find("Library", "list")
    app.wait(lambda: len(library.children()) > 100, "the first files")
    app.key("ctrl+f")
    app.type("dump")
    app.key("Return")
    app.wait(lambda: app.key("End") or library.children()[-1].name == "dump 4999", "the last file")
    assert len(library.children()) < 500, "only the rows in view should have widgets"
    search(app, "dump 4321.", ["dump 4321"])
    app.wait_until_gone(re.compile("Library Scan"))


main()
