"""The steps of docs/tutorial.md, for its test and for its pictures."""

import re

from emulator import Emulator
from harness import SOURCE


def blocks(language):
    text = (SOURCE / "docs/tutorial.md").read_text()
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```$", text)


def follow(app, picture=lambda name, window: None):
    """Takes the steps in the window, from any card, and calls `picture` where the page has one."""
    main_window = app.windows()[0]
    app.key("ctrl+n")
    app.activate("Create")
    app.wait_until_gone("Create")
    app.click("Socket 2: empty")
    app.choose_file(app.write("hello.txt", *blocks("text")))
    app.find(re.compile(r"Entry A.*\$C900"))
    picture("tutorial-finding", main_window)

    app.click("Address of entry A")
    app.key("ctrl+a")
    app.type("C840")
    app.key("Return")
    app.find("No findings")
    apple = Emulator(app, "Run entry A")
    apple.expect("MY FIRST CHIP")

    app.click(re.compile("^Add Entry"))
    app.focus("Add Entry B")
    app.key("ctrl+a")
    app.type("C860")
    app.key("Return")
    app.activate("Run entry B")
    apple.expect("2H")
    app.activate("Pin 1 high")
    app.find("Low, reads 0")
    app.activate("Run entry B")
    apple.expect("2L")
    picture("tutorial-run", apple.screen)

    app.focus(main_window)
    app.key("ctrl+s")
    app.choose_file(app.home / "hello.rombench")
    app.find("hello.rombench")
    app.click("Socket 2: hello", button=3)
    app.activate("Export Chip…")
    picture("tutorial-export", app.find("Export"))
    app.activate("Export…", within="Export")
    app.choose_file(app.home / "hello.bin")
    app.find("Exported to “hello.bin”")
