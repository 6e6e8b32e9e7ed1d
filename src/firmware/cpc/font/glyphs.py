#!/usr/bin/env python3
"""Turns drawings of characters into their matrices: glyphs.py DRAWINGS... > FONT

A drawing is eight lines of eight pixels, "#" or ".". Several stand side by side, and a line that
starts with ";" is a comment."""

import sys
from pathlib import Path

SIZE = 8
CHARACTERS = 256


def main(paths: list[str]) -> None:
    lines = [line for path in paths for line in Path(path).read_text("utf-8").splitlines()]
    rows = [line.split() for line in lines if line and not line.startswith(";")]
    font = bytearray()
    for top in range(0, len(rows), SIZE):
        for drawing in zip(*rows[top : top + SIZE], strict=True):
            font += bytes(int(row.replace("#", "1").replace(".", "0"), 2) for row in drawing)
    if len(font) != CHARACTERS * SIZE:
        sys.exit(f"There are {len(font) / SIZE:g} drawings, not {CHARACTERS}")
    sys.stdout.buffer.write(font)


if __name__ == "__main__":
    main(sys.argv[1:])
