#!/usr/bin/env python3
"""Measures speed and memory beside MAME: beside-mame.py THROUGHPUT CLI

Both run Apple's II+ ROM, and then Amstrad's CPC 6128 ROM. These are looked for
in the folder that ROMBENCH_REFERENCE names.
"""
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import zlib
from dataclasses import dataclass
from pathlib import Path

ROUNDS = 3
SKIPPED = 77
LARGEST_CHIP = 16384


@dataclass
class Computer:
    board: str
    mhz: float
    program: str
    mame: list[str]  # Its driver, and then options.
    # By checksum, which is how MAME finds a chip in a zip, whatever it is called.
    system_chips: list[int]
    other_chips: list[int]


APPLE = Computer(
    "romplus",
    1.020484,
    "10 HGR2:FOR C=1 TO 7:HCOLOR=C:FOR X=0 TO 279:HPLOT X,0 TO 279-X,191:NEXT:NEXT:GOTO 10",
    ["apple2p", "-sl4", "", "-sl6", ""],
    [0x6F05F949, 0x1F08087C, 0x2B8D9A89, 0x5719871A, 0x9A04EECF, 0x079589C4],
    [0x64F415C6, 0xCE7144F6, 0xB72A2C70],
)
CPC = Computer(
    "cpc",
    4,
    "10 FOR C=1 TO 3:FOR X=0 TO 639 STEP 2:MOVE X,0:DRAW 639-X,399,C:NEXT:NEXT:GOTO 10",
    ["cpc6128"],
    [0x0219BB74, 0xCA6AF63D],
    [0x1FE22ECD],
)


def output_of(command: list[str], folder: str | None = None) -> str:
    quiet = {**os.environ, "SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy"}
    return subprocess.run(
        command, cwd=folder, env=quiet, check=True, capture_output=True, text=True
    ).stdout


def find_chips() -> dict[int, bytes]:
    reference = os.environ.get("ROMBENCH_REFERENCE")
    files = Path(reference).rglob("*") if reference else iter(())
    small = (path for path in files if path.is_file() and path.stat().st_size <= LARGEST_CHIP)
    return {zlib.crc32(chip): chip for chip in map(Path.read_bytes, small)}


def run_mame(mame: str, computer: Computer, folder: str) -> float:
    """Returns emulated seconds a second."""
    options = ["-noreadconfig", "-noplugins", "-rompath", folder]
    typing = ["-autoboot_delay", "2", "-autoboot_command", computer.program + r"\nRUN\n"]
    report = output_of([mame, *computer.mame, *options, "-bench", "120", *typing], folder)
    return float(re.findall(r"Average speed: ([\d.]+)%", report)[0]) / 100


def report_speed(throughput: str, mame: str, computer: Computer, chips: dict[int, bytes]) -> None:
    speeds: dict[str, list[float]] = {"MAME": [], "headless": [], "pixels": []}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "chips").mkdir()
        for crc in set(computer.system_chips + computer.other_chips) & chips.keys():
            Path(folder, "chips", f"{crc:08x}").write_bytes(chips[crc])
        rom = Path(folder, "chips", "system.rom")
        rom.write_bytes(b"".join(chips[crc] for crc in computer.system_chips))
        shutil.make_archive(f"{folder}/{computer.mame[0]}", "zip", f"{folder}/chips")
        for _ in range(ROUNDS):
            speeds["MAME"].append(run_mame(mame, computer, folder))
            for mode in ("headless", "pixels"):
                command = [throughput, computer.board, mode, computer.program, str(rom)]
                speeds[mode].append(float(output_of(command)))
    peer = statistics.median(speeds["MAME"])
    for name, rounds in speeds.items():
        speed = statistics.median(rounds)
        spread = f"{min(rounds) * computer.mhz:.0f} to {max(rounds) * computer.mhz:.0f}"
        print(
            f"{computer.board}, {name}: {speed * computer.mhz:.0f} MHz ({spread}), "
            f"{speed / peer:.1f} times MAME"
        )


def report_start(cli: str) -> None:
    times = []
    for _ in range(51):
        start = time.perf_counter()
        output_of([cli, "run", "-e", "screen"])
        times.append(time.perf_counter() - start)
    print(f"run -e screen: {statistics.median(times) * 1000:.1f} ms")


def report_memory(throughput: str, cli: str) -> None:
    hour = ["-e", f"type {APPLE.program}\\rRUN\\r", "-e", f"run {int(3600e6 * APPLE.mhz)}"]
    peak = subprocess.run(
        ["time", "-f", "%M", cli, "run", *hour], check=True, capture_output=True, text=True
    ).stderr
    print(f"command line, an emulated hour: {int(peak) / 1024:.1f} MB")
    apple = [throughput, APPLE.board]
    early, late, history = map(int, output_of([*apple, "hour", APPLE.program]).split())
    print(f"growth from ten minutes to an hour: {late - early} KB")
    print(f"history: {history / 2**20:.1f} MB")
    print(f"slowest step back: {float(output_of([*apple, 'back', APPLE.program])) * 1000:.1f} ms")


def main(throughput: str, cli: str) -> int:
    report_start(cli)
    report_memory(throughput, cli)
    mame = shutil.which("mame", path=f"{os.environ['PATH']}:/usr/games")
    chips = find_chips()
    status = 0
    for computer in (APPLE, CPC):
        if mame and chips.keys() >= set(computer.system_chips):
            report_speed(throughput, mame, computer, chips)
        else:
            print(f"{computer.board}: skipped; it needs mame, and the ROMs in ROMBENCH_REFERENCE")
            status = SKIPPED
    return status


if __name__ == "__main__":
    sys.exit(main(os.path.abspath(sys.argv[1]), os.path.abspath(sys.argv[2])))
