# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For a guest whose kernel's configuration leaves out a driver that a test needs.

build_kernel_modules()
{
	local dir=$1 names=("${@:2}")

	(cd "$("$HARNESS/kernel.sh" source)" && cp "${@:2}" "$dir")
	printf '%s\n' "${names[@]##*/}" | sed -n 's/\(.*\)\.c$/obj-m += \1.o/p' >"$dir/Kbuild"
	make -s -j"$JOBS" -C "$KERNEL" M="$dir" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
		CC=aarch64-linux-gnu-gcc CONFIG_DEBUG_INFO_BTF_MODULES= modules
}

# guest_add_kernel_modules FILE...: of the kernel's source. Each .c file becomes a module.
guest_add_kernel_modules()
{
	local dir

	dir=$CACHE/extra-modules/${KERNEL##*/}-$(echo "$@" | digest)
	cached "$dir" build_kernel_modules "$dir" "$@"
	cp "$dir"/*.ko "$ROOT/modules"
}
