"""A private PulseAudio server, whose only output can be recorded."""

import array
import contextlib
import os
import subprocess

RATE = 48000


@contextlib.contextmanager
def _running(command, **options):
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def pactl(*arguments):
    return subprocess.run(["pactl", *arguments], text=True, capture_output=True).stdout


@contextlib.contextmanager
def sound_server(app):
    """Listens where the private desktop tells programs to look."""
    socket = os.environ["PULSE_SERVER"].removeprefix("unix:")
    with _running(["pulseaudio", "-n", "--exit-idle-time=-1", "--use-pid-file=no", "--realtime=no",
                   "-L", f"module-native-protocol-unix auth-anonymous=1 socket={socket}",
                   "-L", f"module-null-sink sink_name=sink rate={RATE} channels=1 norewinds=1"]):
        app.wait(lambda: pactl("list", "short", "sinks"), "the sound server")
        yield


@contextlib.contextmanager
def recording(latency_ms=20):
    """Gives a function that returns the next so many seconds of samples."""
    with _running(["parec", "-d", "sink.monitor", "--format=s16ne", f"--rate={RATE}",
                   "--channels=1", f"--latency-msec={latency_ms}"], stdout=subprocess.PIPE) as parec:
        def record(seconds):
            samples = array.array("h", parec.stdout.read(2 * round(seconds * RATE)))
            assert samples, "the recording ended"
            return samples

        yield record
