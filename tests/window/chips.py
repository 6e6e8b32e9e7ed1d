"""Small chips for tests."""

ONE_ENTRY = bytes.fromhex("F0FD 1BFD 07 07C8")


def printing(text):
    """Code that prints the text and returns."""
    return b"".join(bytes([0xA9, ord(c) | 0x80, 0x20, 0xED, 0xFD]) for c in text) + b"\x60"


def make_chip(entries=1):
    """Standard hooks, and entries at $C900, $C905... that print A, B..."""
    table = bytes([0xF0, 0xFD, 0x1B, 0xFD, 2 * entries + 5])
    code = b""
    for entry in range(entries):
        table += (0xC900 + len(code)).to_bytes(2, "little")
        code += bytes([0xA9, 0xC1 + entry, 0x4C, 0xF0, 0xFD])
    return (table.ljust(0x100, b"\xFF") + code).ljust(2048, b"\xFF")


def numbered_chip(number):
    """One entry, at $C807, that returns the number in A and X."""
    table = bytes([0xF0, 0xFD, 0x1B, 0xFD, 7, 0x07, 0xC8])
    return (table + bytes([0xA9, number & 0xFF, 0xA2, number >> 8, 0x60])).ljust(2048, b"\xFF")
