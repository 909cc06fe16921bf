#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The Python module with no display: installing it, and its idea of a cell beside the driver's.
set -euo pipefail
. "$(dirname "$0")/../harness/project.sh"

need make git gcc libc6-dev python3 python3-pip python3-setuptools python3-wheel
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

wheel_is_whole()
{
	python3 -m pip wheel -q --no-index --no-build-isolation -w "$work/wheel" "$work/clone" &&
		python3 -m zipfile -e "$work"/wheel/*.whl "$work/wheel" &&
		grep -q 'GNU GENERAL PUBLIC' "$work"/wheel/*.dist-info/{,licenses/}{COPYING,LICENSE}* -s &&
		grep -q 'python3 -m lcd44780' "$work"/wheel/*.dist-info/METADATA
}

# launches DIRECTORY
launches()
{
	PYTHONPATH=$1 python3 -m lcd44780 --help | grep 'SCRIPT \[ARG'
}

installs_from_git()
{
	git -C "$work/clone" init -q &&
		git -C "$work/clone" add pyproject.toml userspace/python Documentation/python.md &&
		git -C "$work/clone" -c user.name=test -c user.email=test@localhost commit -qm test &&
		python3 -m pip install -q --no-index --no-build-isolation --target "$work/git" \
			"git+file://$work/clone" &&
		launches "$work/git"
}

# ioctl_on MACHINE: GET_MODES, SET_OFFSET and HOME there.
ioctl_on()
{
	PYTHONPATH=$source python3 -c 'import os, sys, types
os.uname = lambda: types.SimpleNamespace(machine=sys.argv[1])
from lcd44780._abi import *
print(*(hex(request.number) for request in (GET_MODES, SET_OFFSET, HOME)))' "$1"
}

# The same by the kernel's own headers for that architecture.
ioctl_in_kernel()
{
	local linux

	linux=$("$TOP/tests/harness/kernel.sh" source)
	install -D "$linux/arch/$1/include/uapi/asm/ioctl.h" "$work/$1/asm/ioctl.h"
	gcc -x c -o "$work/ioctl" -I"$work/$1" -include "$TOP/driver/include/uapi/linux/lcd44780.h" \
		- <<-'EOC' && "$work/ioctl"
	int printf(const char *, ...);
	int main(void)
	{
		printf("%#x %#x %#x\n", (int)LCD44780_GET_MODES, (int)LCD44780_SET_OFFSET,
		       (int)LCD44780_HOME);
	}
	EOC
}

rm -rf "$work"
copy_project "$work/clone"
check 'pip installs every file from a clone' pip_installs
check_equal "pip's version is the project's" \
	"$(sed -n '1s/.*(\(.*\)).*/lcd44780-\1.dist-info/p' "$TOP/debian/changelog")" \
	"$(basename "$work"/site/*.dist-info)"
check 'the wheel has the licence and a readme' wheel_is_whole
check '... and the launcher' launches "$work/wheel"
check 'so has an install from a git URL' installs_from_git
for machine in mips:mips64 powerpc:ppc64le; do
	check_equal "the ioctls' numbers on ${machine#*:}" "$(ioctl_in_kernel "${machine%:*}")" \
		"$(ioctl_on "${machine#*:}")"
done
check 'make installs it where Python looks' python_can_find_it
check 'and uninstalls it, with what Python compiled' uninstalls
check 'every character suits a frame' every_character_suits_a_frame
end_of_checks
