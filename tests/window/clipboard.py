"""Stands for another program: offers a file's text on the clipboard, or prints what is there."""

import sys
from pathlib import Path

import gi

gi.require_version("Gdk", "4.0")
gi.require_version("Gtk", "4.0")
from gi.repository import Gdk, GLib, Gtk  # noqa: E402

Gtk.init()
clipboard = Gdk.Display.get_default().get_clipboard()
loop = GLib.MainLoop()


def on_read(_, result):
    loop.quit()
    print(clipboard.read_text_finish(result), end="")


if len(sys.argv) > 1:
    clipboard.set_content(Gdk.ContentProvider.new_for_bytes(
        "text/plain;charset=utf-8", GLib.Bytes(Path(sys.argv[1]).read_bytes())))
    Gdk.Display.get_default().sync()
    print("ready", flush=True)
else:
    clipboard.connect("changed", lambda _: clipboard.read_text_async(None, on_read))
loop.run()
