#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Make a kernel tree that modules can be built against, and print its path.
#
#   debug, bench   6.12 for QEMU's arm64 virt machine, with and without checks
#   stock          Debian's 6.12 for arm64: headers, Image, Pi 3 tree, modules
#   oldest         the same of Debian's 6.1
#   armhf, x86     Debian's headers: 6.12 for 32-bit arm, 6.1 for x86-64
#   newest         the latest source in backports, for arm64, prepared only
#   minimal        6.12 with GPIO but no I2C, LEDs, backlight or regulators
#   source         the 6.12 source itself
set -euo pipefail
shopt -s inherit_errexit
here=$(cd "$(dirname "$0")" && pwd)
. "$here/common.sh"

host_arch=$(dpkg --print-architecture)

unpack_source()
{
	local package

	package=$("$here/debian.sh" unpack "$1" "$host_arch" "$2")
	tar -xf "$package/usr/src/$2.tar.xz" -I 'xz -T0' -C "$3" --strip-components=1
	rm -r "$package"
}

# source_tree SUITE PACKAGE
source_tree()
{
	cached "$CACHE/source/$2" unpack_source "$1" "$2" "$CACHE/source/$2"
	echo "$CACHE/source/$2"
}

# compile SOURCE CONFIG TARGET...
compile()
{
	local kmake=(make -s -C "$1" O="$dir" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
	local lost

	say "building the $flavour kernel"
	"${kmake[@]}" tinyconfig >/dev/null
	echo "$2" >>"$dir/.config"
	"${kmake[@]}" olddefconfig >/dev/null 2>&1
	if lost=$(grep ^CONFIG <<<"$2" | grep -vxFf "$dir/.config"); then
		die "Kconfig dropped: $lost"
	fi
	"${kmake[@]}" -j"$JOBS" "${@:3}"
}

# from_source SUITE PACKAGE CONFIG TARGET...
from_source()
{
	local source

	need make gcc libc6-dev gcc-aarch64-linux-gnu bc bison flex xz-utils
	source=$(source_tree "$1" "$2")
	dir=$CACHE/kernel/$flavour-$({ head -5 "$source/Makefile"; echo "$3"; } | digest)
	cached "$dir" compile "$source" "${@:3}"
}

# unpack_headers ARCH METAPACKAGE: headers for ARCH beside build tools for this machine.
unpack_headers()
{
	local series headers image depends common kbuild part

	# While a new kernel awaits its signature, the metapackage names headers that have gone.
	series=$("$here/debian.sh" apt bookworm "$1" apt-cache depends "$2" |
		 grep -o 'linux-headers-[0-9]*\.[0-9]*\.' | tail -1)
	headers=$("$here/debian.sh" apt bookworm "$1" apt-cache pkgnames "$series" |
		  grep "[0-9]-${2##*-}\$" | sort -V | tail -1)
	depends=$("$here/debian.sh" apt bookworm "$1" apt-cache depends "$headers")
	image=${headers/headers/image}
	[[ $depends != *"<$image>"* ]] || image+=-unsigned
	common=$(grep -o 'linux-headers-.*-common' <<<"$depends")
	kbuild=$(grep -o 'linux-kbuild-.*' <<<"$depends")

	for part in "$1 $headers $common" "$host_arch $kbuild" \
		    ${3:+"$1 $image"}; do
		# shellcheck disable=SC2086 # an architecture and its packages
		part=$("$here/debian.sh" unpack bookworm $part)
		cp -al "$part"/* "$dir"
		rm -r "$part"
	done
	sed -i "s|/usr/src|$dir/usr/src|" "$dir/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$dir/build"
	echo "${headers#linux-headers-}" >"$dir/usr/src/$headers/release"
}

# from_packages ARCH METAPACKAGE [with-image]
from_packages()
{
	dir=$CACHE/kernel/$2
	cached "$dir" unpack_headers "$@"
	dir=$(realpath "$dir/build")
}

flavour=${1:-}
case $flavour in
source)
	need xz-utils
	dir=$(source_tree bookworm linux-source-6.12)
	;;
debug)
	from_source bookworm linux-source-6.12 "$(cat "$here"/{base,debug}.config)" Image modules
	;;
bench)
	from_source bookworm linux-source-6.12 "$(cat "$here"/{base,bench}.config)" Image modules
	;;
minimal)
	from_source bookworm linux-source-6.12 "$(printf 'CONFIG_%s=y\n' MODULES GPIOLIB)" \
		modules_prepare
	;;
newest)
	newest=$("$here/debian.sh" apt trixie-backports "$host_arch" apt-cache pkgnames linux-source- |
		 sort -V | tail -1)
	from_source trixie-backports "$newest" \
		"$(printf 'CONFIG_%s=y\n' MODULES PRINTK SYSFS DEBUG_FS GPIOLIB I2C NEW_LEDS \
			  LEDS_CLASS BACKLIGHT_CLASS_DEVICE REGULATOR SUSPEND COMPAT SPI INPUT \
			  LEDS_CLASS_MULTICOLOR CONFIGFS_FS)" modules_prepare
	;;
stock)
	from_packages arm64 linux-headers-6.12-arm64 with-image
	;;
oldest)
	from_packages arm64 linux-headers-arm64 with-image
	;;
armhf)
	from_packages armhf linux-headers-6.12-armmp
	;;
x86)
	from_packages amd64 linux-headers-amd64 with-image
	;;
*)
	die "unknown kernel '$flavour'"
	;;
esac
echo "$dir"
