#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The shipped overlay on an emulated Raspberry Pi 3 with Debian's kernel, judged
# by what reaches the SoC's GPIO registers. A second, plain "hit,hd44780" node
# shows which driver wins when the kernel's own is there too.
# Before that, the overlays are applied to the trees that Debian ships for the Pi 3 and 4.
. "$(dirname "$0")/../harness/userland.sh"
. "$TOP/tests/devicetree/overlays.sh"
. "$TOP/tests/devicetree/pi3-pins.sh"
. "$TOP/tests/harness/kernel-modules.sh"

# Where the kernel's package and DKMS would put them.
install_modules()
{
	local modules=$ROOT/lib/modules/$release

	mkdir -p "$modules"/{kernel,updates/dkms}
	mv "$ROOT"/modules/{charlcd,hd44780*}.ko "$modules/kernel"
	mv "$ROOT"/modules/lcd44780*.ko "$modules/updates/dkms"
	aarch64-linux-gnu-strip --strip-debug "$modules"/{kernel,updates/dkms}/*.ko
	(cd "$modules" && ls kernel/*) >"$modules/modules.order"
	touch "$modules"/modules.builtin{,.modinfo}
	PATH=$PATH:/usr/sbin:/sbin depmod -b "$ROOT" "$release"
	install -Dm644 "$TOP/packaging/modprobe.conf" "$ROOT/lib/modprobe.d/lcd44780.conf"
}

need kmod
overlays_new pi3
guest_new pi3 stock
guest_add_modules
guest_add_packages kmod
guest_add_userspace
release=$(cat "$KERNEL/release")
# Debian leaves the kernel's own driver out; Raspberry Pi OS does not.
guest_add_kernel_modules drivers/auxdisplay/{charlcd.{c,h},hd44780.c,hd44780_common.{c,h}}
install_modules

trees=$KERNEL/../../lib/linux-image-$release/broadcom
pi3=$trees/bcm2837-rpi-3-b.dtb
pi4=$trees/bcm2711-rpi-4-b.dtb

# lands TREE LINE BUS: the display is a child of that bus, which is on.
lands()
{
	local tree=$GUEST/try.dtb

	apply "$1" "$tree" "$2,lcd0" &&
		[ "$(fdtget "$tree" /aliases lcd0)" = "$3/lcd0" ] &&
		[ "$(fdtget "$tree" "$3" status)" = okay ]
}

takes_documented_lines()
{
	local line

	for line in $(documented_lines | grep -v 'bus=[2-9]'); do
		[[ $line != lcd44780-spi* ]] || line+=,upstream
		apply "$1" "$GUEST/try.dtb" "$line" || die "$line"
	done
}

for tree in "$pi3" "$pi4"; do
	name="Debian's ${tree##*/}"
	check "$name: the default I2C bus" lands "$tree" lcd44780-i2c /soc/i2c@7e804000
	check "$name: bus=1" lands "$tree" lcd44780-i2c,bus=1 /soc/i2c@7e804000
	check "$name: bus=0" lands "$tree" lcd44780-i2c,bus=0 /soc/i2c@7e205000
	check "$name: SPI" lands "$tree" lcd44780-spi,vdd=5,upstream /soc/spi@7e204000
	check "$name: the manual's lines" takes_documented_lines "$tree"
done
check "Debian's ${pi4##*/}: GPIO 0 and 1" lands "$pi4" lcd44780-i2c,i2c-path=/i2c-mux0/i2c@0 \
	/i2c-mux0/i2c@0
for bus in 3 4 5 6; do
	check "Debian's ${pi4##*/}: bus=$bus" lands "$pi4" lcd44780-i2c,bus=$bus,upstream \
		"$(fdtget "$pi4" /__symbols__ i2c$bus)"
done

# The second display's RS is on the pin of I2C's clock.
apply "$pi3" "$GUEST/pi3.dtb" \
	lcd44780,pin_rw=16,pin_bl=18,lcd3 \
	lcd44780,pin_en=4,pin_rs=3,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25
fdtput -ts "$GUEST/pi3.dtb" /lcd44780@4 compatible hit,hd44780
# QEMU does not answer for the firmware's GPIOs, and asking takes seconds.
for node in /soc/firmware/gpio /wifi-pwrseq; do
	fdtput -ts "$GUEST/pi3.dtb" $node status disabled
done
cp "$TOP/tests/harness/tap.sh" "$ROOT"
# The one step of the manual, run as it stands there.
grep -o "echo .* | sudo tee /etc/modprobe.d/.*" "$TOP/Documentation/install.md" |
	sed 's/sudo //' >"$ROOT/switch"

GUEST_MACHINE=(-M raspi3b -dtb "$GUEST/pi3.dtb")
GUEST_CMDLINE+=" maxcpus=1 $GUEST_QUICK_BOOT"
guest_run -trace memory_region_ops_write -D "$GUEST/trace" <<'EOJ'
. /tap.sh
devices=/sys/bus/platform/devices

# As udev does, with the real modprobe.
load_for() { /sbin/modprobe -b "$(cat "$devices/$1/modalias")"; }
driver_of() { basename "$(readlink "$devices/$1/driver")"; }
winner()
{
	load_for lcd44780@4
	grep -q '^hd44780 ' /proc/modules && driver_of lcd44780@4
	rmmod hd44780 lcd44780_gpio
}

check_equal "doctor finds the one pin that the Pi's tree gives to another device" \
	'GPIO 3 (rs-gpios) is also a pin of I2C (/soc/i2c@7e804000)' \
	"$(/usr/local/bin/lcdctl doctor | grep -o 'GPIO .* is also .*')"

mkdir -p /etc/modprobe.d
check_equal 'a plain node goes to this driver' lcd44780-gpio "$(winner)"
: >/etc/modprobe.d/lcd44780.conf
check_equal "without the softdep it goes to the kernel's" hd44780 "$(winner)"
sh /switch >/dev/null
load_for lcd3
check_equal "after the switch it goes to the kernel's, whichever node is seen first" hd44780 \
	"$(driver_of lcd44780@4)"
check_equal "the overlay's node stays with this driver" lcd44780-gpio "$(driver_of lcd3)"

check "the overlay's alias gives the display its number" test -c /dev/lcd3
echo 'Hello, Pi 3!' >/dev/lcd3
echo 1 >/sys/class/lcd44780/lcd3/repair
printf '21\302\260C' >/dev/lcd3
end_of_checks
EOJ

panel_replay "$GUEST/trace"
rm "$GUEST/trace"
check_equal 'the text reaches the pins' $'Hello, Pi 3!    |\n21\xdfC            |' "$(panel_text)"
check_equal 'R/W is wired, but never rises' 'always low' "$(panel_pin 16)"
check_equal 'pin_bl=18 lights GPIO 18' high "$(panel_pin 18)"
end_of_checks
