# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A guest that is like a Raspberry Pi: its labels, its overlays, and stand-ins for its tools.
. "$(dirname "${BASH_SOURCE[0]}")/root.sh"
. "$TOP/tests/devicetree/overlays.sh"

# pi_guest NAME SOURCE: that overlay of tests/setup makes $DTS/pi.dtb of QEMU's tree.
pi_guest()
{
	local libfdt

	overlays_new "$1"
	setup_guest "$1" bench
	virt_tree "setup/$2" "$DTS/pi.dtb"

	libfdt=$("$HARNESS/debian.sh" unpack bookworm arm64 libfdt-dev)
	aarch64-linux-gnu-gcc -O2 -static -I"$libfdt/usr/include" -o "$ROOT/usr/bin/apply" \
		"$TOP/tests/devicetree/apply.c" "$libfdt/usr/$LIBDIR/libfdt.a"
	aarch64-linux-gnu-gcc -O2 -Wall -Wextra -Werror -shared -fPIC -o "$ROOT/tests/saboteur.so" \
		"$TOP/tests/setup/saboteur.c"
	install -t "$ROOT/usr/bin" "$TOP/tests/setup/dtoverlay"
	ln -s dtoverlay "$ROOT/usr/bin/dtparam"
	dtc -q -@ -o "$ROOT/tests/dtparam.dtbo" "$TOP/tests/setup/dtparam.dtso"
	install -Dm644 -t "$ROOT/boot/firmware/overlays" "$DTS"/lcd44780*.dtbo
	cp -r "$TOP/tests/setup/format-1" "$ROOT/tests"
}

# boot_tree CONFIG OUTPUT: the tree that the firmware makes of $DTS/pi.dtb and that config.txt.
boot_tree()
{
	local lines

	mapfile -t lines < <(sed -zE 's/\ndtparam=/,/g' "$1" | sed -n 's/^dtoverlay=lcd44780/lcd44780/p')
	printf '# %s\n' "${lines[@]}"
	apply "$DTS/pi.dtb" "$2" "${lines[@]}"
}
