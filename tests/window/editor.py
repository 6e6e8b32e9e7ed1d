"""The chip editor, for tests."""

import os

from harness import SOURCE

CLI = os.environ.get("ROMBENCH_CLI", str(SOURCE / "build/src/cli/rombench-cli"))


def expect_text(app, name, text):
    app.wait(lambda: app.find(name).text == text, f"{name} to be {text}")


def fill_in(app, name, text):
    app.click(name)
    app.key("ctrl+a")
    app.type(text)


def enter(app, name, text):
    fill_in(app, name, text)
    app.key("Return")


def drag_arrow(app, start, end, held=None):
    """Picks up the arrow's head, beside the line `start`."""
    left, _, width, _ = app.box("Arrows from the table to the code")
    app.drag((left + width - 4, app.point(start)[1]), end, held)
