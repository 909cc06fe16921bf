# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# In place of guest.sh, for a PC with Debian's stock kernel and no device tree.
. "$(dirname "${BASH_SOURCE[0]}")/guest.sh"

# pc_new NAME [MODULE...]: a root in which /sbin/modprobe finds our modules, and those of the kernel.
pc_new()
{
	local modules name

	need qemu-system-x86 kmod
	guest_new "$1" x86
	cp "$("$HARNESS/debian.sh" unpack bookworm amd64 busybox-static)/bin/busybox" "$ROOT/bin"

	# Busybox's modprobe knows no soft dependencies.
	tar -C "$("$HARNESS/debian.sh" closure bookworm amd64 kmod)" -c --exclude=./usr/share \
		--exclude=gconv . | tar -C "$ROOT" -x
	modules=$ROOT/lib/modules/$(<"$KERNEL/release")
	mkdir -p "$modules"
	find "$("$HARNESS/modules.sh" x86)" -name '*.ko' -exec cp -t "$modules" {} +
	for name in "${@:2}"; do
		find "$KERNEL/../../../lib/modules" -name "$name.ko" -exec cp -t "$modules" {} +
	done
	touch "$modules"/modules.{order,builtin,builtin.modinfo}
	/sbin/depmod -b "$ROOT" "${modules##*/}"
}

guest_pack()
{
	cat >"$ROOT/job"
	(cd "$ROOT" && find . | cpio --quiet -o -H newc -R 0:0) >"$GUEST/initramfs"
	QEMU=(qemu-system-x86_64 -m 256M -display none -monitor none -nic none -vga none -no-reboot
	      -kernel "$(guest_image)" -initrd "$GUEST/initramfs"
	      -append 'console=ttyS0 loglevel=5 panic=-1 mitigations=off cryptomgr.notests')
}
