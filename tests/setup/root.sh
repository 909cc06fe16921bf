# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What the suites of setup and selftest put in their guests.
. "$(dirname "${BASH_SOURCE[0]}")/../harness/userland.sh"

# The bench kernel's configuration leaves this module out.
build_i2c_dev()
{
	cp "$("$HARNESS/kernel.sh" source)/drivers/i2c/i2c-dev.c" "$1"
	echo 'obj-m := i2c-dev.o' >"$1/Kbuild"
	make -s -C "$KERNEL" M="$1" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- modules
}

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
	local extras

	guest_new "$@"
	guest_add_modules
	guest_add_userspace
	guest_add_packages device-tree-compiler
	add_setup_tests aarch64-linux-gnu-gcc

	extras=$CACHE/i2c-dev/${KERNEL##*/}
	cached "$extras" build_i2c_dev "$extras"
	cp "$extras/i2c-dev.ko" "$ROOT/modules"
}

# shellcheck disable=SC2034 # for the suites' jobs
SETUP_LOAD="$GUEST_LOAD
insmod /modules/lcd44780-configfs.ko
insmod /modules/i2c-dev.ko
mkdir -p /etc"
