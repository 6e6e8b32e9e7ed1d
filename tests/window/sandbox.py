"""The installed Flatpak, with the real portals. It needs FUSE, so it is no part of ./dev test.

    ./dev flatpak --version && /usr/bin/python3 tests/window/sandbox.py [TEST...]
"""

import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import tutorial
from chips import numbered_chip
from harness import App, main, test
from widgets import DESKTOP, TIMEOUT, Widget, process_id_of, windows_of, xdotool

APP_ID = "io.github.rombench.RomBench"
PORTALS = ("org.freedesktop.Flatpak", "org.freedesktop.portal.Desktop",
           "org.freedesktop.portal.Documents", "org.freedesktop.impl.portal.PermissionStore",
           "org.freedesktop.impl.portal.desktop.gtk")

os.environ.setdefault("FLATPAK_USER_DIR", str(Path.home() / ".local/share/flatpak"))


class SandboxedApp(App):
    command = ["flatpak", "run", "--die-with-parent", "--file-forwarding", APP_ID]

    def start(self, *files):
        """Hands files over as the desktop file does."""
        subprocess.run(["dbus-update-activation-environment", "XDG_CURRENT_DESKTOP=GNOME",
                        "NO_AT_BRIDGE=1"], check=True)
        super().start(*(["@@", *files, "@@"] if files else []))

    def windows(self):
        """The program speaks through a proxy, which is another process."""
        return [window for program in Widget(DESKTOP).children()
                for window in windows_of(process_id_of(program.address[0]))]

    def stop(self, how=signal.SIGTERM):
        """A signal would stop at the sandbox's wall."""
        if process := self.process:
            self.focus(self.windows()[0])
            self.process = None
            self.key("ctrl+q")
            self.wait(lambda: process.poll() is not None
                      or any(button.press() for button in self.matching("Discard")), "the end")
            assert process.wait(TIMEOUT) == 0
            self.wait(lambda: not self.windows(), "the program to go")

    def choose_file(self, path, quits=False):
        """The portal's chooser belongs to another program."""
        def find_chooser():
            return xdotool("search", "--onlyvisible", "--class", "xdg-desktop-portal-gtk", check=False)

        def accept():
            """It drops keys until it is ready, and does not say when that is."""
            self.key("slash")
            time.sleep(1)
            self.key("ctrl+a")
            self.type(str(path))
            time.sleep(1)
            self.key("Return")
            time.sleep(2)
            return not find_chooser()

        chooser = self.wait(find_chooser, "the portal's file chooser")
        xdotool("windowraise", chooser, "windowfocus", "--sync", chooser)
        self.wait(accept, "the file chooser to close")
        self.focus(self.windows()[-1])


def cli(app, *arguments):
    return subprocess.run(["flatpak", "run", "--command=rombench-cli", *arguments], cwd=app.home,
                          env={**os.environ, "HOME": str(app.home)}, text=True, capture_output=True)


def save_as(app, path):
    app.key("ctrl+shift+s")
    app.choose_file(path)
    app.find(path.name)


@test
def follows_the_tutorial(app):
    app.start()
    tutorial.follow(app)
    assert (app.home / "hello.bin").read_bytes()[4:9] == bytes.fromhex("09 40C8 60C8")

    steps = ["run", "hello.rombench", "-e", r"type PR#5\r\x1E2A", "-e", "expect MY FIRST CHIP"]
    assert cli(app, f"--filesystem={app.home}", APP_ID, *steps).returncode == 0
    refused = cli(app, APP_ID, *steps)
    assert refused.returncode == 2 and "sandbox" in refused.stderr, refused.stderr


@test
def writes_only_where_the_file_lasts(app):
    granted = app.write("my roms/readme", "").parent
    for folder, status in ((granted, 0), (app.home, 2), ("/tmp", 2), ("/", 2)):
        result = cli(app, f"--filesystem={granted}", APP_ID,
                     "run", "-e", f'screenshot {folder}/screen.png')
        assert result.returncode == status, result.stderr
        assert ("sandbox" in result.stderr) == bool(status), result.stderr
    assert (granted / "screen.png").exists()


@test
def saves_reopens_and_follows_a_rebuilt_image(app):
    image = app.write("work/one.bin", numbered_chip(1))
    project = app.home / "work/card.rombench"
    app.start(image)
    save_as(app, project)
    first = project.stat().st_ino

    image.write_bytes(numbered_chip(2))
    app.find("• card.rombench")
    app.key("ctrl+s")
    app.wait_until_gone("• card.rombench")
    assert project.stat().st_ino != first, "the save did not replace the file in one step"
    assert sorted(os.listdir(project.parent)) == ["card.rombench", "one.bin"]
    app.stop()

    app.start()
    app.find("card.rombench")
    image.unlink()
    image.write_bytes(numbered_chip(3))
    app.find("• card.rombench")


@test
def opens_a_project_whose_source_is_out_of_reach(app):
    project = app.write("old/card.rombench", (
        tutorial.SOURCE / "tests/project/data/version-1.rombench").read_bytes())
    sources = re.findall("Source=.*", project.read_text())
    app.start(project)
    app.key("F5")
    app.find(re.compile("sandbox"))
    app.key("ctrl+6", "ctrl+i")
    app.choose_file(app.write("old/new.bin", numbered_chip(1)))
    app.find("Socket 6: new")
    app.key("ctrl+s")
    app.wait(lambda: "new.bin" in project.read_text(), "the save")
    assert sources and all(source in project.read_text() for source in sources)


@test
def keeps_a_library_folder_and_exports_to_a_folder(app):
    app.write("roms/first.bin", numbered_chip(1))
    (app.home / "burn").mkdir()
    app.start()
    app.click("Add or Remove Images")
    app.activate("Add Folder…")
    app.choose_file(app.home / "roms")
    app.find("first")
    app.stop()

    app.write("roms/deep/second.bin", numbered_chip(2))
    app.start()
    app.find("second")
    app.key("ctrl+e")
    app.activate("Export…", within="Export")
    app.choose_file(app.home / "burn")
    app.find("Exported to “burn”")
    assert len(os.listdir(app.home / "burn")) == 8


@test
def takes_a_drop_through_the_portal(app):
    app.start()
    app.drop_files(["--portal", app.write("dropped.bin", numbered_chip(1))], "Socket 1: Welcome")
    app.find("Socket 1: dropped")


@test
def explains_a_drop_of_a_bare_name(app):
    app.start()
    app.drop_files([app.write("dropped.bin", numbered_chip(1))], "Socket 1: Welcome")
    app.find(re.compile("dropped.bin.*sandbox"))
    app.activate("Close", within=app.windows()[-1])
    app.wait_until_gone(re.compile("sandbox"))


# The sandbox expects the portal's files in /run/user/UID, so this takes a /run/user of its own.
if "ROMBENCH_UNSHARED" not in os.environ:
    os.environ["ROMBENCH_UNSHARED"] = "1"
    os.execvp("unshare", ["unshare", "--map-root-user", "--mount", sys.executable, "-B", *sys.argv])
subprocess.run(["mount", "-t", "tmpfs", "tmpfs", "/run/user"], check=True)
os.mkdir("/run/user/0", 0o700)
main(SandboxedApp, services=PORTALS, runtime_folder="/run/user/0")
