"""docs/tutorial.md: its steps in the window, and then its commands as they are written."""

import os
import subprocess
from pathlib import Path

import tutorial
from harness import SOURCE, main, test

CLI = Path(os.environ.get("ROMBENCH_CLI", SOURCE / "build/src/cli/rombench-cli"))


@test
def goes_from_an_empty_card_to_an_exported_chip(app):
    app.start()
    tutorial.follow(app)
    app.stop()

    path = f"{CLI.parent}:{os.environ['PATH']}"
    result = subprocess.run(["bash", "-ex", "-c", "".join(tutorial.blocks("sh"))], cwd=app.home,
                            env={**os.environ, "PATH": path}, text=True, capture_output=True)
    assert result.returncode == 0, result.stdout + result.stderr
    assert (app.home / "hello.bin").read_bytes()[4:9] == bytes.fromhex("09 40C8 60C8")
    assert (app.home / "burn/socket-2.hex").exists()


main()
