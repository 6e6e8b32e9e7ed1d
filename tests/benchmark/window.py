"""Measures the emulator window under Xvfb, where Mesa draws in software.

It drives the program with the window tests' harness, so tests/window must be in PYTHONPATH.
"""
# mypy: disable-error-code="import"
import ctypes
import random
import re
import statistics
import time
from collections.abc import Callable

from desktop import private_desktop
from emulator import Emulator, write_settings
from harness import App
from sound_server import pactl, recording, sound_server

FRAME = 17030 / 1020484
SECONDS = 10
PRESSES = 40

# Both begin LDA KEYBOARD, BPL, BIT STROBE. Then one stores the key, and the other clicks 32 times.
ECHO_IN_THE_CORNER = "300:AD 0 C0 10 FB 2C 10 C0 8D 0 4 4C 0 3"
NOTE_FOR_EACH_KEY = "300:AD 0 C0 10 FB 2C 10 C0 A0 20 2C 30 C0 CA D0 FD 88 D0 F7 F0 EB"


class Display:
    """Presses keys and reads pixels without starting a program, which would take too long."""

    ALL_PLANES, PIXMAP = ctypes.c_ulong(-1), 2

    def __init__(self) -> None:
        self.x11, self.xtest = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
        self.x11.XOpenDisplay.restype = self.x11.XGetImage.restype = ctypes.c_void_p
        self.display = ctypes.c_void_p(self.x11.XOpenDisplay(None))
        self.root = ctypes.c_ulong(self.x11.XDefaultRootWindow(self.display))

    def press(self, key: str) -> None:
        code = self.x11.XKeysymToKeycode(self.display, self.x11.XStringToKeysym(key.encode())) & 255
        for down in (True, False):
            self.xtest.XTestFakeKeyEvent(self.display, code, down, 0)
        self.x11.XFlush(self.display)

    def is_lit(self, x: int, y: int) -> bool:
        image = ctypes.c_void_p(
            self.x11.XGetImage(self.display, self.root, x, y, 1, 1, self.ALL_PLANES, self.PIXMAP))
        pixel: int = self.x11.XGetPixel(image, 0, 0)
        self.x11.XDestroyImage(image)
        return pixel & 0xFF > 127


def processor_time(app: App) -> float:
    """Of all the program's threads, in seconds."""
    clock = ctypes.c_int()
    ctypes.CDLL(None).clock_getcpuclockid(app.process.pid, ctypes.byref(clock))
    return time.clock_gettime(clock.value)


def report_share(app: App, state: str) -> None:
    time.sleep(2)
    before = processor_time(app)
    time.sleep(SECONDS)
    print(f"{state}: {(processor_time(app) - before) / SECONDS:.1%} of a core")


def summarise(values: list[float], unit: float) -> str:
    scaled = [value / unit for value in values]
    return f"{statistics.median(scaled):.1f} ({min(scaled):.1f} to {max(scaled):.1f})"


def time_answer(display: Display, key: str, has_answered: Callable[[], bool]) -> float:
    start = time.perf_counter()
    display.press(key)
    while not has_answered():
        time.sleep(0.0005)
    return time.perf_counter() - start


def report_key_to_picture(app: App, apple: Emulator, display: Display) -> None:
    """A flashing cursor would hide the answer, so a program shows each key in the corner."""
    apple.enter("CALL -151", ECHO_IN_THE_CORNER, "300G")
    left, top, width, height = app.box("Picture")
    middle = left + int(width * 3.5 / 280), top + int(height * 3.5 / 192)
    delays, work = [], []
    for key in ["i", "space"] * (PRESSES // 2):
        time.sleep(random.uniform(0.3, 0.35))
        before = processor_time(app)
        delays.append(time_answer(display, key, lambda: display.is_lit(*middle) == (key == "i")))
        work.append(processor_time(app) - before)
    print(f"key press to picture: {summarise(delays, FRAME)} frames")
    print(f"  of which processor time: {summarise(work, FRAME)} frames")


def report_key_to_sound(app: App, apple: Emulator, display: Display) -> None:
    """The recording hears sound as it enters the sink, so the sink's own delay is added."""
    app.key("F2")
    time.sleep(1)
    apple.enter("CALL -151", NOTE_FOR_EACH_KEY, "300G")
    delays = []
    with recording(latency_ms=20) as record:
        for _ in range(PRESSES):
            while any(record(random.uniform(0.2, 0.25))):
                pass
            start = time.perf_counter()
            display.press("space")
            while not any(record(0.001)):
                pass
            delays.append(time.perf_counter() - start)
        sink = int(re.findall(r"configured (\d+) usec", pactl("list", "sinks"))[0]) / 1e6
    print(f"key press to sound: {summarise([delay + sink for delay in delays], 0.001)} ms")
    print(f"  of which in the sink: {sink * 1000:.1f} ms")


def measure(app: App) -> None:
    write_settings(app)
    app.start(GSK_RENDERER=None)
    apple = Emulator(app)
    display = Display()
    report_share(app, "at a prompt")
    app.key("F5")
    report_share(app, "paused")
    app.key("F5")
    report_key_to_picture(app, apple, display)
    report_key_to_sound(app, apple, display)


def main() -> None:
    with private_desktop() as folder:
        app = App(folder)
        with sound_server(app):
            try:
                measure(app)
            finally:
                app.stop()


if __name__ == "__main__":
    main()
