#!/usr/bin/env python3
"""Writes the ld65 configuration for BASIC:  pack.py FIRST END OBJECT...

BASIC has entries at fixed addresses all through its 10K. A segment named AT_xxxx goes at that
address; the others are fitted into the gaps, leaving all the spare room in the largest one. The
result depends only on the segments' names and sizes, so the build can be repeated.
"""

import re
import subprocess
import sys

Sizes = dict[str, int]


def read_sizes(objects: list[str]) -> Sizes:
    dump = subprocess.run(
        ["od65", "--dump-segsize", *objects], check=True, capture_output=True, text=True
    ).stdout
    sizes: Sizes = {}
    for name, size in re.findall(r"^\s+((?:AT|B)_\w+):\s*(\d+)$", dump, re.MULTILINE):
        sizes[name] = sizes.get(name, 0) + int(size)
    return sizes


def fullest_choice(blocks: Sizes, room: int) -> list[str]:
    """The blocks that come closest to filling `room`, using large ones where there is a choice."""
    choices: dict[int, list[str]] = {0: []}
    for name in sorted(blocks, key=lambda name: (-blocks[name], name)):
        for used, names in list(choices.items()):
            if used + blocks[name] <= room:
                choices.setdefault(used + blocks[name], [*names, name])
    return choices[max(choices)]


def place(sizes: Sizes, first: int, end: int) -> dict[int, str]:
    """Maps each address to the segment that starts there."""
    layout = {int(name[3:], 16): name for name in sizes if name.startswith("AT_")}
    blocks = {name: size for name, size in sizes.items() if name.startswith("B_")}
    gaps = []
    free = first
    for address in [*sorted(layout), end]:
        if address < free:
            sys.exit(f"pack.py: the code before ${address:04X} is {free - address} bytes too long")
        gaps.append((address - free, free))
        free = address + sizes.get(layout.get(address, ""), 0)
    for room, address in sorted(gaps):
        for name in fullest_choice(blocks, room):
            layout[address] = name
            address += blocks.pop(name)
    if blocks:
        spare = end - first - sum(sizes.values())
        sys.exit(f"pack.py: no room for {blocks}; {spare} bytes would be spare without gaps")
    return layout


def main(first: str, end: str, *objects: str) -> None:
    start, size = int(first, 16), int(end, 16) - int(first, 16)
    sizes = read_sizes(list(objects))
    layout = place(sizes, start, start + size)
    print(f"# {size - sum(sizes.values())} bytes are spare.")
    print(f"MEMORY {{ ROM: start = ${start:04X}, size = {size}, fill = yes, file = %O; }}")
    print("SEGMENTS {")
    for address, name in sorted(layout.items()):
        print(f"    {name}: load = ROM, type = ro, start = ${address:04X};")
    print("}")


if __name__ == "__main__":
    main(*sys.argv[1:])
