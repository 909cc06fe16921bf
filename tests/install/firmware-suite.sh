#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What installing decides, on small trees that are laid out as each system's.
set -euo pipefail
. "$(dirname "$0")/../harness/project.sh"
. "$TOP/tests/devicetree/overlays.sh"

overlays_new firmware
work=$BUILD/firmware
root=$work/root

# new_system FILE...: a tree with these empty files.
new_system()
{
	rm -rf "$root"
	mkdir -p "$root"
	for file; do
		install -Dm644 /dev/null "$root/$file"
	done
}

install_driver()
{
	make -s -C "$TOP" BUILD="$DTS" DESTDIR="$root" "${1:-install}-driver"
}

# Where on the boot partition the I2C overlay is.
places()
{
	(cd "$root" && find boot -name lcd44780-i2c.dtbo -printf '%h\n' | sort | xargs)
}

configs()
{
	"$TOP/packaging/boot-overlays" configs "$root" | xargs
}

# in_root: a command or hook on standard input, with its paths moved into the tree.
in_root()
{
	sed "s|/usr/local/share|$root&|g; s|overlays copy|& $root|" | sh -e
}

# run_hooks DIR: as a kernel's package does.
run_hooks()
{
	for hook in $(run-parts --list "$root/etc/$1"); do
		in_root <"$hook"
	done
}

# on_pi MODEL BITS KERNEL: what check-system says there.
on_pi()
{
	mkdir -p "$work/bin" "$root/proc/device-tree" "$root/lib/modules/$3"
	printf 'Raspberry Pi %s Rev 1.1\0' "$1" >"$root/proc/device-tree/model"
	echo "echo $2" >"$work/bin/getconf"
	echo "[ \$1 = -r ] && echo $3 || echo aarch64" >"$work/bin/uname"
	chmod +x "$work"/bin/*
	PATH=$work/bin:$PATH LCD44780_ROOT=$root "$TOP/packaging/check-system" 2>&1 |
		grep -oE '64-bit image|arm_64bit=0' | xargs
	echo "status ${PIPESTATUS[0]}"
}

rm -rf "$work"
v8=6.12.47+rpt-rpi-v8
new_system boot/firmware/kernel{,7,8}.img
check_equal '32-bit trixie on a Pi 4: only the 64-bit image will do' $'64-bit image\nstatus 1' \
	"$(set +e; on_pi '4 Model B' 32 $v8)"
touch "$root/boot/firmware/kernel7l.img"
check_equal '32-bit bookworm on a Pi 4: or its 32-bit kernel' $'64-bit image arm_64bit=0\nstatus 1' \
	"$(set +e; on_pi '4 Model B' 32 $v8)"
check_equal 'a Pi 5 has no 32-bit kernel' $'64-bit image\nstatus 1' \
	"$(set +e; on_pi '5 Model B' 32 $v8)"
check_equal 'the 64-bit system passes' $'\nstatus 0' "$(set +e; on_pi '5 Model B' 64 $v8)"
mkdir "$root/lib/modules/$v8/build"
check_equal 'so does a kernel with its headers' $'\nstatus 0' "$(set +e; on_pi '4 Model B' 32 $v8)"

new_system boot/config.txt boot/firmware/{config.txt,overlays/README}
install_driver
check_equal 'Raspberry Pi OS: not beside the stub of config.txt' boot/firmware/overlays "$(places)"
check_equal '... which is not the file to edit' /boot/firmware/config.txt "$(configs)"

new_system boot/config.txt
printf '[pi5]\r\na=1\r\n[all]\r\ninclude userconfig.txt \r\n' >"$root/boot/config.txt"
check_equal "Volumio: a line goes in the user's file" /boot/userconfig.txt "$(configs)"
sed -i '/all/d' "$root/boot/config.txt"
check_equal '... unless only one model reads that' /boot/config.txt "$(configs)"

new_system boot/vmlinuz
install_driver
check_equal 'a PC gets none' '' "$(places)$(configs)"

new_system boot/firmware/{config.txt,{current,old}/overlays/README}
printf '[all]\r\nos_prefix=current/\r\n[tryboot]\r\nos_prefix=new/\r\n' >"$root/boot/firmware/config.txt"
install_driver
check_equal 'Ubuntu: under os_prefix' boot/firmware/current/overlays "$(places)"
both='boot/firmware/current/overlays boot/firmware/new/overlays'
install -D /dev/null "$root/boot/firmware/new/overlays/README"
run_hooks kernel/postinst.d
check_equal "Ubuntu: a kernel's hook puts them in the set to be tried" "$both" "$(places)"
rm "$root"/boot/firmware/new/overlays/*.dtbo
sed -n 's/^ExecStop=//p' "$root/usr/lib/systemd/system/lcd44780-overlays.service" | in_root
check_equal 'Ubuntu: so does shutting down, if flash-kernel ran later' "$both" "$(places)"
install_driver uninstall
check_equal 'Ubuntu: uninstalling takes them from both' '' "$(places)"

new_system boot/firmware/{config.txt,mine/kernel8.img}
echo os_prefix=mine/ >"$root/boot/firmware/config.txt"
install_driver
check_equal 'an os_prefix with no README shares the overlays' boot/firmware/overlays "$(places)"

new_system boot/firmware/{config.txt,overlays/README} etc/kernel/postrm.d/zzz-remove-old-files
echo "rm -r $root/boot/firmware/overlays" >"$root/etc/kernel/postrm.d/zzz-remove-old-files"
install_driver
run_hooks kernel/postrm.d
check_equal 'Armbian: they outlast the hook that deletes them' boot/firmware/overlays "$(places)"

new_system boot/firmware/config.txt
echo '# /etc/default/raspi-firmware, /etc/default/raspi-firmware-custom or' \
	>"$root/boot/firmware/config.txt"
install_driver
check_equal 'Debian: the overlays get a directory' boot/firmware/overlays "$(places)"
check_equal 'Debian: a line must also go in the file that config.txt is made from' \
	'/boot/firmware/config.txt /etc/default/raspi-firmware-custom' "$(configs)"

dtc -q -o "$root/boot/firmware/bcm2837-rpi-3-b.dtb" <<<'/dts-v1/; / { };'
run_hooks kernel/postinst.d
check "Debian: the upstream kernel's trees get their own I2C overlay" \
	cmp "$DTS/upstream/lcd44780-i2c.dtbo" "$root/boot/firmware/overlays/lcd44780-i2c.dtbo"
cp "$DTS/base.dtb" "$root/boot/firmware/bcm2710-rpi-3-b.dtb"
run_hooks kernel/postinst.d
check "Raspberry Pi's trees get the usual one" \
	cmp "$DTS/lcd44780-i2c.dtbo" "$root/boot/firmware/overlays/lcd44780-i2c.dtbo"

# answer_offer REPLY: what the end of "make install" runs on a terminal.
answer_offer()
{
	echo 'echo "ran lcdctl $*"; exit 1' | install -D /dev/stdin "$work/bin/lcdctl"
	{ sed -n '/^offer_setup()/,/^}/p' "$TOP/packaging/setup"; echo "offer_setup $work; echo ran on"; } >"$work/offer"
	echo "$1" | script -qec "bash -e $work/offer" /dev/null | grep -o 'ran [a-z ]*' | xargs
}

check_equal 'Enter takes the offer of setup, and the install survives its failure' \
	'ran lcdctl setup ran on' "$(answer_offer '')"
check_equal 'n declines it' 'ran on' "$(answer_offer n)"

# Yocto's module class runs these two, with its own directories.
copy_project "$work/yocto"
kernel=$("$TOP/tests/harness/kernel.sh" minimal)
yocto=(make -s -j"$JOBS" -C "$work/yocto" KERNEL_SRC="$kernel" ARCH=arm64
       CROSS_COMPILE=aarch64-linux-gnu- KBUILD_MODPOST_WARN=1)
check 'Yocto: a plain make builds the modules' "${yocto[@]}"
check 'Yocto: modules_install' "${yocto[@]}" MODLIB="$work/image" DEPMOD=echo modules_install
check 'Yocto: they are in the image' compgen -G "$work/image/*/driver/lcd44780-gpio.ko"
check 'CROSS_COMPILE builds for the target' \
	"${yocto[@]}" BUILD="$work/cross" "$work/cross/userspace/lcd-status"
check_equal '... which is arm64' AArch64 \
	"$(readelf -h "$work/cross/userspace/lcd-status" | sed -n 's/ *Machine: *//p')"
end_of_checks
