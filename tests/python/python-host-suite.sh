#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The Python module with no display: installing it, and its idea of a cell beside the driver's.
set -euo pipefail
. "$(dirname "$0")/../harness/project.sh"

need make gcc libc6-dev python3 python3-pip python3-setuptools python3-wheel
PATH=/usr/bin:$PATH
export PYTHONDONTWRITEBYTECODE=1
work=$BUILD/python
source=$TOP/userspace/python

# With Debian's setuptools, so that it needs no network.
pip_installs()
{
	python3 -m pip install -q --no-index --no-build-isolation --no-compile \
		--target "$work/site" "$work/clone" &&
		diff -r -x __pycache__ "$source/lcd44780" "$work/site/lcd44780"
}

python_can_find_it()
{
	local path

	make -s -C "$work/clone" -f userspace/python/python.mk install-python DESTDIR="$work/a stage"
	path=$(python3 -I -c 'import sys; print(*(sys.argv[1] + p for p in sys.path), sep=":")' \
	       "$work/a stage")
	env -u PYTHONDONTWRITEBYTECODE PYTHONPATH="$path" python3 -S -c 'import lcd44780'
}

uninstalls()
{
	make -s -C "$work/clone" -f userspace/python/python.mk uninstall-python \
		DESTDIR="$work/a stage" || return
	! find "$work/a stage" -name lcd44780 -o ! -type d | grep .
}

# The driver refuses a whole frame for one character that has no width.
every_character_suits_a_frame()
{
	gcc -shared -fPIC -fshort-wchar -I"$TOP/userspace/shim" -o "$work/unicode.so" \
		"$TOP"/driver/text/unicode*.c || return
	PYTHONPATH=$source python3 - "$work/unicode.so" <<-'EOP'
	import ctypes, sys
	from lcd44780._text import cells
	has_no_width = ctypes.CDLL(sys.argv[1]).lcd44780_is_zero_width
	has_no_width.restype = ctypes.c_bool
	sent = set(map(ord, cells(" ".join(map(chr, range(sys.maxunicode + 1))))))
	refused = [hex(ch) for ch in sent if ch < 0x20 or ch == 0x7F or has_no_width(ch)]
	assert len(sent) > 100000 and not refused, refused
	EOP
}

rm -rf "$work"
copy_project "$work/clone"
check 'pip installs every file from a clone' pip_installs
check_equal "pip's version is the project's" \
	"$(sed -n '1s/.*(\(.*\)).*/lcd44780-\1.dist-info/p' "$TOP/debian/changelog")" \
	"$(basename "$work"/site/*.dist-info)"
check 'make installs it where Python looks' python_can_find_it
check 'and uninstalls it, with what Python compiled' uninstalls
check 'every character suits a frame' every_character_suits_a_frame
end_of_checks
