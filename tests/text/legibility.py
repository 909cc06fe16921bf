# SPDX-License-Identifier: GPL-2.0-only
"""How much of each language ROM A00 shows. Run by itself, prints a row for every one."""

import collections
import functools
import re
import textwrap
import unicodedata
from collections.abc import Iterator

import cldr
import driver

ROM = "a00"
SIZES = ((2, 16), (4, 20))
CHARACTERS = 16000
KINDS = ("true", "capitals", "stand-in", "?")
HEADER = ("| Language | 16x2: true | capitals | stand-in | `?` "
          "| 20x4: true | capitals | stand-in | `?` | mixed case |\n|---|" + "--:|" * 9)
CASED = ("Cyrillic", "Greek")
# A stand-in that has nearly the shape of these capitals, whatever its own case.
CASELESS = {"I": "Ӏ", "b": "ЬЪ", "h": "ЋЂҺԦ", "θ": "ΘӨ"}

Tally = collections.Counter[str]


@functools.cache
def in_capitals(char: str) -> str:
    """By Unicode's data. Greek capitals keep no mark but the diaeresis."""
    if cldr.script_of(char) == "Greek":
        char = "".join(part for part in unicodedata.normalize("NFD", char)
                       if part.isalpha() or part == "\u0308")
    return unicodedata.normalize("NFC", char.upper())


@functools.cache
def verdict(written: str, shown: str) -> str:
    """The ROM's look-alike is as good as the letter."""
    if shown == "?":
        return "?"
    if cldr.script_of(written) == "kana":
        return "true" if unicodedata.normalize("NFKC", shown) == written else "stand-in"
    if shown in (written, driver.in_rom(ROM, written)):
        return "true"
    if cldr.script_of(written) in CASED:
        if shown in (in_capitals(written), driver.in_rom(ROM, in_capitals(written))):
            return "capitals"
    return "stand-in"


@functools.cache
def case_seen(written: str, shown: str) -> str:
    """What has become of a Greek or Cyrillic letter's case, if that can be told."""
    if cldr.script_of(written) not in CASED or not shown.isalpha():
        return ""
    if in_capitals(written) in CASELESS.get(shown, ""):
        return ""
    if written.isupper():
        return "" if shown.isupper() else "lowered"
    return "raised" if shown.isupper() else "small"


def is_mixed(written: str, shown: str) -> bool:
    seen = set(map(case_seen, written, shown))
    return "lowered" in seen or {"raised", "small"} <= seen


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
    """For each size, the verdicts on letters and words as one screen follows another."""
    text = running_text(language)
    tallies = []
    for rows, cols in SIZES:
        display = driver.Display(ROM, rows, cols)
        pairs: collections.Counter[tuple[str, str]] = collections.Counter()
        tally: Tally = collections.Counter()
        for screen in screens(text, rows, cols):
            shown = display.show(screen)
            pairs.update(zip(screen, shown))
            if language.script in CASED:
                tally["mixed"] += sum(is_mixed(word[0], shown[word.start():word.end()])
                                      for word in re.finditer(r"\w+", screen))
        for (written, shown), count in pairs.items():
            if written.isalpha():
                tally[verdict(written, shown)] += count
        tallies.append(tally)
    return tallies


def percent(tally: Tally, kind: str) -> float:
    return 100 * tally[kind] / sum(tally[each] for each in KINDS)


def table_row(name: str, tallies: list[Tally]) -> str:
    cells = [f"{percent(tally, kind):.1f}" if tally[kind] else "0"
             for tally in tallies for kind in KINDS]
    return "| " + " | ".join([name, *cells, str(sum(tally["mixed"] for tally in tallies))]) + " |"


def summary(languages: list[cldr.Language], tallies: dict[str, list[Tally]],
            listed: tuple[str, ...]) -> list[str]:
    """A row for each listed language, and then for the others in groups."""
    names = {language.code: language.name for language in languages}
    rows = [table_row(names[code], tallies[code]) for code in listed]
    groups = collections.defaultdict(list)

    for language in languages:
        if language.code not in listed:
            groups[language.script].append(language)
    for script, members in sorted(groups.items()):
        sums = [sum((tallies[member.code][size] for member in members), Tally())
                for size in range(len(SIZES))]
        name = f"{len(members)} more in {script}" if members[1:] else members[0].name
        rows.append(table_row(name, sums))
    return rows


def scroll(language: cldr.Language, rows: int, cols: int) -> Tally:
    """
    Scrolls text through every row. Counts the steps, the changes of case, how often
    else a letter in sight changes its shape, and how often back to one that it had.
    """
    text = running_text(language)
    tally = Tally(steps=len(text) // rows - cols)
    display = driver.Display(ROM, rows, cols)
    history: dict[str, list[str]] = {}
    was_raised = False

    for step in range(tally["steps"]):
        screen = "".join(text[row * tally["steps"] + step:][:cols] for row in range(rows))
        shapes = dict(zip(screen, display.show(screen)))
        seen = set(map(case_seen, shapes, shapes.values()))
        if ("small" if was_raised else "raised") in seen:
            was_raised = not was_raised
            tally["flips"] += 1
            history = {}
        history = {char: history.get(char, [shape]) for char, shape in shapes.items()}
        for char, shape in shapes.items():
            if shape != history[char][-1]:
                tally["changes"] += 1
                tally["reversals"] += shape in history[char]
                history[char].append(shape)
    return tally


if __name__ == "__main__":
    print(HEADER)
    for each in cldr.languages():
        print(table_row(f"{each.name} ({each.code})", measure(each)))
