#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Build the modules for one of kernel.sh's kernels with W=1, failing on any
# warning, and print the directory that holds them.
set -euo pipefail
shopt -s inherit_errexit
here=$(cd "$(dirname "$0")" && pwd)
. "$here/common.sh"

flavour=$1
dir=$BUILD/modules/$flavour

case $flavour in
armhf) arch=arm triplet=arm-linux-gnueabihf ;;
x86) arch=x86 triplet=x86_64-linux-gnu ;;
*) arch=arm64 triplet=aarch64-linux-gnu ;;
esac
command -v "$triplet-gcc" >/dev/null || need "gcc-${triplet/_/-}"
need make libelf1

# Debian's modpost for 32-bit targets has the structure sizes of its 64-bit host.
build_modpost()
{
	need gcc libc6-dev bc bison flex
	make -s -C "$("$here/kernel.sh" source)" O="$CACHE/modpost-$arch" ARCH="$arch" \
		CROSS_COMPILE="$triplet-" tinyconfig prepare0 >/dev/null
}

options=(ARCH="$arch" CROSS_COMPILE="$triplet-" CC="$triplet-gcc" W=1 KCFLAGS=-Werror
	 CONFIG_DEBUG_INFO_BTF_MODULES=)
case $flavour in
armhf)
	cached "$CACHE/modpost-$arch" build_modpost
	options+=(MODPOST="$CACHE/modpost-$arch/scripts/mod/modpost")
	;;
debug | bench | oldest) options+=(LCD44780_TESTS=y) ;;
# These trees are prepared but not built, so they export no symbols to link with.
newest | minimal) options+=(KBUILD_MODPOST_WARN=1) ;;
esac

kernel=$("$here/kernel.sh" "$flavour")
mkdir -p "$dir"
exec 9>"$dir.lock"
flock 9

# Kbuild before 6.13 writes beside the sources, so it gets a tree of links.
find "$dir" -xtype l -delete
cp -rsn "$TOP"/{Kbuild,driver,tests} "$dir"

if ! make -s -j"$JOBS" -C "$kernel" M="$dir" "${options[@]}" modules >"$dir.log" 2>&1; then
	cat "$dir.log" >&2
	die "the modules do not build for the $flavour kernel"
fi
echo "$dir"
