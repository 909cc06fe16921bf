# SPDX-License-Identifier: GPL-2.0-only
"""How much of each language ROM A00 shows. Run by itself, prints a row for every one."""

import collections
import functools
import textwrap
import unicodedata
from collections.abc import Iterator

import cldr
import driver

ROM = "a00"
SIZES = ((2, 16), (4, 20))
CHARACTERS = 16000
HEADER = ("| Language | 16x2: true | stand-in | `?` | 20x4: true | stand-in | `?` |\n"
          "|---|--:|--:|--:|--:|--:|--:|")

Tally = collections.Counter[str]


@functools.cache
def verdict(written: str, shown: str) -> str:
    """The letter, its other case, or the ROM's look-alike of either is true."""
    if shown == "?":
        return "?"
    if cldr.script_of(written) == "kana":
        return "true" if unicodedata.normalize("NFKC", shown) == written else "stand-in"
    forms = [written]
    if cldr.script_of(written) in ("Cyrillic", "Greek"):
        forms += [other for other in (written.upper(), written.lower()) if len(other) == 1]
    truly = any(shown in (form, driver.in_rom(ROM, form)) for form in forms)
    return "true" if truly else "stand-in"


def running_text(language: cldr.Language) -> str:
    """An even sample of its phrases, each with a capital as a title has."""
    step = max(1, sum(map(len, language.phrases)) // CHARACTERS)
    text = " ".join(phrase[0].upper() + phrase[1:] for phrase in language.phrases[::step])
    return "".join(char for char in text[:CHARACTERS] if not _is_zero_width(char))


_is_zero_width = functools.cache(driver.is_zero_width)


def screens(text: str, rows: int, cols: int) -> Iterator[str]:
    lines = [line.ljust(cols) for line in textwrap.wrap(text, cols, break_on_hyphens=False)]
    for first in range(0, len(lines), rows):
        yield "".join(lines[first:first + rows])


def measure(language: cldr.Language) -> list[Tally]:
    """For each size, the verdicts on the letters as one screen follows another."""
    text = running_text(language)
    tallies = []
    for rows, cols in SIZES:
        display = driver.Display(ROM, rows, cols)
        pairs: collections.Counter[tuple[str, str]] = collections.Counter()
        for screen in screens(text, rows, cols):
            pairs.update(zip(screen, display.show(screen)))
        tally: Tally = collections.Counter()
        for (written, shown), count in pairs.items():
            if written.isalpha():
                tally[verdict(written, shown)] += count
        tallies.append(tally)
    return tallies


def percent(tally: Tally, kind: str) -> float:
    return 100 * tally[kind] / tally.total()


def table_row(name: str, tallies: list[Tally]) -> str:
    cells = [f"{percent(tally, kind):.1f}" if tally[kind] else "0"
             for tally in tallies for kind in ("true", "stand-in", "?")]
    return "| " + " | ".join([name] + cells) + " |"


def summary(languages: list[cldr.Language], tallies: dict[str, list[Tally]],
            listed: tuple[str, ...]) -> list[str]:
    """A row for each listed language, and then for the others in groups."""
    names = {language.code: language.name for language in languages}
    rows = [table_row(names[code], tallies[code]) for code in listed]
    groups = collections.defaultdict(list)

    for language in languages:
        if language.code not in listed:
            place = "in Europe" if language.european else "elsewhere"
            groups[language.script, place].append(language)
    for (script, place), members in sorted(groups.items()):
        sums = [sum((tallies[member.code][size] for member in members), Tally())
                for size in range(len(SIZES))]
        name = f"{len(members)} more in {script}, {place}" if members[1:] else members[0].name
        rows.append(table_row(name, sums))
    return rows


def shape_changes(language: cldr.Language, rows: int, cols: int) -> tuple[float, float]:
    """
    Scrolls text through every row. Returns how often, in 100 steps, a letter in
    sight changes its shape, and how often it changes back to one that it had.
    """
    text = running_text(language)
    steps = len(text) // rows - cols
    display = driver.Display(ROM, rows, cols)
    history: dict[str, list[str]] = {}
    changes = reversals = 0

    for step in range(steps):
        screen = "".join(text[row * steps + step:][:cols] for row in range(rows))
        shapes = dict(zip(screen, display.show(screen)))
        history = {char: history.get(char, [shape]) for char, shape in shapes.items()}
        for char, shape in shapes.items():
            if shape != history[char][-1]:
                changes += 1
                reversals += shape in history[char]
                history[char].append(shape)
    return 100 * changes / steps, 100 * reversals / steps


if __name__ == "__main__":
    print(HEADER)
    for each in cldr.languages():
        print(table_row(f"{each.name} ({each.code})", measure(each)))
