"""What a screen reader is told about every window, dialog and menu."""

import contextlib
import re

from gi.repository import GLib

import tour
from harness import main, test
from widgets import Widget

NEED_A_NAME = {
    "alert", "check box", "check menu item", "combo box", "dialog", "entry", "frame", "link",
    "list item", "menu item", "page tab", "progress bar", "push button", "radio button",
    "radio menu item", "slider", "spin button", "table row", "text", "toggle button",
}
NO_ROLE = {"filler", "invalid", "unknown"}
# GTK gives a widget without a name that of its class.
NO_NAME = re.compile(r"^\s*$|^(Gtk|Adw|Rb)[A-Z]")

# The toolkit makes these, toasts and the lists of combo boxes, and keeps their parts to itself.
STOCK_WINDOWS = {"about", "shortcuts"}
STOCK_WIDGETS = {"GtkPaned", "GtkListItemWidget"}


def ancestors(widget, window):
    while widget != window:
        widget = Widget(widget.get("Accessible", "Parent"))
        yield widget


def faults_in(window):
    for widget, name in window.walk_names():
        with contextlib.suppress(GLib.Error):
            role = widget.role
            if role == "label" and NO_NAME.match(name):
                # GTK complains, which fails the test, if the label has never been given a text.
                widget.get("Text", "CharacterCount")
            if role in NEED_A_NAME and NO_NAME.match(name):
                fault = f"a {role} has no name"
            elif role in NO_ROLE and widget.has_state("focusable") and name not in STOCK_WIDGETS:
                fault = f"“{name}” takes the focus but has no role"
            elif role == "panel" and NO_NAME.match(name) and widget.has_state("focusable"):
                fault = f"“{name}” takes the focus but has no name"
            else:
                continue
            above = list(ancestors(widget, window))
            stock = (any(each.name == "AdwToastWidget" for each in above)
                     or (role == "list item" and any(each.role == "combo box" for each in above)))
            if widget.extents()[2] > 0 and not stock:
                yield f"{fault}, within {[each.name for each in above if each.name]}"


def check(part):
    def run(app):
        faults = {}
        for stop in part(app, tour.in_english, app.start):
            for fault in faults_in(app.windows()[-1]) if stop not in STOCK_WINDOWS else []:
                faults.setdefault(fault, stop)
        assert not faults, "\n".join(f"{stop}: {fault}" for fault, stop in faults.items())

    run.__name__ = part.__name__
    return run


for each in tour.PARTS:
    test(check(each))
main()
