#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A few seconds of "make fuzz", from a fixed seed and with no corpus but its own.
set -euo pipefail
. "$(dirname "$0")/../harness/common.sh"
. "$TOP/tests/harness/tap.sh"

runs=2000
export FUZZ_CORPUS=$BUILD/fuzz/seeded-corpus
rm -rf "$FUZZ_CORPUS"

fuzz()
{
	local output

	output=$("$TOP/tests/text/fuzz" 600 -seed=44780 -runs=$runs 2>&1) &&
		grep -q "^Done $runs runs" <<<"$output" && return
	tail -n 60 <<<"$output"
	return 1
}

check "$runs fuzzed streams leave the screen sound, however they are split" fuzz
end_of_checks
