# SPDX-License-Identifier: GPL-2.0-only
"""The front for smbus and smbus2. A display's address goes to its decoder, and the rest passes."""
from __future__ import annotations

import errno
import os
from importlib import import_module
from types import ModuleType
from typing import Any, Callable, Iterable, Iterator, Sequence

from ._decoder import Decoder
from ._panels import Panels

_BLOCK_MAX = 32
_I2C_M_RD = 1
_NO_ANSWER = (errno.ENXIO, errno.EREMOTEIO, errno.EIO)


def _block(data: Sequence[int]) -> Sequence[int]:
    if len(data) > _BLOCK_MAX:
        raise ValueError(f"a block has at most {_BLOCK_MAX} bytes, not {len(data)}")
    return data


class _Pcf8574:
    """SMBus's calls, less the address. It has no registers: every byte sets its pins."""

    def __init__(self, decoder: Decoder) -> None:
        self._decoder = decoder

    def _write(self, *values: int) -> None:
        for value in values:
            self._decoder.drive(value & 0xFF)

    def _read_block(self) -> list[int]:
        count = self.read_byte()
        if not 1 <= count <= _BLOCK_MAX:
            raise OSError(errno.EPROTO, os.strerror(errno.EPROTO))
        return [count] * count

    def write_quick(self) -> None:
        pass

    def write_byte(self, value: int) -> None:
        self._decoder.drive(value & 0xFF)

    def write_byte_data(self, register: int, value: int) -> None:
        self._write(register, value)

    def write_word_data(self, register: int, value: int) -> None:
        self._write(register, value, value >> 8)

    def write_block_data(self, register: int, data: Sequence[int]) -> None:
        self._write(register, len(data), *_block(data))

    def write_i2c_block_data(self, register: int, data: Sequence[int]) -> None:
        self._write(register, *_block(data))

    def read_byte(self) -> int:
        return self._decoder.sense()

    def read_byte_data(self, register: int) -> int:
        self._write(register)
        return self.read_byte()

    def read_word_data(self, register: int) -> int:
        return self.read_byte_data(register) * 0x101

    def read_block_data(self, register: int) -> list[int]:
        self._write(register)
        return self._read_block()

    def read_i2c_block_data(self, register: int, length: int = _BLOCK_MAX) -> list[int]:
        return [self.read_byte_data(register)] * length

    def process_call(self, register: int, value: int) -> int:
        self.write_word_data(register, value)
        return self.read_byte() * 0x101

    def block_process_call(self, register: int, data: Sequence[int]) -> list[int]:
        self.write_block_data(register, data)
        return self._read_block()


class _Message:
    """smbus2's i2c_msg, for a system that has no smbus2."""

    def __init__(self, address: int, flags: int, data: Iterable[int]) -> None:
        self.addr, self.flags, self.buf = address, flags, bytearray(data)
        self.len = len(self.buf)

    @classmethod
    def read(cls, address: int, length: int) -> _Message:
        return cls(address, _I2C_M_RD, bytes(length))

    @classmethod
    def write(cls, address: int, buf: str | Iterable[int]) -> _Message:
        return cls(address, 0, buf.encode("latin-1") if isinstance(buf, str) else buf)

    def __iter__(self) -> Iterator[int]:
        return iter(self.buf)

    def __len__(self) -> int:
        return self.len


def _bus_number(bus: int | str) -> int | None:
    if isinstance(bus, int):
        return bus
    number = os.path.realpath(bus).rpartition("/i2c-")[2]
    return int(number) if number.isdigit() else None


class _Bus:
    """SMBus. serve() makes a subclass for each module, with these two filled in."""

    _panels: Panels
    _open_real: Callable[..., Any]

    def __init__(self, bus: int | str | None = None, force: bool = False) -> None:
        self._force = force
        self._real_bus: Any = None
        self.close()
        if bus is not None and bus != -1:
            self.open(bus)

    def __enter__(self) -> _Bus:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def open(self, bus: int | str) -> None:
        self.close()
        number = _bus_number(bus)
        self._wirings = {wiring.i2c[1]: wiring for wiring in self._panels.wirings
                         if wiring.i2c and wiring.i2c[0] == number}
        try:
            self._real_bus = self._open_real(bus, **({"force": True} if self._force else {}))
        except (ImportError, OSError) as error:
            # A display needs neither the module, nor i2c-dev, nor the group i2c.
            self._failure: Exception = error
            if not self._wirings:
                raise self._explained(error) from None

    def close(self) -> None:
        if self._real_bus is not None:
            self._real_bus.close()
        self._real_bus = None
        self._failure = OSError(errno.EBADF, "the bus is not open")
        self._wirings = {}
        self._expanders: dict[int, _Pcf8574] = {}

    def _explained(self, error: Exception) -> Exception:
        """The script may be looking for the display in the wrong place."""
        if isinstance(error, OSError):
            return OSError(error.errno, f"{error.strerror} ({self._panels})", error.filename)
        return OSError(errno.ENOSYS, f"{error}, which all but a display needs ({self._panels})")

    def _real(self) -> Any:
        if self._real_bus is None:
            raise self._explained(self._failure)
        return self._real_bus

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or self._real_bus is None:
            raise AttributeError(name)
        return getattr(self._real_bus, name)

    @property
    def pec(self) -> Any:
        return self._real().pec

    @pec.setter
    def pec(self, enable: Any) -> None:
        self._real().pec = enable

    def _expander(self, address: int) -> _Pcf8574 | None:
        if address not in self._expanders and address in self._wirings:
            self._expanders[address] = _Pcf8574(self._panels.decoder(self._wirings[address]))
        return self._expanders.get(address)

    def _pass(self, name: str, *args: Any, **keywords: Any) -> Any:
        call = getattr(self._real(), name)
        if name == "write_byte":
            self._panels.count_stray()
        try:
            return call(*args, **keywords)
        except OSError as error:
            if error.errno in _NO_ANSWER and not self._expanders:
                raise self._explained(error) from None
            raise

    def i2c_rdwr(self, *messages: Any) -> None:
        for message in messages:
            expander = self._expander(message.addr)
            if expander and message.flags & _I2C_M_RD:
                for n in range(message.len):
                    message.buf[n] = expander.read_byte()
            elif expander:
                expander._write(*message)
        others = [message for message in messages if message.addr not in self._wirings]
        if others:
            self._pass("i2c_rdwr", *others)


def _route(name: str) -> Callable[..., Any]:
    ours = getattr(_Pcf8574, name)

    def call(self: _Bus, i2c_addr: int, *args: Any, **keywords: Any) -> Any:
        expander = self._expander(i2c_addr)
        if expander is None:
            return self._pass(name, i2c_addr, *args, **keywords)
        # smbus2's last argument, force, would take the expander from under the driver.
        keywords.pop("force", None)
        return ours(expander, *args[:ours.__code__.co_argcount - 1], **keywords)

    return call


for _name in vars(_Pcf8574):
    if not _name.startswith("_"):
        setattr(_Bus, _name, _route(_name))


def serve(module: ModuleType, failure: Exception | None, panels: Panels) -> None:
    """Put the front in the module, which is empty if importing the real one ended in failure."""
    def borrow(bus: int | str, **keywords: bool) -> Any:
        # Many scripts try one module and then the other, and would have had that.
        other = import_module("smbus2" if module.__name__ == "smbus" else "smbus").SMBus
        if other._open_real.__name__ == borrow.__name__:
            raise ImportError(str(failure))
        return other._open_real(bus)

    front = type("SMBus", (_Bus,), {
        "__module__": module.__name__, "_panels": panels,
        "_open_real": staticmethod(borrow if failure else module.SMBus)})
    # smbus2 has the class in a module of its own name too.
    for holder in module, getattr(module, "smbus2", module):
        setattr(holder, "SMBus", front)
    if failure and module.__name__ == "smbus2":
        setattr(module, "i2c_msg", _Message)
