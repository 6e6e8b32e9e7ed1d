"""Drives the real program as a user would, and prints TAP.

    from harness import main, test

    @test
    def ejects_a_chip(app):
        app.start()
        app.click("Socket 1: Welcome")
        app.key("Delete")
        app.find("Socket 1: empty")

    main()

Each test gets a new home folder, and fails if the program prints a warning or crashes. A widget is
given by its accessible name: a whole string, or a compiled pattern to search for. Everything that
looks for something waits for it.

    /usr/bin/python3 tests/window/test_board.py [TEST...]

ROMBENCH_APP is the program, by default build/src/app/rombench. The picture of a failed test is
saved in ROMBENCH_SCREENSHOTS, if that is set.
"""

import contextlib
import itertools
import os
import re
import signal
import subprocess
import sys
import time
import traceback
from pathlib import Path

from gi.repository import GLib
from PIL import ImageGrab

from desktop import SCREEN, private_desktop
from widgets import TIMEOUT, Widget, forget_answers, windows_of, xdotool

SOURCE = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("ROMBENCH_APP", str(SOURCE / "build/src/app/rombench"))
COMPLAINT = re.compile(r"-(WARNING|CRITICAL|ERROR) \*\*|Sanitizer|runtime error:")


class Skip(Exception):
    """Raise it with the reason."""


class GaveUp(AssertionError):
    """What the test waited for did not happen, though the program is still running."""


def _matches(wanted, text):
    return wanted is None or (wanted.search(text) if hasattr(wanted, "search") else wanted == text)


class App:
    command = [PROGRAM]

    def __init__(self, home):
        self.home = home
        self.process = None
        self._log = home / "output.log"

    def write(self, name, content):
        """Makes a file in the home folder, from bytes or text, and returns its path."""
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def start(self, *arguments, **environment):
        """GTK draws with Cairo, which starts fastest, unless GSK_RENDERER is given or None."""
        self.write(".config/gtk-4.0/settings.ini",
                   "[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n"
                   "gtk-font-name=Cantarell 11\n")
        # GTK and Mesa keep memory until exit. The C tests check for leaks.
        # GTK allocates so often that recording long stacks for each block would slow it down.
        settings = dict(HOME=str(self.home), GSETTINGS_BACKEND="keyfile", GSK_RENDERER="cairo",
                        ASAN_OPTIONS="detect_leaks=0:malloc_context_size=4",
                        G_SLICE="always-malloc")
        xdotool("mousemove", SCREEN[0] - 1, SCREEN[1] - 1)
        with self._log.open("a") as log:
            self.process = subprocess.Popen(
                [*self.command, *arguments], cwd=self.home, stdout=log, stderr=log,
                env={name: value for name, value in (os.environ | settings | environment).items()
                     if value is not None})
        self.focus(self.wait(self.windows, "the main window")[0])

    def stop(self, how=signal.SIGTERM):
        if self.process and self.process.poll() is None:
            self.process.send_signal(how)
        self.wait_for_exit(-signal.SIGKILL if how == signal.SIGKILL else 0)

    def kill(self):
        self.stop(signal.SIGKILL)

    def wait_for_exit(self, expected=0):
        if self.process:
            status = self.process.wait(TIMEOUT)
            self.process = None
            assert status == expected, f"the program ended with status {status}"

    def output(self):
        return self._log.read_text(errors="replace") if self._log.exists() else ""

    def wait(self, condition, what="a condition"):
        """Returns the first true value of `condition()`."""
        deadline = time.monotonic() + TIMEOUT
        for attempt in itertools.count(1):
            # A widget may vanish while it is being asked.
            with contextlib.suppress(GLib.Error):
                if result := condition():
                    return result
            assert not self.process or self.process.poll() is None, f"ended before {what}"
            if time.monotonic() > deadline:
                raise GaveUp(f"gave up waiting for {what}")
            if attempt % 20 == 0:
                forget_answers()
            time.sleep(0.05)

    def windows(self):
        """The program's windows and dialogs, oldest first."""
        return windows_of(self.process.pid)

    def matching(self, name=None, role=None, within=None):
        """Yields the widgets that match now, those of the newest window first."""
        for root in [self.find(within)] if within else reversed(self.windows()):
            for widget, its_name in root.walk_names():
                if _matches(name, its_name) and (role is None or _matches(role, widget.role)):
                    yield widget

    def find(self, name=None, role=None, within=None):
        if isinstance(name, Widget):
            return name
        return self.wait(lambda: next(self.matching(name, role, within), None),
                         f"{role or 'widget'} {name!r}")

    def wait_until_gone(self, name=None, role=None, within=None):
        self.wait(lambda: not any(self.matching(name, role, within)), f"{name!r} to go")

    def box(self, target, role=None):
        """Where a widget is on the screen, once it has stopped moving."""
        widget = self.find(target, role)
        seen = [None]

        def settled():
            seen.append(widget.box())
            return seen[-1] == seen[-2] and seen[-1]

        return self.wait(settled, f"{target!r} to be laid out")

    def point(self, target, role=None):
        """A widget's middle. A pair of screen coordinates stands for itself."""
        if isinstance(target, tuple):
            return target
        left, top, width, height = self.box(target, role)
        return left + width // 2, top + height // 2

    def focus(self, target):
        """Raises the widget's window and gives it the keyboard, as a window manager would."""
        window = self.wait(self.find(target).x_window, "the window to be shown")
        xdotool("windowraise", window, "windowfocus", window)

    def resize(self, target, width, height):
        xdotool("windowsize", self.wait(self.find(target).x_window), width, height)

    def click(self, target, role=None, button=1, count=1):
        if not isinstance(target, tuple):
            target = self.find(target, role)
            self.focus(target)
        xdotool("mousemove", *self.point(target), "click", "--repeat", count, "--delay", 20, button)

    def activate(self, name, role=None, within=None):
        """Presses a button or menu item without the pointer, as a screen reader does."""
        def candidates():
            return [name] if isinstance(name, Widget) else self.matching(name, role, within)

        self.wait(lambda: any(widget.press() for widget in candidates()), f"{name!r} to be pressed")

    def key(self, *keys):
        """Such as "ctrl+z" or "Return"."""
        xdotool("key", *keys)

    def type(self, text):
        xdotool("type", "--delay", 4, "--", text)

    def drag(self, source, target, held=None):
        """`held` is called while the pointer is over the target and the button is still down."""
        (x0, y0), (x1, y1) = self.point(source), self.point(target)
        xdotool("mousemove", x0, y0, "mousedown", 1)
        # GTK takes a press for the start of a drag only after a tenth of a second.
        time.sleep(0.15)
        for step in (1, 2, 4, 6, 8, 9, 10):
            xdotool("mousemove", x0 + (x1 - x0) * step // 10, y0 + (y1 - y0) * step // 10)
            self.sync()
        for nudge in (1, 0):
            xdotool("mousemove", x1 + nudge, y1)
            self.sync()
        if held:
            held()
        xdotool("mouseup", 1)

    def sync(self):
        """Returns once the program has taken the input so far, by asking it something twice."""
        for _ in range(2):
            time.sleep(0.01)
            self.windows()

    def drop_files(self, paths, target):
        """Drags files from another program, as from a file manager."""
        command = [sys.executable, Path(__file__).with_name("file_manager.py"), *paths]
        environment = {**os.environ, "GSK_RENDERER": "cairo", "GTK_A11Y": "none"}
        end = self.point(target)
        report = self.write("file-manager.log", "")
        with report.open("w") as log, subprocess.Popen(command, env=environment, stdout=log) as other:
            try:
                window = self.wait(lambda: xdotool("search", "--onlyvisible", "--name", "^Files$",
                                                   check=False), "the file manager")
                xdotool("windowmove", "--sync", window, SCREEN[0] - 200, 100)
                self.drag((SCREEN[0] - 150, 150), end, lambda: self._hover(report.read_text, end))
                self.wait(lambda: len(report.read_text().split()) > 1, "the drop to end")
            finally:
                other.terminate()
        assert "delete" not in report.read_text(), "the drop would have deleted the files"

    def _hover(self, begun, point):
        """Two programs agree on a drop by messages that follow the pointer's moves."""
        self.wait(begun, "the drag to begin")
        for nudge in (2, 1, 2, 1, 0):
            xdotool("mousemove", point[0] + nudge, point[1])
            self.sync()

    def choose_file(self, path, quits=False, chooser=None):
        """Answers the file chooser that is open or about to. `quits` if the program then ends."""
        def find_chooser():
            return next((window for window in reversed(self.windows()[1:])
                         if any(self.matching("Other Locations", within=window))), None)

        def find_entry():
            entries = self.matching(role="text", within=chooser)
            return next((entry for entry in entries if entry.has_state("focused")), None)

        def accept():
            if chooser not in self.windows():
                return True
            # The chooser ignores an early Return, but one too many would answer the next dialog.
            if time.monotonic() > next_try[0]:
                self.key("Return")
                next_try[0] = time.monotonic() + 1
            return False

        next_try = [0]
        chooser = chooser or self.wait(find_chooser, "the file chooser")
        self.focus(chooser)
        self.key("ctrl+l")
        self.wait(find_entry, "the location entry").set_text(str(path))
        self.wait(accept, "the file chooser to close")
        if not quits:
            self.focus(self.windows()[-1])

    def screenshot(self, path=None, target=None):
        """A PIL image of the screen or of one widget, also saved if `path` is given."""
        image = ImageGrab.grab(xdisplay=os.environ["DISPLAY"])
        if target:
            left, top, width, height = self.box(target)
            image = ImageGrab.grab(xdisplay=os.environ["DISPLAY"]).crop(
                (left, top, left + width, top + height))
        if path:
            image.save(path)
        return image

    def dump(self):
        """The roles and names of all that has a name, for finding out what to look for."""
        return "\n".join(f"{w.role}: {w.name!r}" for w in self.matching(re.compile(".")))


_tests = []


def test(function):
    _tests.append(function)
    return function


def _run(function, app):
    """Returns what follows the test's name in TAP, or raises the failure."""
    try:
        function(app)
        app.stop()
        assert not COMPLAINT.search(app.output()), "the program complained"
        return ""
    except Skip as reason:
        return f" # SKIP {reason}"
    except Exception as failure:
        if folder := os.environ.get("ROMBENCH_SCREENSHOTS"):
            Path(folder).mkdir(parents=True, exist_ok=True)
            app.screenshot(Path(folder) / f"{function.__name__}.png")
        failure.add_note(app.output())
        raise
    finally:
        if app.process:
            app.process.kill()
            app.process.wait()
        xdotool("mouseup", 1)


def _print_failure():
    print(re.sub("(?m)^", "# ", traceback.format_exc().rstrip()), flush=True)


def _run_patiently(function, app_class, folder):
    """With no window manager a key or a click can go astray, so a test that only ran out of time
    has a second try. A crash, a warning or a wrong value has none."""
    def new_app(name):
        (folder / name).mkdir()
        return app_class(folder / name)

    app = new_app(function.__name__)
    try:
        return _run(function, app)
    except GaveUp:
        if COMPLAINT.search(app.output()):
            raise
        _print_failure()
    return " (at the second try)" + _run(function, new_app(f"{function.__name__}_again"))


def main(app_class=App, **desktop):
    chosen = [t for t in _tests if len(sys.argv) == 1 or t.__name__ in sys.argv[1:]]
    failed = not chosen
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("terminated"))
    print(f"1..{len(chosen)}", flush=True)
    with private_desktop(**desktop) as folder:
        for number, function in enumerate(chosen, 1):
            try:
                note = _run_patiently(function, app_class, folder)
                print(f"ok {number} {function.__name__}{note}", flush=True)
            except Exception:
                failed = True
                print(f"not ok {number} {function.__name__}")
                _print_failure()
    sys.exit(failed)
