#!/usr/bin/env python3
"""Measures speed and memory beside MAME: beside-mame.py THROUGHPUT CLI

Both run Apple's II+ ROM, which is looked for in the folder that ROMBENCH_REFERENCE names.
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
from pathlib import Path

PROGRAM = "10 HGR2:FOR C=1 TO 7:HCOLOR=C:FOR X=0 TO 279:HPLOT X,0 TO 279-X,191:NEXT:NEXT:GOTO 10"
MHZ = 1.020484
ROUNDS = 3
SKIPPED = 77

# MAME finds a chip in a zip by its checksum, whatever it is called.
SYSTEM_CHIPS = [0x6F05F949, 0x1F08087C, 0x2B8D9A89, 0x5719871A, 0x9A04EECF, 0x079589C4]
OTHER_CHIPS = [0x64F415C6, 0xCE7144F6, 0xB72A2C70]


def output_of(command: list[str], folder: str | None = None) -> str:
    quiet = {**os.environ, "SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy"}
    return subprocess.run(
        command, cwd=folder, env=quiet, check=True, capture_output=True, text=True
    ).stdout


def find_chips() -> dict[int, bytes]:
    reference = os.environ.get("ROMBENCH_REFERENCE")
    files = Path(reference).rglob("*") if reference else iter(())
    small = (path.read_bytes() for path in files if path.is_file() and path.stat().st_size <= 2048)
    return {zlib.crc32(chip): chip for chip in small}


def run_mame(mame: str, folder: str) -> float:
    """Returns emulated seconds a second."""
    options = ["-noreadconfig", "-noplugins", "-rompath", folder, "-sl4", "", "-sl6", ""]
    typing = ["-autoboot_delay", "2", "-autoboot_command", PROGRAM + r"\nRUN\n"]
    report = output_of([mame, "apple2p", *options, "-bench", "120", *typing], folder)
    return float(re.findall(r"Average speed: ([\d.]+)%", report)[0]) / 100


def report_speed(throughput: str, mame: str, chips: dict[int, bytes]) -> None:
    speeds: dict[str, list[float]] = {"MAME": [], "headless": [], "pixels": []}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "chips").mkdir()
        for crc in set(SYSTEM_CHIPS + OTHER_CHIPS) & chips.keys():
            Path(folder, "chips", f"{crc:08x}").write_bytes(chips[crc])
        shutil.make_archive(f"{folder}/apple2p", "zip", f"{folder}/chips")
        rom = Path(folder, "system.rom")
        rom.write_bytes(b"".join(chips[crc] for crc in SYSTEM_CHIPS))
        for _ in range(ROUNDS):
            speeds["MAME"].append(run_mame(mame, folder))
            for mode in ("headless", "pixels"):
                speeds[mode].append(float(output_of([throughput, mode, PROGRAM, str(rom)])))
    peer = statistics.median(speeds["MAME"])
    for name, rounds in speeds.items():
        speed = statistics.median(rounds)
        spread = f"{min(rounds) * MHZ:.0f} to {max(rounds) * MHZ:.0f}"
        print(f"{name}: {speed * MHZ:.0f} MHz ({spread}), {speed / peer:.1f} times MAME")


def report_start(cli: str) -> None:
    times = []
    for _ in range(51):
        start = time.perf_counter()
        output_of([cli, "run", "-e", "screen"])
        times.append(time.perf_counter() - start)
    print(f"run -e screen: {statistics.median(times) * 1000:.1f} ms")


def report_memory(throughput: str, cli: str) -> None:
    hour = ["-e", f"type {PROGRAM}\\rRUN\\r", "-e", f"run {int(3600e6 * MHZ)}"]
    peak = subprocess.run(
        ["time", "-f", "%M", cli, "run", *hour], check=True, capture_output=True, text=True
    ).stderr
    print(f"command line, an emulated hour: {int(peak) / 1024:.1f} MB")
    early, late, history = map(int, output_of([throughput, "hour", PROGRAM]).split())
    print(f"growth from ten minutes to an hour: {late - early} KB")
    print(f"history: {history / 2**20:.1f} MB")
    print(f"slowest step back: {float(output_of([throughput, 'back', PROGRAM])) * 1000:.1f} ms")


def main(throughput: str, cli: str) -> int:
    report_start(cli)
    report_memory(throughput, cli)
    mame = shutil.which("mame", path=f"{os.environ['PATH']}:/usr/games")
    chips = find_chips()
    if not mame or not chips.keys() >= set(SYSTEM_CHIPS):
        print("Speed skipped: it needs mame, and Apple's chips in ROMBENCH_REFERENCE")
        return SKIPPED
    report_speed(throughput, mame, chips)
    return 0


if __name__ == "__main__":
    sys.exit(main(os.path.abspath(sys.argv[1]), os.path.abspath(sys.argv[2])))
