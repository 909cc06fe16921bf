# SPDX-License-Identifier: GPL-2.0-only
"""From any string to characters that take one cell each."""
import re
import unicodedata

from . import _abi, _bidi, _checks
from ._device import Device

_MARKS_AND_FORMATS = ("Mn", "Me", "Cf")
_SURROGATE_OR_UNASSIGNED = ("Cs", "Cn")

# Pictures with joiners between them, or the two letters of a flag.
_PICTURE = "[\u2190-\u2BFF\U0001F000-\U0001FAFF]"
_EMOJI = (f"({_PICTURE})(?:[\uFE0F\U0001F3FB-\U0001F3FF]*\u200D{_PICTURE})+|"
          "([\U0001F1E6-\U0001F1FF])[\U0001F1E6-\U0001F1FF]")

# These ROMs have each sound mark as a character of its own.
KANA_ROMS = ("a00", "japanese", "st7036-0a", "us2066-c")
_KANA = "[\u3041-\u30FA]+"
_SPACING_MARKS = {0x3099: 0xFF9E, 0x309A: 0xFF9F}


def code(number: int) -> str:
    """The character for one of the chip's own codes: 0 to 7 are the glyphs, the rest is ROM."""
    return chr(_abi.RAW_BASE + _checks.within("code", number, 0, 0xFF))


def _cell(character: str) -> str:
    if " " <= character <= "~":
        return character
    if ord(character) < _abi.GLYPHS:
        return code(ord(character))

    category = unicodedata.category(character)
    is_skin_tone = "\U0001F3FB" <= character <= "\U0001F3FF"
    if category in _MARKS_AND_FORMATS or is_skin_tone:
        return ""
    if category == "Cc":
        return " "
    return "?" if category in _SURROGATE_OR_UNASSIGNED else character


def cells(text: str) -> str:
    """Compose accents, drop what has no width, and blank every control but the glyphs."""
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return "".join(map(_cell, unicodedata.normalize("NFC", text)))


def _split_marks(kana: "re.Match[str]") -> str:
    return unicodedata.normalize("NFD", kana[0]).translate(_SPACING_MARKS)


def row(text: str, width: int, device: Device) -> str:
    """As many cells as fit, in the order that they take on the glass."""
    if not isinstance(text, str) or text.isascii():
        return cells(text)[:width]

    line = cells(re.sub(_EMOJI, r"\1\2", text))
    if re.search(_KANA, line) and device.info().rom in KANA_ROMS:
        line = re.sub(_KANA, _split_marks, line)
    return _bidi.visual(line, width)
