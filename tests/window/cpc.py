"""The Amstrad CPC's ROMs and its emulator window, for tests."""

import os
from pathlib import Path

from emulator import Screen, write_settings
from harness import SOURCE, Skip

ROM_START, ROM_SIZE = 0xC000, 0x4000
TOOLBOX = (SOURCE / "src/firmware/cpc/examples/toolbox.rom").read_bytes()
RET = b"\xC9"


def reference(name):
    """The path of one of other people's ROMs, such as "ARNOR/UTOPIA.ROM"."""
    path = Path(os.environ.get("ROMBENCH_REFERENCE", "/nonexistent")) / "arnold/roms" / name
    if not path.exists():
        raise Skip(f"skipped: {name} is not in ROMBENCH_REFERENCE")
    return path


def word(value):
    return value.to_bytes(2, "little")


def make_rom(*commands, kind=1):
    """Its names are at &D000. Command n, from 0, is a RET at &E002 + n."""
    names = b"".join(name[:-1] + bytes([name[-1] | 0x80]) for name in (b"TEST ROM", *commands))
    targets = [0xE000, *range(0xE002, 0xE002 + len(commands))]
    head = bytes([kind, 1, 0, 0]) + word(0xD000) + b"".join(b"\xC3" + word(at) for at in targets)
    code = b"\x37" + RET * len(targets)  # The initialisation sets the carry.
    return (head.ljust(0x1000, b"\xFF") + (names + b"\0").ljust(0x1000, b"\xFF")
            + code.ljust(0x2000, b"\xFF"))


def write_project(app, *chips):
    """With the chips from socket 1 on, each named after its socket; or else with the example."""
    lines = ["[ROM Bench Project]", "Version=1", "Board=cpc",
             "Sockets=" + "".join(f"{socket + 1};" for socket in range(len(chips) or 1))]
    for socket, chip in enumerate(chips or [TOOLBOX], 1):
        chip = chip.ljust(ROM_SIZE, b"\xFF")
        lines += [f"[Socket {socket}]", f"Name={f'ROM {socket}' if chips else 'Toolbox'}",
                  f"[Socket {socket} Image]"]
        lines += [f"{ROM_START + at:04X}={chip[at:at + 16].hex(' ').upper()}"
                  for at in range(0, ROM_SIZE, 16)]
    return app.write("cpc.rombench", "\n".join([*lines, ""]))


def start(app, *chips, settings=None, **environment):
    write_settings(app, **settings or {})
    app.start(write_project(app, *chips), **environment)


class Cpc(Screen):
    def __init__(self, app, button="Run"):
        super().__init__(app, "Amstrad CPC", button)
