"""Random clicks and keys in every window must cause no crash, no warning and no lost edit.

ROMBENCH_RANDOM_SEED chooses the run, and ROMBENCH_RANDOM_STEPS its length. A seed fixes the dice,
but a step may land elsewhere when the program is slower or faster. With
ROMBENCH_RANDOM_BOARD=cbm8296 or cpc it starts on that board.
"""

import collections
import contextlib
import itertools
import os
import random
import re
import subprocess
from pathlib import Path

from gi.repository import GLib

import cpc
from chips import make_chip, numbered_chip
from harness import COMPLAINT, main, test, xdotool
from tour import FAULTY_CHIP

SEED = int(os.environ.get("ROMBENCH_RANDOM_SEED", "1"))
STEPS = int(os.environ.get("ROMBENCH_RANDOM_STEPS", "50"))
BOARD = os.environ.get("ROMBENCH_RANDOM_BOARD", "romplus")
STEPS_BETWEEN_CHECKS = 150
FRAME, HEADER_HEIGHT = 16, 56

KEYS = """Tab Tab shift+Tab Up Down Left Right Home End Prior Next Return Return space Escape Delete
    BackSpace 0 1 5 9 a c f F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F12 shift+F10 alt+Up alt+Down alt+Right
    alt+Return alt+Delete alt+Home shift+Return ctrl+Left ctrl+Right ctrl+1 ctrl+2 ctrl+3 ctrl+4 ctrl+5 ctrl+6
    ctrl+a ctrl+c ctrl+v ctrl+x ctrl+z ctrl+z ctrl+y ctrl+e ctrl+f ctrl+i ctrl+r ctrl+s ctrl+F2
    ctrl+shift+m ctrl+shift+n""".split()
# Each begins at a socket.
EDITS = ["ctrl+{} Delete", "ctrl+{} ctrl+Right", "ctrl+{} ctrl+Up", "ctrl+{} alt+b", "ctrl+{} alt+h",
         "ctrl+{} alt+t alt+d", "ctrl+{} shift+F10 Down Down"]
TEXTS = ["c807", "C900", "cfff", "home", "<b>&amp", "%s%n", "_", "1A", "PR#5", "step", "back 3",
         "|hello", r"\x01", "&C02E", '1,"a"', "2.31"]
FILES = {
    "one.bin": make_chip(), "many.bin": make_chip(20), "faulty.bin": FAULTY_CHIP,
    "banks.bin": numbered_chip(1) + numbered_chip(2), "blank.bin": b"\xFF" * 2048, "void.bin": b"",
    "noise.bin": random.Random(0).randbytes(2048), "code#060300": b"\xA9\x00\x60",
    "hello.bas": '10 PRINT "HELLO"\n', "blank.dsk": bytes(143360),
    "option.prg": bytes.fromhex("00A0 4C06A0 4C06A0 A980 8DF0FF 60"),
    "toolbox.rom": cpc.TOOLBOX, "odd.rom": cpc.make_rom(b"SUM", b"\x01", b"<b>&_", kind=0x41),
    "long.rom": cpc.make_rom(*(b"C%d" % number for number in range(40))),
}
FIRST_FILES = {
    "romplus": [], "cbm8296": ["option.prg"], "cpc": ["toolbox.rom", "odd.rom", "long.rom"],
}
# What it raises when a widget or a window goes away in the middle of a step.
VANISHED = GLib.Error, IndexError, subprocess.CalledProcessError
# Widgets that only hold others are known by the name of their class.
CONTAINER = re.compile(r"^$|^(Gtk|Adw|Rb)[A-Z]")


def without_applications(home):
    """The system's data less its applications, so that no click can start an editor or a browser."""
    folder = home / "system"
    folder.mkdir()
    for name in "glib-2.0", "icons", "mime":
        (folder / name).symlink_to(Path("/usr/share") / name)
    return dict(XDG_DATA_DIRS=str(folder), XDG_CONFIG_DIRS=str(folder))


class Monkey:
    def __init__(self, app):
        self.app = app
        self.dice = random.Random(SEED)
        self.log = collections.deque(maxlen=25)
        self.new_paths = (app.home / f"file-{number}" for number in itertools.count())
        self.files = [app.write(f"roms/{name}", content) for name, content in FILES.items()]
        self.environment = without_applications(app.home)
        self.is_chooser = {}
        self.first = None  # The project's text where its history begins.
        app.write(".local/share/rombench/library.ini",
                  f"[ROM Bench Library]\nVersion=1\n[{(app.home / 'roms').as_uri()}]\nAdded=true\n")

    def start(self, *arguments):
        self.app.start(*arguments, **self.environment)
        self.adopt_window()

    def adopt_window(self):
        """A project for another board comes with a new window."""
        self.window = self.app.windows()[0]
        self.undo, self.redo = (self.app.find(name, "push button") for name in ("Undo", "Redo"))
        # An image that was opened is an edit already.
        self.first, _ = self.save_beginning()

    def path(self):
        return self.app.home / self.window.name.removeprefix("• ")

    def save(self):
        """Returns the project's text."""
        self.app.focus(self.window)
        self.app.key("ctrl+s")
        if re.search("Untitled (Card|Board)$", self.window.name):
            self.app.choose_file(next(self.new_paths).with_suffix(".rombench"))
        self.app.wait(lambda: "•" not in self.window.name and self.path().exists(), "the save")
        self.app.sync()
        return self.path().read_text()

    def answer_chooser(self, window):
        """A file chooser never gets random input, which could lead out of the home folder."""
        if window not in self.is_chooser:
            self.is_chooser[window] = any(self.app.matching("Other Locations", within=window))
        if not self.is_chooser[window]:
            return False
        title = window.name
        if re.search("^(Save|Export Chip|New Chip)", title):
            source = ".asm" if "Board=cpc" in (self.first or "") else ".s"
            suffix = {"Save Project": ".rombench", "New Chip from Source": source}.get(title, ".dsk")
            path = next(self.new_paths).with_suffix(suffix)
        elif "Folder" in title:
            path = next(self.new_paths)
            path.mkdir()
        else:
            path = self.dice.choice(self.files)
        self.log.append(f"answer “{title}” with {path.name}")
        self.app.choose_file(path, chooser=window)
        return True

    def inside(self, window, top=FRAME):
        """The ranges of x and y. With no window manager, GTK warns if a window is moved or sized."""
        x, y, width, height = window.box() or (0, 0, 100, 100)
        return range(x + FRAME, x + width - FRAME), range(y + top, y + height - FRAME)

    def random_point(self, window, top=FRAME):
        return tuple(map(self.dice.choice, self.inside(window, top)))

    def use_widget(self, window):
        named = [each for each in window.walk_names() if not CONTAINER.match(each[1])]
        across, down = self.inside(window)
        for widget, name in self.dice.sample(named, len(named)):
            role = widget.role
            if role == "label" or (window == self.window and name == "Close"):
                continue
            self.log.append(f"use {role} {name!r}")
            if "menu item" in role:
                widget.press()
            elif box := widget.box():
                x, y = box[0] + box[2] // 2, box[1] + box[3] // 2
                if x in across and y in down:
                    self.click((x, y))
            return

    def click(self, point):
        button, count = self.dice.choice([(1, 1)] * 6 + [(1, 2), (3, 1), (4, 3), (5, 3)])
        self.log.append(f"click {button} at {point}, {count} times")
        self.app.click(point, button=button, count=count)

    def press(self, *keys):
        self.log.append(f"press {' '.join(keys)}")
        self.app.key(*keys)

    def act(self, window):
        roll = self.dice.random()
        items = list(self.app.matching(role="menu item", within=window)) if roll < 0.1 else []
        if items:
            item = self.dice.choice(items)
            self.log.append(f"choose {item.name!r}")
            item.press()
        elif roll < 0.4:
            self.use_widget(window)
        elif roll < 0.55:
            self.click(self.random_point(window))
        elif roll < 0.6 and not window.has_state("modal"):
            # Dragging a header bar, or any part of a message, would move the window.
            ends = self.random_point(window, top=HEADER_HEIGHT), self.random_point(window)
            self.log.append(f"drag {ends}")
            self.app.drag(*ends)
        elif roll < 0.7:
            self.log.append(f"type {(text := self.dice.choice(TEXTS))!r}")
            self.app.type(text)
        else:
            self.press(self.dice.choice(KEYS))

    def step(self):
        windows = self.app.windows()
        if self.window not in windows:
            return self.adopt_window()
        window = windows[-1]
        if window != self.window and self.answer_chooser(window):
            return
        if not window.has_state("modal") and self.dice.random() < 0.6:
            window = self.dice.choice([self.window, *windows])
        if box := window.box():
            # With no window manager, a dialog may open beyond the screen's edge.
            if min(box[:2]) < 0:
                xdotool("windowmove", window.x_window(), 0, 0)
            self.app.focus(window)
            # Left to chance, most of the time would be spent in a few dialogs.
            if window.has_state("modal") and self.dice.random() < 0.25:
                self.press("Escape")
            elif self.dice.random() < 0.04:
                self.press("ctrl+r" if window == self.window else "F12")
            elif window == self.window and self.dice.random() < 0.2:
                self.press(*self.dice.choice(EDITS).format(self.dice.randint(1, 6)).split())
            else:
                self.act(window)
            self.app.sync()

    def close(self, window):
        if self.answer_chooser(window) or not window.x_window():
            return
        self.app.focus(window)
        names = "^Cancel$" if window.name == "Save Changes?" else "^(Discard|Close)$"
        buttons = self.app.matching(re.compile(names), "push button", window)
        if not any(button.press() for button in buttons):
            self.app.key("Escape")

    def close_the_rest(self):
        """Leaves the main window alone, with no menu open and no text half typed."""
        def alone():
            with contextlib.suppress(*VANISHED):
                self.close(self.app.windows()[1:][-1])
            self.app.sync()
            return len(self.app.windows()) == 1

        self.app.wait(alone, "the other windows to close")
        self.app.focus(self.window)
        self.app.key("Escape", "Escape", "ctrl+1")
        self.app.sync()

    def note_new_history(self):
        """Another project has been opened, or this one has not been touched yet."""
        if self.undo.has_state("sensitive") or self.redo.has_state("sensitive"):
            return
        if not self.path().exists():
            self.close_the_rest()
            self.save()
        self.first = self.path().read_text()

    def save_beginning(self):
        """Undoes everything, saves, and redoes it. Returns that text, and the count of edits."""
        self.app.focus(self.window)
        steps = 0
        while self.undo.has_state("sensitive"):
            self.app.key("ctrl+z")
            self.app.sync()
            steps += 1
            assert steps <= STEPS, "undo does not end"
        text = self.save()
        for _ in range(steps):
            self.app.key("ctrl+y")
        self.app.sync()
        return text, steps

    def check_history(self):
        self.close_the_rest()
        self.note_new_history()
        last = self.save()
        beginning, steps = self.save_beginning()
        assert beginning == self.first, "undoing everything did not give the first project"
        assert self.save() == last, "redoing everything did not give the last project"
        return steps

    def check_reloading(self):
        path, saved = self.path(), self.save()
        self.app.stop()
        self.start(path)
        self.app.key("ctrl+shift+s")
        copy = next(self.new_paths).with_suffix(".rombench")
        self.app.choose_file(copy)
        self.app.wait(copy.exists, "the copy")
        assert copy.read_text() == saved, "the project changed by being saved and opened"

    def run(self):
        self.start(*(self.app.home / "roms" / name for name in FIRST_FILES[BOARD]))
        self.press("ctrl+2", "Delete")
        edits = 0
        for number in range(1, STEPS + 1):
            with contextlib.suppress(*VANISHED):
                self.step()
                self.note_new_history()
            if self.app.process.poll() is not None:
                self.app.wait_for_exit()
                self.start()
            assert not COMPLAINT.search(self.app.output()), "the program complained"
            if number % STEPS_BETWEEN_CHECKS == 0 or number == STEPS:
                edits = max(edits, self.check_history())
        assert edits, "no edit was there to check"
        self.check_reloading()
        print(f"# Seed {SEED}: {STEPS} steps, and up to {edits} edits undone and redone")


@test
def survives_random_input(app):
    monkey = Monkey(app)
    try:
        monkey.run()
    except Exception as failure:
        failure.add_note(f"Exit status: {app.process and app.process.poll()}")
        failure.add_note(f"The last steps of seed {SEED}:\n" + "\n".join(monkey.log))
        raise


main()
