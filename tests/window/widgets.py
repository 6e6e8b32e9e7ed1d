"""The program's widgets as a screen reader sees them.

This speaks AT-SPI over D-Bus itself. libatspi waits for the answer to each question before it asks
the next, which makes a search of the window several times slower.
"""

import collections
import functools
import os
import subprocess

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, Gio, GLib  # noqa: E402

TIMEOUT = float(os.environ.get("ROMBENCH_TIMEOUT", "30"))
PREFIX = "org.a11y.atspi."
PROPERTIES = "org.freedesktop.DBus.Properties"
NAME = GLib.Variant("(ss)", (PREFIX + "Accessible", "Name"))
CACHE_ITEM = GLib.VariantType("((so)(so)(so)iiassusau)")
DESKTOP = ("org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root")


def xdotool(*arguments, check=True):
    return subprocess.run(["xdotool", *map(str, arguments)], check=check, text=True,
                          errors="replace", capture_output=True).stdout.strip()


def _connect(address):
    return Gio.DBusConnection.new_for_address_sync(
        address, Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT
        | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION)


def _call(bus, address, interface, method, arguments=None):
    reply = bus.call_sync(*address, interface, method, arguments, None, 0, int(TIMEOUT * 1000))
    return reply.unpack()[0] if reply.n_children() else None


@functools.cache
def _bus():
    session = _connect(os.environ["DBUS_SESSION_BUS_ADDRESS"])
    return _connect(_call(session, ("org.a11y.Bus", "/org/a11y/bus"), "org.a11y.Bus", "GetAddress"))


@functools.cache
def process_id_of(bus_name):
    return _call(_bus(), ("org.freedesktop.DBus", "/"), "org.freedesktop.DBus",
                 "GetConnectionUnixProcessID", GLib.Variant("(s)", (bus_name,)))


def _plain(name):
    """GTK 4.8 names a button twice over, as in "_Save Save"."""
    for middle in (len(name) // 2, len(name) // 2 + 1):
        first, second = name[:middle], name[middle + 1:]
        if name[middle:middle + 1] == " " and second in (first, first.replace("_", "", 1)):
            return second
    return name


def _read_cache(bus_name):
    """Each widget that has been asked about before: its name, and an outline that changes when its
    children do. This one answer costs a tenth of asking each of them."""
    items = _bus().call_sync(bus_name, "/org/a11y/atspi/cache", PREFIX + "Cache", "GetItems", None,
                             None, 0, int(TIMEOUT * 1000)).get_child_value(0)
    names, outlines = {}, collections.defaultdict(set)
    for i in range(items.n_children()):
        address, name, parent, count, place = _parse_item(
            bus_name, items.get_child_value(i).get_data_as_bytes().get_data())
        names[address] = name
        outlines[address].add(count)
        outlines[parent].add(place)
    return names, outlines


@functools.cache
def _parse_item(bus_name, data):
    (_, path), _, (_, parent), index, count, _, name, _, _, states = GLib.Variant.new_from_bytes(
        CACHE_ITEM, GLib.Bytes(data), True).unpack()
    return (bus_name, path), _plain(name), (bus_name, parent), count, (index, path, *states)


# For each address, the children that it last gave and its outline at that time.
_last_answers = {}


def forget_answers():
    """An answer can be newer than its outline, and so be kept wrongly if the widget changes back."""
    _last_answers.clear()


def _survey(root):
    """The name and the children of everything under an address, with all questions in flight."""
    names, children, waiting = {}, {}, [0]
    known_names, outlines = _read_cache(root[0])

    def ask(address, interface, method, arguments, take):
        def answered(bus, result):
            try:
                take(address, bus.call_finish(result).get_child_value(0))
            except GLib.Error:
                pass  # The widget has gone.
            finally:
                waiting[0] -= 1

        waiting[0] += 1
        _bus().call(*address, interface, method, arguments, None, 0, int(TIMEOUT * 1000), None,
                    answered)

    def take_name(address, value):
        names[address] = _plain(value.get_variant().get_string())

    def take_children(address, value):
        children[address] = [(address[0], value.get_child_value(i).get_child_value(1).get_string())
                             for i in range(value.n_children())]
        _last_answers[address] = outlines[address], children[address]
        for child in children[address]:
            visit(child)

    def visit(address):
        if address in known_names:
            names[address] = known_names[address]
        else:
            ask(address, PROPERTIES, "Get", NAME, take_name)
        outline, last_children = _last_answers.get(address, (None, None))
        if address in known_names and outline == outlines[address]:
            children[address] = last_children
            for child in children[address]:
                visit(child)
        else:
            ask(address, PREFIX + "Accessible", "GetChildren", None, take_children)

    visit(root)
    while waiting[0]:
        GLib.MainContext.default().iteration(True)
    return names, children


def _geometry(window):
    lines = xdotool("getwindowgeometry", "--shell", window, check=False).splitlines()
    values = dict(line.split("=") for line in lines)
    return [int(values.get(key, 0)) for key in ("X", "Y", "WIDTH", "HEIGHT")]


class Widget:
    """Every property is asked for afresh, and raises GLib.Error once the widget has gone."""

    def __init__(self, address, toplevel=None):
        self.address = tuple(address)
        self.toplevel = toplevel or self
        self._x_window = None

    def __eq__(self, other):
        return isinstance(other, Widget) and self.address == other.address

    def __hash__(self):
        return hash(self.address)

    def call(self, interface, method, signature="", *arguments):
        return _call(_bus(), self.address, PREFIX + interface, method,
                     GLib.Variant(f"({signature})", arguments))

    def get(self, interface, name):
        return _call(_bus(), self.address, PROPERTIES, "Get",
                     GLib.Variant("(ss)", (PREFIX + interface, name)))

    name = property(lambda self: _plain(self.get("Accessible", "Name")))
    description = property(lambda self: self.get("Accessible", "Description"))
    role = property(lambda self: Atspi.role_get_name(self.call("Accessible", "GetRole")))
    text = property(lambda self: self.call("Text", "GetText", "ii", 0,
                                           self.get("Text", "CharacterCount")))

    def set_text(self, text):
        self.call("EditableText", "SetTextContents", "s", text)

    def has_state(self, state):
        """Such as "checked", "focused", "pressed", "selected" or "sensitive"."""
        low, high = self.call("Accessible", "GetState")
        return bool((high << 32 | low) >> getattr(Atspi.StateType, state.upper()) & 1)

    def press(self):
        """Does the widget's main action, if it has one, and says whether it did."""
        return (self.role != "label" and self.has_state("sensitive")
                and PREFIX + "Action" in self.call("Accessible", "GetInterfaces")
                and self.get("Action", "NActions") > 0 and self.call("Action", "DoAction", "i", 0))

    def children(self):
        return [Widget(child, self.toplevel) for child in self.call("Accessible", "GetChildren")]

    def walk_names(self):
        """Yields this widget and all within it, in order, each with its name."""
        names, children = _survey(self.address)
        stack = [self.address]
        while stack:
            address = stack.pop()
            if address in names:
                yield Widget(address, self.toplevel), names[address]
            stack += reversed(children.get(address, []))

    def walk(self):
        return (widget for widget, _ in self.walk_names())

    def extents(self):
        return self.call("Component", "GetExtents", "u", int(Atspi.CoordType.WINDOW))

    def x_window(self):
        """The X window that holds the widget, or None until it is shown."""
        top = self.toplevel
        if not top._x_window:
            title, (_, _, width, height) = top.name, top.extents()
            windows = xdotool("search", "--onlyvisible", "--class", "^rombench$",
                              check=False).split()

            def misfit(window):
                """The window's frame is a few pixels wide, at either scale factor."""
                _, _, outer_width, outer_height = _geometry(window)
                margins = (max(abs(outer_width / scale - width), abs(outer_height / scale - height))
                           for scale in (1, 2))
                return (min(margins) > 12, xdotool("getwindowname", window, check=False) != title)

            fits = {window: misfit(window) for window in windows}
            best = min(reversed(windows), key=fits.get, default=None)
            top._x_window = best if best and not fits[best][0] else None
        return top._x_window

    def box(self):
        """The left, top, width and height on the screen, or None until it has been laid out."""
        x, y, width, height = self.extents()
        if width <= 0 or not self.x_window():
            return None
        left, top, outer_width, _ = _geometry(self.x_window())
        inner_width = self.toplevel.extents()[2]
        scale = max(1, outer_width // inner_width)
        border = (outer_width - inner_width * scale) // 2
        return left + border + x * scale, top + border + y * scale, width * scale, height * scale


_toplevels = {}


def windows_of(process_id):
    """A program's windows and dialogs, oldest first."""
    for program in Widget(DESKTOP).children():
        try:
            if process_id_of(program.address[0]) == process_id:
                return [_toplevels.setdefault(window.address, Widget(window.address))
                        for window in program.children()]
        except GLib.Error:
            pass  # Another program, which has just ended.
    return []
