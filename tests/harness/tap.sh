# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Results for suites written in shell, on the host or in a guest.

# check NAME COMMAND...: passes if COMMAND does. Its output shows on failure.
check()
{
	local name="$1" output

	shift
	if output=$("$@" 2>&1); then
		echo "ok - $name"
	else
		echo "not ok - $name"
		echo "$output" | sed 's/^/# /'
	fi
}

# check_equal NAME EXPECTED ACTUAL
check_equal()
{
	if [ "$2" = "$3" ]; then
		echo "ok - $1"
	else
		echo "not ok - $1"
		printf 'expected:\n%s\nactual:\n%s\n' "$2" "$3" | sed 's/^/# /'
	fi
}
