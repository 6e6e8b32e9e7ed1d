#!/usr/bin/env python3
"""Lists the runs of bytes in the built-in firmware that are also anywhere in the makers' ROMs:
shared-bytes.py FIRMWARE_FOLDER"""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

SHORTEST = 12
SKIPPED = 77
GLYPH = 8
CPC_FONT = 0x3800
AMSTRADS = ["arnold/roms/cpc6128e/os.rom", "arnold/roms/cpc6128e/basic.rom"]

# Our ROM, the addresses of the part to compare, and theirs.
PARTS = [
    ("apple2/system.rom", range(0xD000, 0xF7A0), ["AppleWin/resource/Apple2_Plus.rom"]),
    ("cpc/system.rom", range(CPC_FONT), AMSTRADS),
    ("cpc/prompt.rom", range(0xC000, 0x10000), AMSTRADS),
]


def shared_runs(ours: bytes, theirs: bytes) -> Iterator[tuple[int, int]]:
    """The length and offset of each run that is not part of an earlier one."""
    end = 0
    for start in range(len(ours)):
        earlier_end = end
        end = max(end, start)
        while end < len(ours) and ours[start : end + 1] in theirs:
            end += 1
        if end > earlier_end and end - start >= SHORTEST:
            yield end - start, start


def list_runs(ours: bytes, theirs: bytes, addresses: range) -> None:
    for length, start in sorted(shared_runs(ours[: len(addresses)], theirs), reverse=True):
        if len(set(ours[start : start + length])) > 1:  # Padding says nothing.
            print(f"{length:4} bytes at ${addresses[start]:04X}")


def list_glyphs(ours: bytes, theirs: bytes) -> None:
    places = enumerate(range(CPC_FONT, len(ours), GLYPH))
    equal = [code for code, at in places if ours[at : at + GLYPH] == theirs[at : at + GLYPH]]
    print(f"{len(equal):4} equal glyphs:", *(f"{code:02X}" for code in equal))


def main(firmware: str) -> int:
    reference = os.environ.get("ROMBENCH_REFERENCE")
    status = SKIPPED
    for name, addresses, originals in PARTS:
        paths = [Path(reference or "", original) for original in originals]
        if not reference or not all(path.exists() for path in paths):
            print(f"{name} skipped: the maker's ROM is absent")
            continue
        print(name)
        ours = Path(firmware, name).read_bytes()
        theirs = b"".join(path.read_bytes() for path in paths)
        list_runs(ours, theirs, addresses)
        if addresses.stop == CPC_FONT:
            list_glyphs(ours, theirs)
        status = 0
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
