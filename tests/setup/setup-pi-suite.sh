#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl setup on a likeness of a Raspberry Pi, and the next boot with the lines that it wrote.
. "$(dirname "$0")/pi.sh"

# boot TREE SCRIPT [ARGUMENT]
boot()
{
	guest_run -dtb "$DTS/$1.dtb" <<-EOJ
	$SETUP_LOAD
	sleep 1
	sh /tests/${*:2}
	EOJ
}

pi_guest setup-pi pi.dtso
boot pi edits-test.sh
boot pi pi-test.sh before | tee "$GUEST/console.log" | grep -v '^disk: '

sed -n 's/^disk: //p' "$GUEST/console.log" | base64 -d | tar -C "$ROOT" -x
boot_tree "$ROOT/boot/firmware/config.txt" "$DTS/rebooted.dtb"
boot rebooted pi-test.sh after

boot_tree "$ROOT/tests/format-1/config.txt" "$DTS/upgraded.dtb"
boot upgraded pi-test.sh upgraded
end_of_checks
