#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# tests/run fails a shell test that slips, in each shell that the tests use.
set -euo pipefail
. "$(dirname "$0")/project.sh"

need busybox
work=$BUILD/harness

# verdict SHELL LINE...: how tests/run judges a test that has these lines after a good check.
verdict()
{
	rm -rf "$work"
	mkdir -p "$work/tests/subject"
	cp -r "$TOP"/tests/{run,harness} "$work/tests"
	printf '%s\n' ". $TOP/tests/harness/tap.sh" 'check first true' "${@:2}" >"$work/test.sh"
	printf '#!/bin/sh\n%s %s\ntrue\n' "$1" "$work/test.sh" >"$work/tests/subject/slip-suite.sh"
	chmod +x "$work/tests/subject/slip-suite.sh"
	LCD44780_BUILD=$work/build "$work/tests/run" slip | sed -n '$s/.*, //p' || true
}

# shellcheck disable=SC2016 # the lines are for the shell under test
for shell in bash dash 'busybox sh'; do
	check_equal "$shell: a sound test passes" '0 failed' "$(verdict "$shell" end_of_checks)"
	check_equal "$shell: one that stops early fails" '1 failed' \
		"$(verdict "$shell" 'exit 0' end_of_checks)"
	check_equal "$shell: so does a misspelt check" '1 failed' \
		"$(verdict "$shell" 'check_eqaul name a a' end_of_checks)"
	check_equal "$shell: ... a misspelt source of an empty result" '1 failed' \
		"$(verdict "$shell" 'check_equal name "" "$(glas)"' end_of_checks)"
	check_equal "$shell: ... and a misspelt command that is meant to fail" '1 failed' \
		"$(verdict "$shell" 'dark() { ! is_litt; }' 'check name dark' end_of_checks)"
done
end_of_checks
