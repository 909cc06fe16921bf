#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl setup on a likeness of a Raspberry Pi, and the next boot with the lines that it wrote.
. "$(dirname "$0")/root.sh"
. "$TOP/tests/devicetree/overlays.sh"

overlays_new setup-pi
setup_guest setup-pi bench
qemu-system-aarch64 "${GUEST_MACHINE[@]}" -nic none -display none -M dumpdtb="$DTS/virt.dtb"
dtc -q -@ -o "$DTS/pi.dtbo" "$TOP/tests/setup/pi.dtso"
fdtoverlay -i "$DTS/virt.dtb" -o "$DTS/pi.dtb" "$DTS/pi.dtbo"

guest_run -dtb "$DTS/pi.dtb" <<EOJ | tee "$GUEST/console.log" | grep -v '^disk: '
$SETUP_LOAD
sh /tests/pi-test.sh before
EOJ

sed -n 's/^disk: //p' "$GUEST/console.log" | base64 -d | tar -C "$ROOT" -x
mapfile -t lines < <(sed -zE 's/\ndtparam=/,/g' "$ROOT/boot/firmware/config.txt" |
		     sed -n 's/^dtoverlay=lcd44780/lcd44780/p')
printf '# %s\n' "${lines[@]}"
apply "$DTS/pi.dtb" "$DTS/rebooted.dtb" "${lines[@]}"

guest_run -dtb "$DTS/rebooted.dtb" <<EOJ
$SETUP_LOAD
sleep 1
sh /tests/pi-test.sh after
EOJ
end_of_checks
