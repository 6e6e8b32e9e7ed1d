"""A private X server and session bus, so that tests never touch the user's desktop."""

import contextlib
import os
import subprocess
import tempfile
from pathlib import Path

SCREEN = (1920, 1080)

# Only the services that are asked for can be started, not all that happen to be installed.
BUS_CONFIGURATION = """<busconfig>
  <type>session</type>
  <listen>unix:dir={folder}</listen>
  <servicedir>{folder}/services</servicedir>
  <policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
  </policy>
</busconfig>"""


@contextlib.contextmanager
def _server(command):
    """Runs a server and gives the line that it prints when it is ready."""
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    try:
        address = process.stdout.readline().strip()
        if not address:
            raise RuntimeError(f"{command[0]} did not start")
        yield address
    finally:
        process.terminate()
        process.wait()


@contextlib.contextmanager
def private_desktop(services=(), runtime_folder=None):
    """Points this process, and all that it starts, at the private desktop. Gives its folder."""
    with contextlib.ExitStack() as stack:
        folder = Path(stack.enter_context(
            tempfile.TemporaryDirectory(prefix="rombench-", ignore_cleanup_errors=True)))
        (folder / "services").mkdir()
        for name in ("org.a11y.Bus", *services):
            (folder / f"services/{name}.service").symlink_to(
                f"/usr/share/dbus-1/services/{name}.service")
        (folder / "bus.conf").write_text(BUS_CONFIGURATION.format(folder=folder))

        for name in list(os.environ):
            if name.startswith(("XDG_", "GTK_", "GDK_", "ADW_", "AT_SPI_", "WAYLAND_", "PULSE_")):
                del os.environ[name]
        os.environ.update(HOME=str(folder), XDG_RUNTIME_DIR=str(runtime_folder or folder),
                          GDK_BACKEND="x11",
                          GSETTINGS_BACKEND="memory", GIO_USE_VFS="local", LC_ALL="C.UTF-8",
                          GIO_USE_VOLUME_MONITOR="unix", LANGUAGE="", G_DEBUG="",
                          PULSE_SERVER=f"unix:{folder}/pulse.socket")
        os.environ["DISPLAY"] = ":" + stack.enter_context(_server(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset",
             "-screen", "0", "%dx%dx24" % SCREEN]))
        os.environ["DBUS_SESSION_BUS_ADDRESS"] = stack.enter_context(_server(
            ["dbus-daemon", "--nofork", "--print-address", f"--config-file={folder}/bus.conf"]))
        yield folder
