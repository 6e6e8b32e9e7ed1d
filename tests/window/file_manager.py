"""Stands for a file manager: a window from which the files on the command line can be dragged.

After --portal it offers them through the file transfer portal as well as by name.
"""

import sys

import gi

gi.require_version("Gdk", "4.0")
gi.require_version("Gtk", "4.0")
from gi.repository import Gdk, Gio, GLib, Gtk  # noqa: E402

files = [Gio.File.new_for_path(path) for path in sys.argv[1:] if path != "--portal"]
if "--portal" in sys.argv:
    content = Gdk.ContentProvider.new_for_value(Gdk.FileList.new_from_list(files))
else:
    uris = "".join(file.get_uri() + "\r\n" for file in files)
    content = Gdk.ContentProvider.new_for_bytes("text/uri-list", GLib.Bytes(uris.encode()))
source = Gtk.DragSource(content=content, actions=Gdk.DragAction.COPY | Gdk.DragAction.MOVE)
source.connect("drag-begin", lambda *_: print("begin", flush=True))
source.connect("drag-end", lambda _source, _drag, delete: print(
    "delete" if delete else "end", flush=True))

window = Gtk.Window(title="Files", decorated=False, default_width=100, default_height=100)
window.add_controller(source)
window.present()
GLib.MainLoop().run()
