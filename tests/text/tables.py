# SPDX-License-Identifier: GPL-2.0-only
"""The driver's tables against Unicode's data, and its legibility against the manual's figures."""

import pathlib
import re
import string
import sys
import unicodedata
from collections.abc import Iterable

import cldr
import driver
import legibility

UNICODE = pathlib.Path("/usr/share/unicode")
MANUAL = pathlib.Path(sys.argv[1]).read_text(encoding="utf-8")
LISTED = ("ru", "uk", "sr", "el", "he", "yi", "ja", "pl", "vi")
# A numeral sign, the lunate sigma, and polytonic letters whose stand-ins have no diaeresis.
NO_PLAIN_CAPITAL = "\u0374\u03f2\u1fd2\u1fd3\u1fd7\u1fe2\u1fe3\u1fe7"
HEBREW_SHAPES = {"X": "ALEF", "n": "HET", "o": "SAMEKH", "y": "AYIN", "p": "QOF", "w": "SHIN"}

FIELDS = {chr(int(fields[0], 16)): fields for fields in
          (line.split(";") for line in (UNICODE / "UnicodeData.txt").read_text().splitlines())
          if fields[2] != "Cs" and fields[0] != "0000"}
PAIRS = {char: [chr(int(part, 16)) for part in fields[5].split()]
         for char, fields in FIELDS.items() if " " in fields[5] and "<" not in fields[5]}


def expect_none(name: str, faults: Iterable[object]) -> None:
    found = list(faults)
    print("not ok" if found else "ok", "-", name)
    for fault in found[:20]:
        print("#", ascii(fault))


def chain(char: str) -> list[str]:
    """The character and its stand-ins. A loop is cut off, and so does not end in ASCII."""
    chars = [char]
    while len(chars) < 8 and driver.stand_in(chars[-1]):
        chars.append(driver.stand_in(chars[-1]))
    return chars


def base_of(char: str) -> str:
    return base_of(PAIRS[char][0]) if char in PAIRS else char


def without_tone(char: str) -> str:
    parts = re.sub("[\u0300\u0301\u0303\u0309\u0323]", "", unicodedata.normalize("NFD", char))
    return unicodedata.normalize("NFC", parts)


def check_composition() -> None:
    marks = {mark for _, mark in PAIRS.values() if mark < "\u0400" or "\u3000" < mark < "\u3100"}
    bases = [char for char in FIELDS if char < "\u0530" or "\u1e00" <= char < "\u2300" or
             "\u3040" < char < "\u3100"]
    expect_none("every composition is Unicode's",
                ((base, mark) for base in bases for mark in marks
                 if (char := driver.compose(base, mark)) and PAIRS.get(char) != [base, mark]))
    expect_none("every letter with a pattern, and all voiced kana, can be composed",
                (char for char, pair in PAIRS.items() if driver.compose(*pair) != char and
                 (driver.pattern(char) or driver.in_rom("a00", char))))


def check_unicode() -> None:
    expect_none("every Greek and Cyrillic letter that can be shown has Unicode's capital",
                (char for char in FIELDS if cldr.script_of(char) in legibility.CASED and
                 char.isalpha() and driver.stand_in(char) and char not in NO_PLAIN_CAPITAL and
                 driver.capital(char) != legibility.in_capitals(char)))
    expect_none("no other letter changes its case",
                (char for char in FIELDS if char.isalpha() and driver.capital(char) != char and
                 cldr.script_of(char) not in legibility.CASED))
    expect_none("only marks, format controls and skin tones take no cell",
                (char for char, fields in FIELDS.items() if driver.is_zero_width(char) and
                 fields[2] not in ("Mn", "Me", "Cf", "Cc") and "FITZPATRICK" not in fields[1]))
    expect_none("an accented letter comes to the same ASCII as its base",
                (char for char in PAIRS if char.isalpha() and driver.stand_in(char) and
                 cldr.script_of(char) != "kana" and chain(char)[-1] != chain(base_of(char))[-1]))
    expect_none("every chain of stand-ins but Hebrew's ends in ASCII that all the ROMs have",
                (char for char in FIELDS if driver.stand_in(char) and
                 cldr.script_of(char) != "Hebrew" and
                 not all(driver.in_rom(rom, chain(char)[-1]) for rom in driver.ROMS)))
    expect_none("a Hebrew letter comes to a Latin one only if that has its shape",
                (char for char in map(chr, range(0x5d0, 0x5eb))
                 if chain(char)[-1] in string.ascii_letters and
                 HEBREW_SHAPES.get(chain(char)[-1]) != FIELDS[char][1].split()[-1]))
    expect_none("a Vietnamese letter with two marks falls back on that of its vowel",
                (char for char in map(chr, range(0x1ea0, 0x1efa))
                 if driver.stand_in(char) != without_tone(char)))
    expect_none("kana is the ROM's katakana of the same name",
                (char for char, fields in FIELDS.items() if "\u3041" <= char <= "\u30f6" and
                 "LETTER" in fields[1] and char not in "ゎゐゑゕゖヮヰヱヵヶ" and
                 unicodedata.name(driver.in_rom("a00", char)).split(" LETTER ")[1] !=
                 FIELDS[base_of(char)][1].split(" LETTER ")[1]))


def check_emoji() -> None:
    lines = (UNICODE / "emoji/emoji-test.txt").read_text(encoding="utf-8").splitlines()
    emoji = ["".join(chr(int(part, 16)) for part in line.split(";")[0].split())
             for line in lines if "qualified" in line and not line.startswith("#")]
    expect_none(f"lcdctl gives each of {len(emoji)} emoji one cell, also beside another",
                (each for each in emoji if driver.cells_taken(each + each) != 2))


def check_shapes() -> None:
    """lcdctl's likeness of the ROM's ASCII is the nearest thing to the ROM that there is."""
    plain = {driver.dots(chr(code)): chr(code) for code in range(0x21, 0x7f)}
    expect_none("no pattern has the dots of an ASCII character",
                (char for char in FIELDS if char > "~" and driver.pattern(char) in plain))

    section = MANUAL.split("| Kind | Patterns |")[1].split("\n\n")[0]
    expect_none("every sign that the manual lists has a pattern",
                (char for char in section if char > "~" and not driver.pattern(char)))


def check_languages(languages: list[cldr.Language]) -> None:
    display = driver.Display(legibility.ROM, 1, 8)
    expect_none(f"no letter of {len(languages)} alphabets is a question mark",
                ((language.code, char) for language in languages for char in language.alphabet
                 if not driver.is_zero_width(char) and display.show(char)[0] == "?"))

    tallies = {language.code: legibility.measure(language) for language in languages}
    expect_none("nor is any letter of their text, on a full screen, except in Hebrew",
                (language.code for language in languages if language.script != "Hebrew" and
                 any(size["?"] for size in tallies[language.code])))
    expect_none("no word of Greek or Cyrillic is in mixed case",
                (code for code, sizes in tallies.items() if any(size["mixed"] for size in sizes)))
    expect_none("95% of Russian and Greek letters have their own shape, small or capital",
                (code for code in ("ru", "el") for size in tallies[code]
                 if legibility.percent(size, "stand-in") > 5))

    if f"CLDR {cldr.version()}" not in MANUAL:
        print(f"ok - the manual's table # SKIP it is not for CLDR {cldr.version()}")
        return
    rows = legibility.summary(languages, tallies, LISTED)
    expect_none("the manual's table is what is measured",
                (row for row in rows if row not in MANUAL))


def check_scrolling(languages: list[cldr.Language]) -> None:
    runs = {(language.code, size): legibility.scroll(language, *size)
            for language in languages if language.code in ("ru", "el", "he")
            for size in ((1, 16), (2, 16), (4, 20))}
    expect_none("scrolling text never goes back from capitals to small letters",
                (run for run in runs.items() if run[1]["flips"] > 1))
    expect_none("a scrolling letter changes back less than once in 100 steps",
                (run for run in runs.items() if 100 * run[1]["reversals"] >= run[1]["steps"]))
    marquees = [runs[code, (1, 16)] for code in ("ru", "el")]
    expect_none("in a marquee of Russian or Greek, one changes at all less than once in 1000",
                (run for run in marquees if 1000 * run["changes"] >= run["steps"]))


LANGUAGES = cldr.languages()
check_composition()
check_unicode()
check_emoji()
check_shapes()
check_languages(LANGUAGES)
check_scrolling(LANGUAGES)
