# SPDX-License-Identifier: GPL-2.0-only
"""From any string to characters that take one cell each."""
import unicodedata

from . import _abi, _checks

_MARKS_AND_FORMATS = ("Mn", "Me", "Cf")
_SURROGATE_OR_UNASSIGNED = ("Cs", "Cn")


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
