#!/usr/bin/env python3
"""Lists the runs of bytes in the built-in BASIC that are also anywhere in Apple's ROM:
shared-bytes.py SYSTEM_ROM"""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

FIRST = 0xD000
END = 0xF7A0
SHORTEST = 12
SKIPPED = 77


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


def main(system_rom: str) -> int:
    reference = os.environ.get("ROMBENCH_REFERENCE")
    apples = Path(reference or "", "AppleWin/resource/Apple2_Plus.rom")
    if not reference or not apples.exists():
        print("skipped: Apple's ROM is absent")
        return SKIPPED
    ours = Path(system_rom).read_bytes()[: END - FIRST]
    for length, start in sorted(shared_runs(ours, apples.read_bytes()), reverse=True):
        print(f"{length:4} bytes at ${FIRST + start:04X}")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
