# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Places and small helpers that every harness script needs.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# Downloads and kernels take minutes, so they outlive the checkout.
CACHE=${LCD44780_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcd44780}
BUILD=${LCD44780_BUILD:-$TOP/build}
JOBS=$(nproc)
export TOP CACHE BUILD JOBS

# A calling make's flags and variables must not leak into kernel builds.
unset MAKEFLAGS MFLAGS MAKELEVEL

say()
{
	echo "# $*" >&2
}

die()
{
	echo "error: $*" >&2
	exit 1
}

digest()
{
	sha256sum | cut -c1-12
}

# cached DIR COMMAND...: unless DIR is complete, empty it and run COMMAND.
cached()
{
	local dir=$1

	shift
	mkdir -p "$(dirname "$dir")"
	(
		flock 9
		[ -e "$dir/.complete" ] && exit
		rm -rf "$dir"
		mkdir "$dir"
		"$@" >&2
		touch "$dir/.complete"
	) 9>"$dir.lock"
}

# need PACKAGE...: install on this machine whichever are missing.
need()
{
	local package missing=() sudo=()

	for package; do
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	[ "$(id -u)" = 0 ] || sudo=(sudo)
	say "installing ${missing[*]}"
	mkdir -p "$CACHE"
	(
		flock 9
		"${sudo[@]}" apt-get -qq update
		"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
			apt-get -qq -o DPkg::Lock::Timeout=600 install --no-install-recommends \
			"${missing[@]}" >/dev/null
	) 9>"$CACHE/install.lock" >&2
}
