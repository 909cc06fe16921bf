# SPDX-License-Identifier: GPL-2.0-only
"""In the guest: panels wired as on a Pi, with or without a display, and scripts run on them."""
import os
import subprocess
import sys
import time
from contextlib import contextmanager

import panel

SCRIPTS = panel.HERE / "scripts"
LAUNCHER = ["-m", "lcd44780"]


def _size(rows, columns, prefix):
    names = ("sim,rows", "sim,columns") if prefix else ("display-height-chars",
                                                        "display-width-chars")
    return f"{names[0]} = <{rows}>; {names[1]} = <{columns}>;"


def backpack(display, rows=2, columns=16, device="pcf8574", both=""):
    node = f"""display@27 {{ compatible = "hit,hd44780-{device}"; reg = <0x27>; label = "front";
        {_size(rows, columns, False)} {both and "hit," + both}
        {"hit,bus-readable;" if device == "pcf8574" else ""} }};"""
    return f"""&{{/panel0}} {{ status = "okay"; sim,device = "{device}"; {both and "sim," + both}
        {_size(rows, columns, True)} {node if display else ""} }};"""


def header(display, rows=2, columns=16, lines=4):
    def gpios(*pins):
        return ", ".join(f"<&header {pin} 0>" for pin in pins)

    node = f"""display {{ compatible = "hit,hd44780"; {_size(rows, columns, False)}
        data-gpios = {gpios(*range(8 - lines, 8))}; rs-gpios = {gpios(8)};
        enable-gpios = {gpios(*(10, 11)[:1 + (rows * columns > 80)])};
        backlight-gpios = {gpios(12)}; }};"""
    # Nothing drives R/W, which these boards have on the ground.
    return f"""&{{/}} {{ header: header {{ compatible = "lcd44780-sim-gpio";
        label = "pinctrl-bcm2835"; gpio-controller; #gpio-cells = <2>; sim,data-lines = <{lines}>;
        sim,commands = "rw-tied-low 1"; {_size(rows, columns, True)} }};
        {node if display else ""} }};"""


@contextmanager
def plugged(source):
    blob = subprocess.run(["dtc", "-q"], input=f"/dts-v1/; /plugin/; {source}".encode(),
                          stdout=subprocess.PIPE, check=True).stdout
    with open("/sys/kernel/debug/lcd44780-testbed/overlay", "wb", buffering=0) as overlay:
        overlay.write(blob)
        time.sleep(1)
        panel.SIMULATED = next(panel.SIMULATOR.iterdir())
        yield


def start(*arguments, **environment):
    """Python with those arguments, as a user of the group lcd if they begin with the launcher."""
    user = {}
    if list(arguments[:2]) == LAUNCHER and "AS_ROOT" not in environment:
        user = dict(user=1000, group=900, extra_groups=[])
        if os.path.exists("/dev/lcd0"):
            os.chown("/dev/lcd0", 0, 900)
            os.chmod("/dev/lcd0", 0o660)
    return subprocess.Popen([sys.executable, *map(str, arguments)], text=True, cwd="/tmp",
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                            env={**os.environ, **environment}, **user)


def run(*arguments, **environment):
    """The exit status, the output and the errors."""
    process = start(*arguments, **environment)
    output, errors = process.communicate("\n" * 99)
    return process.returncode, output, errors


def look():
    """All that the eye can see."""
    codes = panel.cells() if panel.glass().strip("|") else b""
    cursor = panel.state("cursors") != "0" and panel.state("cursor_row cursor_col cursor blink")
    return (panel.glass(), codes, {code % 8: panel.glyph(code % 8) for code in codes if code < 16},
            cursor, panel.state("backlight"))


def watch(*arguments, **environment):
    """What a script prints, with a look in the place of each line "look"."""
    seen = []
    with start(*arguments, **environment) as process:
        for line in process.stdout:
            if line != "look\n":
                seen.append(line)
                continue
            time.sleep(1)
            seen.append(look())
            print(file=process.stdin, flush=True)
        panel.same("", process.stderr.read())
    panel.same(0, process.returncode)
    return seen


def agree(board, *script, **environment):
    """Runs it on the bare panel, and under the launcher. Returns the looks at the glass."""
    with plugged(board(False)):
        bare = watch(SCRIPTS / script[0], *script[1:],
                     **{name: value for name, value in environment.items() if name == "PYTHONPATH"})
    with plugged(board(True)):
        # A look could fall in a refresh, which hides the cursor for a moment.
        (panel.SYSFS / "refresh_interval_ms").write_text("0")
        served = watch(*LAUNCHER, SCRIPTS / script[0], *script[1:], **environment)
        panel.same("0", panel.state("violations"))
    panel.same(len(bare), len(served))
    for step, (expected, actual) in enumerate(zip(bare, served)):
        panel.same((step, expected), (step, actual))
    return [step[0] if isinstance(step, tuple) else step for step in bare]
