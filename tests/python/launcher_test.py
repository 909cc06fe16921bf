# SPDX-License-Identifier: GPL-2.0-only
"""Scripts that work the panel themselves, on a bare panel and under python3 -m lcd44780."""
import time
from functools import partial
from pathlib import Path

import panel
from boards import LAUNCHER, SCRIPTS, agree, backpack, header, plugged, run, start, watch
from panel import same

STAND_IN = str(panel.HERE / "stand-in")


def script(text, name="script.py"):
    Path("/tmp", name).write_text(text)
    return name


def complains(text, *arguments, **environment):
    _, _, errors = run(*LAUNCHER, *arguments, **environment)
    lines = [line for line in errors.splitlines() if line.startswith("lcd44780: ")]
    assert len(lines) <= 1 and text in (lines or errors.splitlines()[-1:] or [""])[0], errors


def test_pasted_functions_on_smbus():
    same(["Kitchen|21.5▒C \\ ~", "Kitchen|dark", "|"], agree(backpack, "pasted_i2c.py"))


def test_a_class_with_glyphs_and_a_second_start():
    looks = agree(partial(backpack, rows=4, columns=20), "driver_class.py")
    same("₀₁ runs on into the||third row|last", looks[0])


def test_every_call_and_a_sensor_beside_the_display():
    for module, text in ("smbus", "abcdef|"), ("smbus2", "abcdefg|"):
        seen = agree(backpack, "every_call.py", module, AS_ROOT="for the sensor")
        same(["sensor 13330 52\n", text], seen[-2:])
        same("status 3\n", seen[2])


def test_gpio_with_a_button_on_another_pin():
    same(["Press|", "button 1 relay 1\n", "Press!|", "numbering None\n"],
         agree(header, "pasted_gpio.py", PYTHONPATH=STAND_IN, AS_ROOT="for the button"))


def test_board_numbers_lists_eight_lines_and_two_chips():
    looks = agree(partial(header, rows=4, columns=40, lines=8), "board_lists.py",
                  PYTHONPATH=STAND_IN)
    same(["|     upper half||     lower half", "|||     lower half"], looks)


def test_random_streams():
    for seed, shape in enumerate(({}, dict(rows=4, columns=20), dict(rows=1, both="split-row;"))):
        looks = agree(partial(backpack, **shape), "random_stream.py", 44780 + seed)
        assert len(set(looks)) > 10, looks


def test_gpio_where_the_real_module_cannot_work():
    """As on a Pi 5; and Debian's own RPi.GPIO, which refuses to be imported here."""
    with plugged(header(True)):
        for environment in dict(PYTHONPATH=STAND_IN, PI_5="yes"), {}:
            seen = watch(*LAUNCHER, SCRIPTS / "pasted_gpio.py", "alone", **environment)
            same(["Press|", "1", "0"], [seen[0][0], seen[0][-1], seen[1][-1]])
            complains("pin 0 is no display's", SCRIPTS / "pasted_gpio.py", **environment)


def test_it_gains_the_repair_and_shares_the_panel():
    with plugged(backpack(True)), start(*LAUNCHER, SCRIPTS / "frames.py") as process:
        def draw(line):
            print(line, file=process.stdin, flush=True)
            process.stdout.readline()
            time.sleep(1)

        process.stdout.readline()
        draw("keep upper-row-is-set")
        Path("/dev/lcd0").write_text("\033[2;12H12:00")
        panel.control("power-dip")
        time.sleep(6)
        panel.shows("upper-row-is-set|           12:00")
        panel.control("reset-counters")
        draw("clear upper-row-is-new")
        panel.shows("upper-row-is-new|           12:00")
        same("2", panel.state("cell_changes"))
        process.stdin.close()


def test_the_script_sees_what_python_would_show_it():
    Path("/tmp/mine").mkdir(exist_ok=True)
    script("", "mine/beside.py")
    script("import sys, smbus, beside\n"
           "print(__name__, __file__, sys.argv, sys.path[0], sys.modules['__main__'].__file__)\n"
           "def fail():\n    raise KeyError(1)\n"
           "sys.exit(7) if sys.argv[1] == '--exit' else fail()\n", "mine/main.py")
    script("import sys\nprint(__name__, __spec__.name, sys.argv)\nsys.exit(3)\n", "module.py")
    with plugged(backpack(True)):
        for arguments in (["mine/main.py", "--exit", "-m"], ["mine/main.py", "-h"],
                          ["-m", "module", "x"]):
            same(run(*arguments), run(*LAUNCHER, *arguments))
        same(2, run(*LAUNCHER, "none.py")[0])
        same(2, run(*LAUNCHER)[0])


def test_adopt_from_inside_a_program():
    source = (SCRIPTS / "pasted_i2c.py").read_text().replace('input("look\\n")', "exit()")
    with plugged(backpack(True)):
        assert "busy" in run(script(source))[2]
        same((0, "", ""), run(script("import lcd44780\nlcd44780.adopt()\n" + source)))
        panel.comes_to_show("Kitchen|21.5▒C \\ ~")


def test_what_it_cannot_serve_is_said_once():
    i2c, gpio = ((SCRIPTS / f"pasted_{bus}.py").read_text() for bus in ("i2c", "gpio"))
    complains("there is no display", SCRIPTS / "pasted_i2c.py")
    with plugged(backpack(True, device="mcp23008")):
        complains("(mcp23008) is at 0x27 on i2c-1; only a PCF8574", SCRIPTS / "pasted_i2c.py")
    with plugged(backpack(True)):
        complains("is at 0x27 on i2c-1", script(i2c.replace("0x27", "0x3F")), AS_ROOT="yes")
        complains("is at 0x27 on i2c-1", script(i2c.replace("SMBus(1)", "SMBus(0)")))
        complains("it has E on pin 1", script(i2c.replace("0, 4, 0", "0, 2, 0")))
        complains("reached no display", script("print()"))
    with plugged(header(True)):
        complains("data lines in another order",
                  script(gpio.replace("(4, 5, 6, 7)", "(7, 6, 5, 4)")), "alone")
        complains("it has E on pin 8", script(gpio.replace("= 8, 10,", "= 10, 8,")), "alone")
        other_pin = script(gpio.replace("= 8, 10,", "= 8, 11,"))
        complains("lcd0 is on the BCM pins RS 8, E 10", other_pin)
        complains("never sets up GPIO 10", other_pin, "alone", PYTHONPATH=STAND_IN, AS_ROOT="yes")
