# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Additions to tests/harness/guest.sh for guests that run lcdctl and Debian's programs.
. "$(dirname "${BASH_SOURCE[0]}")/guest.sh"

LIBDIR=lib/aarch64-linux-gnu
USERSPACE_NEEDS=(make pkgconf ncurses-bin gcc-aarch64-linux-gnu libc6-dev-arm64-cross)

# guest_copy TREE PATH...: files or directories of TREE, at the same place in the guest.
guest_copy()
{
	(cd "$1" && cp -RLu --parents -t "$ROOT" "${@:2}")
}

# guest_add_libraries TREE FILE...: what these files load, and no more. A package's
# whole closure would take the guest seconds to unpack.
guest_add_libraries()
{
	local tree=$1 name dir

	for name in $(aarch64-linux-gnu-readelf -d "${@:2}" | sed -n 's/.*NEEDED.*\[\(.*\)]/\1/p'); do
		for dir in "$LIBDIR" "usr/$LIBDIR"; do
			if [ -e "$tree/$dir/$name" ] && [ ! -e "$ROOT/$dir/$name" ]; then
				guest_copy "$tree" "$dir/$name"
				guest_add_libraries "$tree" "$tree/$dir/$name"
			fi
		done
	done
	ln -sf aarch64-linux-gnu/ld-linux-aarch64.so.1 "$ROOT/lib"
}

# guest_add_binaries TREE PATH...
guest_add_binaries()
{
	local paths=("${@:2}")

	guest_copy "$@"
	guest_add_libraries "$1" "${paths[@]/#/$1/}"
}

# cross_make SUITE ARG...: make for arm64, in $CROSS_BUILD, against the libgpiod of that
# Debian release (1.6 in bookworm, 2.x in trixie), which is left in $GPIOD.
cross_make()
{
	local library=libgpiod2

	[ "$1" = bookworm ] || library=libgpiod3
	need "${USERSPACE_NEEDS[@]}"
	GPIOD=$("$HARNESS/debian.sh" unpack "$1" arm64 libgpiod-dev "$library" libfribidi{-dev,0} \
		libi2c{-dev,0})
	CROSS_BUILD=$BUILD/arm64-$1

	mkdir -p "$CROSS_BUILD"
	PKG_CONFIG_SYSROOT_DIR=$GPIOD PKG_CONFIG_LIBDIR=$GPIOD/usr/$LIBDIR/pkgconfig \
		flock "$CROSS_BUILD.lock" make -s -j"$JOBS" -C "$TOP" LCD44780_BUILD="$CROSS_BUILD" \
		CROSS_COMPILE=aarch64-linux-gnu- PKG_CONFIG=pkgconf CFLAGS='-O2 -Werror' "${@:2}" >&2
}

# What "make install-userspace" gives, and the parts of the C library that it loads.
guest_add_userspace()
{
	local libc

	cross_make bookworm DESTDIR="$ROOT" install-userspace
	libc=$("$HARNESS/debian.sh" unpack bookworm arm64 libc6 libc-bin)
	guest_add_libraries "$libc" "$ROOT/usr/local/bin/lcdctl"
	guest_add_libraries "$GPIOD" "$ROOT/usr/local/bin/lcdctl"
	guest_copy "$libc" usr/lib/locale/C.utf8 \
		"usr/$LIBDIR"/gconv/{gconv-modules,{UTF-16,UTF-32,CP1252,ISO8859-1}.so}
}

# guest_add_job SCRIPT: a script below tests/, and the helpers that it sources, in /tests.
guest_add_job()
{
	install -Dm644 -t "$ROOT/tests" "$HARNESS"/{tap,panel}.sh "$TOP/tests/$1"
}

# compile_overlay SOURCE: a file below tests/, to standard output.
compile_overlay()
{
	need device-tree-compiler
	dtc -q -I dts -O dtb "$TOP/tests/$1"
}
