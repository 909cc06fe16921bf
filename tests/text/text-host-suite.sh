#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The character tables against Unicode's data, and CLDR's languages through the renderer.
. "$(dirname "$0")/library.sh"

need unicode-data unicode-cldr-core
build_library text-host
python3 "$TOP/tests/text/tables.py" "$TOP/Documentation/characters.md"
