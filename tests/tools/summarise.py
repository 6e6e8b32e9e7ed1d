"""Counts the test cases in meson's JSON logs: summarise.py LOG...

Meson counts programs. Each of ours speaks TAP, with a line for each case.
"""
import json
import re
import sys
from collections import Counter
from pathlib import Path


def count_program(result: str, output: str) -> Counter[str]:
    cases: Counter[str] = Counter()
    for verdict, rest in re.findall(r"^(ok|not ok)\b(.*)$", output, re.MULTILINE):
        skipped = re.search(r"#\s*SKIP", rest, re.IGNORECASE)
        cases["failed" if verdict == "not ok" else "skipped" if skipped else "passed"] += 1
    if result not in ("OK", "SKIP"):
        # A crash or a timeout leaves no line of its own.
        cases["failed"] = max(cases["failed"], 1)
    elif cases.total() == 0:
        cases["passed" if result == "OK" else "skipped"] = 1
    return cases


def main(logs: list[str]) -> int:
    cases: Counter[str] = Counter()
    for log in map(Path, logs):
        if not log.exists():
            print(f"No test ran for {log.parent.parent.name}")
            cases["failed"] += 1
            continue
        for line in log.read_text(encoding="utf-8").splitlines():
            program = json.loads(line)
            cases += count_program(program["result"], program.get("stdout", ""))
    skipped = f", {cases['skipped']} skipped" if cases["skipped"] else ""
    print(f"{cases['passed']} passed, {cases['failed']} failed{skipped}")
    return 0 if cases["passed"] and not cases["failed"] else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
