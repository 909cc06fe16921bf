# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Results for suites written in shell, on the host or in a guest.
#
# A script that sources this ends by calling end_of_checks. tests/run fails the suite if that
# call is never reached, or if a shell did not find a command, such as a misspelt check.

[ -n "${checks_begun:-}" ] || echo "# checks begin: ${0##*/}"
checks_begun=yes

end_of_checks()
{
	echo "# checks end: ${0##*/}"
}

# check NAME COMMAND...: passes if COMMAND does. Its output shows on failure.
check()
{
	local name="$1" said

	shift
	if said=$("$@" 2>&1); then
		echo "ok - $name"
		# A misspelt name in COMMAND need not fail it, so tests/run must get to see this.
		case $said in
		*' not found'*) echo "$said" | sed -n '/ not found/s/^/# /p' ;;
		esac
	else
		echo "not ok - $name"
		echo "$said" | sed 's/^/# /'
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
