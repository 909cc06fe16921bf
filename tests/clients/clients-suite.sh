#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Debian's unmodified programs, set up with the manual's own lines, and the examples.
# The guest runs Debian's systemd and udev, so that the units and their sandboxes are real.
. "$(dirname "$0")/../harness/userland.sh"

# manual HEADING N: the Nth fenced block under that heading.
manual()
{
	awk -v heading="## $1" -v wanted="$2" '
		/^```/ { inside = !inside; blocks += inside && here; next }
		/^## / && !inside { here = $0 == heading }
		here && inside && blocks == wanted { print; found = 1 }
		END { exit !found }' "$TOP/Documentation/clients.md"
}

add_manual()
{
	mkdir "$ROOT/manual"
	manual 'The bridge' 1 >"$ROOT/manual/bridge"
	manual LCDproc 1 >"$ROOT/manual/LCDd.conf"
	manual lcd4linux 1 >"$ROOT/manual/lcd4linux.conf"
	manual 'Without the bridge' 1 >"$ROOT/manual/LCDd-curses.conf"
	manual 'Without the bridge' 2 >"$ROOT/manual/lcdproc-override.conf"
	manual 'Without the bridge' 3 >"$ROOT/manual/lcd4linux-vt100.conf"
	manual 'Without the bridge' 4 >"$ROOT/manual/socat"
	manual 'tput and curses' 1 >"$ROOT/manual/tput"
	manual 'tput and curses' 2 >"$ROOT/manual/curses"
	grep '^echo .*multi_intensity' "$TOP/Documentation/device.md" >"$ROOT/manual/colour"
}

add_programs()
{
	local drivers=("usr/$LIBDIR"/lcdproc/{curses,hd44780,linux_input}.so)

	guest_add_binaries "$debian" bin/{dash,setfacl} usr/sbin/lcd4linux \
		usr/bin/{evtest,socat,tput,watch}
	guest_copy "$debian" lib/systemd/system/lcd4linux.service

	# Not their closure, which has all of Perl.
	guest_copy "$("$HARNESS/debian.sh" unpack bookworm arm64 lcdproc lcdproc-extra-drivers)" \
		usr/sbin/LCDd "${drivers[@]}" lib/systemd/system/lcdproc.service
	guest_add_libraries "$debian" "${drivers[@]/#/$ROOT/}"
}

# systemd is the first process, and starts the harness's /init as its only service.
add_systemd()
{
	local libraries=("$debian/usr/$LIBDIR"/systemd/libsystemd-*.so)

	guest_copy "$debian" "${libraries[@]#"$debian/"}" lib/udev/rules.d/50-udev-default.rules \
		lib/systemd/system/{sysinit,basic,multi-user,shutdown}.target
	guest_add_libraries "$debian" "${libraries[@]}"
	guest_add_binaries "$debian" lib/systemd/systemd bin/{systemctl,udevadm}
	ln -s /bin/udevadm "$ROOT/lib/systemd/systemd-udevd"
	install -Dm644 "$TOP/packaging/udev.rules" "$ROOT/etc/udev/rules.d/60-lcd44780.rules"

	install -Dm644 -t "$ROOT/etc/systemd/system" "$TOP/tests/clients/job.service"
	mkdir -p "$ROOT"/{dev,proc,sys,run,tmp,var/tmp,var/lock}
	ln -s /run "$ROOT/var/run"
	# Without it this would be a first boot, which enables every unit.
	touch "$ROOT/etc/machine-id"
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/false \
		keyboard:x:1000:101::/:/bin/sh >"$ROOT/etc/passwd"
	printf '%s\n' root:x:0: tty:x:5: input:x:101: lcd:x:102: nogroup:x:65534: >"$ROOT/etc/group"
	GUEST_CMDLINE+=' rdinit=/lib/systemd/systemd systemd.unit=job.service systemd.show_status=no'
	GUEST_CMDLINE+=' systemd.log_level=warning systemd.default_standard_output=tty'
}

# Keys and colours need a device tree.
add_plate()
{
	local module

	for module in input/evdev leds/led-class-multicolor; do
		xz -dc "$KERNEL"/../../../lib/modules/*/kernel/drivers/$module.ko.xz \
			>"$ROOT/modules/${module#*/}.ko"
	done
	qemu-system-aarch64 "${GUEST_MACHINE[@]}" -nic none -display none -M dumpdtb="$GUEST/virt.dtb"
	compile_overlay clients/plate.dtso >"$GUEST/plate.dtbo"
	fdtoverlay -i "$GUEST/virt.dtb" -o "$GUEST/board.dtb" "$GUEST/plate.dtbo"
}

need xz-utils
guest_new clients stock
guest_add_modules
guest_add_userspace
for script in services bridge-test orders-test clients-test; do
	guest_add_job clients/$script.sh
done
cp "$CROSS_BUILD/userspace/lcd-status" "$ROOT/usr/local/bin"

debian=$("$HARNESS/debian.sh" closure bookworm arm64 acl dash evtest lcd4linux \
	 ncurses-bin procps socat systemd udev)
add_manual
add_programs
add_systemd
add_plate

guest_run -dtb "$GUEST/board.dtb" <<'EOJ'
ln -s /bin/find /usr/bin/find
/lib/systemd/systemd-udevd --daemon 2>/dev/null
sh /tests/bridge-test.sh
sh /tests/orders-test.sh
sh /tests/clients-test.sh
EOJ
