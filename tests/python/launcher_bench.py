# SPDX-License-Identifier: GPL-2.0-only
"""In the guest: a script with no sleeps, on the bare 100 kHz bus and under the launcher."""
import time

import panel
from boards import LAUNCHER, SCRIPTS, backpack, plugged, start

TEXTS = "0123456789abcdef" * 2, "ghijklmnopqrstuv" * 2
FRAMES = 6


def measure(display):
    """Microseconds until a new frame is on the glass; bytes on the bus for the same one again."""
    with plugged(backpack(display)), start(*LAUNCHER * display, SCRIPTS / "frames.py") as script:
        def draw(how, text):
            panel.control("reset-counters")
            print(how, text, file=script.stdin, flush=True)
            began = int(script.stdout.readline())
            time.sleep(1)
            panel.shows(f"{text[:16]}|{text[16:]}")
            return (int(panel.state("done_ns")) - began) // 1000, int(panel.state("i2c_bytes"))

        if display:
            (panel.SYSFS / "refresh_interval_ms").write_text("0")
        script.stdout.readline()
        frames = [draw("keep", TEXTS[n % 2])[0] for n in range(FRAMES)]
        again = [draw(how, TEXTS[1])[1] for how in ("keep", "clear")]
        script.stdin.close()
    return sum(frames) // FRAMES, *again


bare, served = measure(False), measure(True)
print("| a script with no sleeps, 16x2 at 100 kHz | alone | launched | target |\n|---|--:|--:|---|")
rows = (("us a frame", "less", served[0] < bare[0]),
        ("bytes for the same text again", "0", served[1] == 0 < bare[1]),
        ("the same after a Clear", "0", served[2] == 0 < bare[2]))
for (name, target, _), alone, launched in zip(rows, bare, served):
    print(f"| {name} | {alone} | {launched} | {target} |")
for name, _, met in rows:
    print("ok" if met else "not ok", "- launcher:", name)
