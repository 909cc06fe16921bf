# SPDX-License-Identifier: GPL-2.0-only
"""Alphabets and everyday words in many languages, from Debian's unicode-cldr-core."""

import collections
import dataclasses
import html
import pathlib
import re
import unicodedata

COMMON = pathlib.Path("/usr/share/unicode/cldr/common")
SCRIPTS = {"LATIN": "Latin", "CYRILLIC": "Cyrillic", "GREEK": "Greek", "HEBREW": "Hebrew",
           "HIRAGANA": "kana", "KATAKANA": "kana", "KATAKANA-HIRAGANA": "kana"}


@dataclasses.dataclass
class Language:
    code: str
    name: str
    script: str
    alphabet: str
    phrases: list[str]


def version() -> str:
    return re.findall(r'cldrVersion CDATA #FIXED "(\d+)', _read("dtd/ldml.dtd"))[0]


def script_of(char: str) -> str:
    return SCRIPTS.get(unicodedata.name(char, "?").split()[0], "")


def _read(name: str) -> str:
    path = COMMON / name
    return path.read_text(encoding="utf-8") if path.exists() else ""


def _alphabet(main: str) -> str:
    found = re.search(r"<exemplarCharacters(?: draft=\S+)?>(.*?)<", main)
    text = re.sub(r"\\u(\w{4})", lambda m: chr(int(m[1], 16)), found[1] if found else "")
    text = re.sub(r"(\w)-(\w)", lambda m: "".join(map(chr, range(ord(m[1]), ord(m[2]) + 1))), text)
    return "".join(sorted({char for char in text + text.upper() if char.isalpha()}))


def _phrases(code: str, main: str) -> list[str]:
    """The names of emoji, which are everyday words; then of countries, languages and months."""
    found = re.findall(r'type="tts"[^>]*>([^<]+)', _read(f"annotations/{code}.xml"))
    found += re.findall(r"<(?:territory|language|month) type[^>/]*>([^<]{3,})", main)
    return [unicodedata.normalize("NFC", html.unescape(phrase)) for phrase in found]


def languages() -> list[Language]:
    """Those written in one of SCRIPTS. Of Japanese, only the phrases without kanji."""
    names = dict(re.findall(r'<language type="(\w+)">([^<]+)', _read("main/en.xml")))
    result = []

    for path in sorted((COMMON / "main").glob("*.xml")):
        code, base = path.stem, path.stem.split("_")[0]
        if not re.fullmatch("[a-z]{2,3}(_Latn|_Cyrl)?", code):
            continue
        main = _read(f"main/{code}.xml")
        alphabet, phrases = _alphabet(main), _phrases(code, main)
        if code == "ja":
            alphabet = "".join(filter(script_of, alphabet))
            phrases = [phrase for phrase in phrases if all(map(script_of, phrase))]
        if not alphabet or not phrases:
            continue
        script = collections.Counter(map(script_of, alphabet)).most_common(1)[0][0]
        if script:
            result.append(Language(code, names.get(base, code), script, alphabet, phrases))
    return result
