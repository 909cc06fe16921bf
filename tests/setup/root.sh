# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What the suites of setup and selftest put in their guests.
. "$(dirname "${BASH_SOURCE[0]}")/../harness/userland.sh"

# add_setup_tests COMPILER
add_setup_tests()
{
	install -Dm644 -t "$ROOT/tests" "$HARNESS"/{tap,panel}.sh \
		"$TOP"/tests/setup/{helpers,person,*-test}.sh
	"$1" -O2 -Wall -Wextra -Werror -static -o "$ROOT/usr/bin/terminal" "$TOP/tests/setup/terminal.c"
}

# setup_guest NAME KERNEL
setup_guest()
{
	guest_new "$@"
	guest_add_modules
	guest_add_userspace
	guest_add_packages device-tree-compiler
	add_setup_tests aarch64-linux-gnu-gcc
}

# shellcheck disable=SC2034 # for the suites' jobs
SETUP_LOAD="$GUEST_LOAD
insmod /modules/lcd44780-configfs.ko
insmod /modules/i2c-mux-pca954x.ko
mkdir -p /etc"
