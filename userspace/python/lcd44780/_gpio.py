# SPDX-License-Identifier: GPL-2.0-only
"""The front for RPi.GPIO. A display's pins go to its decoder, and the rest passes."""
from __future__ import annotations

from functools import partial
from types import ModuleType
from typing import Any, Callable

from . import _wiring
from ._decoder import Decoder, mask
from ._panels import Panels
from ._wiring import BCM, BOARD, Wiring

_OUT, _IN = 0, 1

# What a script finds in the module when the real one cannot be imported.
_CONSTANTS = {
    "BOARD": BOARD, "BCM": BCM, "OUT": _OUT, "IN": _IN, "LOW": 0, "HIGH": 1, "UNKNOWN": -1,
    "PUD_OFF": 20, "PUD_DOWN": 21, "PUD_UP": 22, "RISING": 31, "FALLING": 32, "BOTH": 33,
    "SERIAL": 40, "SPI": 41, "I2C": 42, "HARD_PWM": 43, "VERSION": "0.7.1",
    "RPI_REVISION": 3, "RPI_INFO": {"P1_REVISION": 3}}
_EVENT_CALLS = ("add_event_callback", "add_event_detect", "event_detected", "remove_event_detect",
                "wait_for_edge")

# More calls than a script needs to set each pin up and give it a first level.
_SETTING_UP = 24


def _listed(value: Any) -> list[Any]:
    return list(value) if hasattr(value, "__iter__") else [value]


class _Port:
    """One display's pins, as the script has set them up."""

    def __init__(self, decoder: Decoder) -> None:
        self.decoder = decoder
        self.directions: dict[int, int] = {}
        wiring = decoder.wiring
        # Of eight data lines a script may use four, and of two chips one.
        self._unused = set(wiring.rs + wiring.enable[:1] + wiring.data[-4:])
        self._early_outputs = 0
        # With nothing to drive them, the data lines are pulled up and the light is out.
        self._at_rest = mask(wiring.data + wiring.backlight * wiring.backlight_active_low)

    def set_up(self, line: int, direction: int | None, level: Any = None) -> None:
        """A direction of None gives the line back."""
        was_output = self.directions.pop(line, None) == _OUT
        if direction is not None:
            self.directions[line] = direction
            self._unused.discard(line)
        if direction != _OUT:
            if was_output:
                self._drive(line, self._at_rest >> line & 1)
        elif level is not None or not was_output:
            self._drive(line, level)

    def output(self, line: int, level: Any) -> None:
        if self.directions.get(line) != _OUT:
            raise RuntimeError(f"GPIO {line} has not been set up as an output")
        if self._unused and line not in self.decoder.wiring.backlight:
            self._early_outputs += 1
            if self._early_outputs == _SETTING_UP:
                self.decoder.mismatch(f"it never sets up GPIO {min(self._unused)}")
        self._drive(line, level)

    def input(self, line: int) -> int:
        if line not in self.directions:
            raise RuntimeError(f"GPIO {line} has not been set up")
        if self.directions[line] == _IN and not self.decoder.wiring.rw:
            self.decoder.mismatch(f"it reads GPIO {line}, and the display has no R/W")
        return self.decoder.sense() >> line & 1

    def _drive(self, line: int, level: Any) -> None:
        levels = self.decoder.levels
        self.decoder.drive(levels | 1 << line if level else levels & ~(1 << line))


class _Dimmer:
    """PWM on the backlight's pin, which the driver only switches: lit unless wholly dark."""

    def __init__(self, port: _Port, line: int) -> None:
        self._output = partial(port.output, line)
        self._active_low = port.decoder.wiring.backlight_active_low

    def start(self, dutycycle: float) -> None:
        if not 0 <= dutycycle <= 100:
            raise ValueError(f"dutycycle must be 0 to 100, not {dutycycle}")
        self._output(dutycycle == 100 if self._active_low else dutycycle > 0)

    ChangeDutyCycle = start

    def ChangeFrequency(self, frequency: float) -> None:
        pass

    def stop(self) -> None:
        self._output(0)


class _Front:
    """Each public method takes the place of the module's function of that name."""

    def __init__(self, real: dict[str, Any], failure: Exception | None, panels: Panels) -> None:
        self._real, self._failure, self._panels = real, failure, panels
        self._ports: dict[str, _Port] = {}
        self._mode: int | None = None
        self._lines: dict[int, tuple[Wiring, int]] = {}
        # The real module hears of nothing until the script uses another pin.
        self._real_has_mode = not failure and real["getmode"]() is not None
        if self._real_has_mode:
            self.setmode(real["getmode"]())

    def _pass(self, name: str, channel: Any, *args: Any, **keywords: Any) -> Any:
        if self._failure:
            raise self._explained(channel, self._failure)
        if self._mode is not None and not self._real_has_mode:
            self._real["setmode"](self._mode)
            self._real_has_mode = True
        return self._real[name](channel, *args, **keywords)

    def _explained(self, channel: Any, error: Exception) -> RuntimeError:
        return RuntimeError(f"pin {channel} is no display's ({self._panels}), "
                            f"and RPi.GPIO cannot work it: {error}")

    def _find(self, channel: Any) -> tuple[_Port, int] | None:
        if self._mode is None:
            raise RuntimeError("choose a numbering first, with setmode(BOARD) or setmode(BCM)")
        if channel not in self._lines:
            return None
        wiring, line = self._lines[channel]
        if wiring.name not in self._ports:
            self._ports[wiring.name] = _Port(self._panels.decoder(wiring))
        return self._ports[wiring.name], line

    def setmode(self, mode: int) -> None:
        if mode not in (BOARD, BCM) or self._mode not in (None, mode):
            raise ValueError("the mode must be BOARD or BCM, and stay the same until cleanup()")
        self._mode = mode
        self._lines = {channel: (wiring, line) for wiring in self._panels.wirings
                       for channel, line in _wiring.channels(mode, wiring).items()}

    def getmode(self) -> int | None:
        return self._mode

    def setup(self, channel: Any, direction: int, *args: Any, **keywords: Any) -> None:
        initial = args[1] if len(args) > 1 else keywords.get("initial")
        for each in _listed(channel):
            found = self._find(each)
            if found:
                if direction not in (_OUT, _IN):
                    raise ValueError(f"the direction must be IN or OUT, not {direction!r}")
                found[0].set_up(found[1], direction, None if initial == -1 else initial)
                continue
            try:
                self._pass("setup", each, direction, *args, **keywords)
            except RuntimeError as error:
                raise error if self._failure else self._explained(each, error) from None

    def output(self, channel: Any, value: Any) -> None:
        channels, values = _listed(channel), _listed(value)
        if len(values) == 1:
            values *= len(channels)
        if len(values) != len(channels):
            raise RuntimeError(f"there are {len(values)} values for {len(channels)} channels")
        for each, level in zip(channels, values):
            found = self._find(each)
            if found:
                found[0].output(found[1], level)
            else:
                self._panels.count_stray()
                self._pass("output", each, level)

    def input(self, channel: int) -> Any:
        found = self._find(channel)
        return found[0].input(found[1]) if found else self._pass("input", channel)

    def gpio_function(self, channel: int) -> Any:
        found = self._find(channel)
        return (found[0].directions.get(found[1], _IN) if found else
                self._pass("gpio_function", channel))

    def PWM(self, channel: int, frequency: float) -> Any:
        found = self._find(channel)
        return _Dimmer(*found) if found else self._pass("PWM", channel, frequency)

    def cleanup(self, channel: Any = None) -> None:
        if channel is not None:
            for each in _listed(channel):
                found = self._find(each)
                if found:
                    found[0].set_up(found[1], None)
                elif self._real_has_mode:
                    self._pass("cleanup", each)
            return

        # As in the real module, the numbering outlasts a cleanup() that comes before any setup().
        if self._ports or self._real_has_mode:
            self._mode = None
        for port in self._ports.values():
            for line in list(port.directions):
                port.set_up(line, None)
        if self._real_has_mode:
            self._real_has_mode = False
            self._real["cleanup"]()


def serve(module: ModuleType, failure: Exception | None, panels: Panels) -> None:
    """Put the front in the module, which is empty if importing the real one ended in failure."""
    front = _Front(dict(vars(module)), failure, panels)
    calls: dict[str, Callable[..., Any]] = {
        name: getattr(front, name) for name in vars(_Front) if not name.startswith("_")}
    if failure:
        calls.update({name: partial(front._pass, name) for name in _EVENT_CALLS},
                     setwarnings=lambda on: None)
        vars(module).update(_CONSTANTS)
    vars(module).update(calls)
