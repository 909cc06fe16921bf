# SPDX-License-Identifier: GPL-2.0-only
"""Right-to-left text in visual order, by the library that lcdctl uses and installs: GNU FriBidi."""
import unicodedata
import warnings

_PAR_LTR, _PAR_RTL = 0x110, 0x111


def visual(line: str, width: int) -> str:
    """Cut first, so that a row always keeps the beginning of its text."""
    kinds = [unicodedata.bidirectional(character) for character in line]
    if {"R", "AL", "AN"}.isdisjoint(kinds):
        return line[:width]

    first = next((kind for kind in kinds if kind in ("L", "R", "AL")), "L")
    try:
        return _reorder(line[:width], _PAR_LTR if first == "L" else _PAR_RTL)
    except (ImportError, OSError) as error:
        warnings.warn(f"right-to-left text runs backwards without ctypes and FriBidi: {error}")
        return line[:width]


def _reorder(line: str, direction: int) -> str:
    # The smallest Pythons have no ctypes.
    from ctypes import CDLL, byref, c_int8, c_uint32

    fribidi = CDLL("libfribidi.so.0")
    count = len(line)
    cells = (c_uint32 * count)(*map(ord, line))
    types, brackets, levels = (c_uint32 * count)(), (c_uint32 * count)(), (c_int8 * count)()

    fribidi.fribidi_get_bidi_types(cells, count, types)
    fribidi.fribidi_get_bracket_types(cells, count, types, brackets)
    fribidi.fribidi_get_par_embedding_levels_ex(types, brackets, count,
                                                byref(c_uint32(direction)), levels)
    fribidi.fribidi_shape_mirroring(levels, count, cells)
    fribidi.fribidi_reorder_line(0, types, count, 0, direction, levels, cells, None)
    return "".join(map(chr, cells))
