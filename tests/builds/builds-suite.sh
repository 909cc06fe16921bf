#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The modules build without a warning for every kernel and architecture that
# the project supports. Kbuild's plain command is run by DKMS, in the install suite.
set -euo pipefail
. "$(dirname "$0")/../harness/project.sh"

# Where the kernel exports what a driver like ours can call, and the option
# that builds each place.
places=(MODULES:{arch/arm64,init,kernel,lib,mm,'fs/*.c','drivers/base/*.c',drivers/char}
	SYSFS:fs/{sysfs,kernfs} DEBUG_FS:fs/debugfs OF:drivers/of PM:drivers/base/power
	GPIOLIB:'drivers/gpio/gpiolib*.c' I2C:'drivers/i2c/*.c' LEDS_CLASS:'drivers/leds/led-*.c'
	SPI_MASTER:drivers/spi/spi.c INPUT:'drivers/input/input*.c' CONFIGFS_FS:fs/configfs
	BACKLIGHT_CLASS_DEVICE:drivers/video/backlight/backlight.c REGULATOR:drivers/regulator)

# exports KERNEL: a pattern for each symbol that it would export once built.
exports()
(
	cd "$1/source"
	for place in "${places[@]}"; do
		grep -q "^CONFIG_${place%:*}=" "$1/.config" || continue
		# shellcheck disable=SC2086 # a place may be a glob
		grep -rhoP --include='*.[cS]' \
			'(EXPORT_\w*SYMBOL\w*|define_dev_printk_level)\(\K\w+(##)?' ${place#*:}
	done | sed 's/##/.*/'
)

build()
{
	"$TOP/tests/harness/modules.sh" "$1"
}

# A tree that is only prepared has no symbols for modpost to look ours up in.
build_and_link()
{
	local dir modules known missing

	dir=$(build "$1") || return
	mapfile -t modules < <(sed "s/\.k\?o$/.ko/; s|^[^/]|$dir/&|" "$dir/modules.order")
	known=$(exports "$("$TOP/tests/harness/kernel.sh" "$1")"
		aarch64-linux-gnu-nm -j --defined-only --extern-only "${modules[@]}")
	missing=$(aarch64-linux-gnu-nm -j --undefined-only "${modules[@]}") || return
	missing=$(grep -vxFf <(echo "$known") <<<"$missing" | grep -vxf <(grep -F '*' <<<"$known"))
	[ -z "$missing" ] || die "this kernel does not export: $missing"
}

check 'Linux 6.1 for x86-64' build x86
check 'Linux 6.12 for 32-bit arm' build armhf
check 'Linux 6.12 for arm64' build stock
check 'the newest Linux' build_and_link newest
check 'Linux 6.12 without I2C, LEDs, backlights or regulators' build_and_link minimal

# built KERNEL
built()
{
	sed 's|.*/||; s/\.k\?o$//' "$BUILD/modules/$1/modules.order" | sort
}

# for_dkms KERNEL: the modules that DKMS would look for.
for_dkms()
{
	kernel_source_dir=$("$TOP/tests/harness/kernel.sh" "$1") \
		bash -c '. "$0"; printf "%s\n" "${BUILT_MODULE_NAME[@]}"' "$TOP/packaging/dkms.conf" | sort
}

every=$(sed -n 's/^obj-.* \(lcd44780.*\)\.o$/\1/p' "$TOP"/driver/{,sim/}Kbuild | sort)
for kernel in x86 stock newest; do
	check_equal "$kernel: that was every module" "$every" "$(built $kernel)"
done
for kernel in x86 armhf minimal; do
	check_equal "$kernel: DKMS expects those that were built" "$(built $kernel)" "$(for_dkms $kernel)"
done

check 'a call to a removed function is caught' \
	fails_with 'implicit declaration.*no_llseek' with_faulty_driver removed \
	'void call(void); void call(void) { no_llseek(NULL, 0, 0); }' build_and_link newest
check 'a call into a missing subsystem is caught' \
	fails_with 'does not export: i2c_transfer' with_faulty_driver missing \
	'int i2c_transfer(void); int call(void); int call(void) { return i2c_transfer(); }' \
	build_and_link minimal
end_of_checks
