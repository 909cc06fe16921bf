#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The shipped overlay on an emulated Raspberry Pi 3 with Debian's kernel, judged
# by what reaches the SoC's GPIO registers. A second, plain "hit,hd44780" node
# shows which driver wins when the kernel's own is there too.
. "$(dirname "$0")/../harness/guest.sh"
. "$TOP/tests/devicetree/overlays.sh"
. "$TOP/tests/devicetree/pi3-pins.sh"

# Debian leaves it out of its kernel; Raspberry Pi OS does not.
build_rival()
{
	cp "$("$HARNESS/kernel.sh" source)"/drivers/auxdisplay/{charlcd,hd44780}*.[ch] "$rival"
	echo 'obj-m := charlcd.o hd44780.o hd44780_common.o' >"$rival/Kbuild"
	make -s -j"$JOBS" -C "$KERNEL" M="$rival" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
		CC=aarch64-linux-gnu-gcc CONFIG_DEBUG_INFO_BTF_MODULES= modules
}

# Where the kernel's package and DKMS would put them.
install_modules()
{
	local modules=$ROOT/lib/modules/$release

	mkdir -p "$modules"/{kernel,updates/dkms}
	cp "$rival"/*.ko "$modules/kernel"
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
release=$(cat "$KERNEL/release")
rival=$CACHE/rival/$release
cached "$rival" build_rival
install_modules

apply "$KERNEL/../../lib/linux-image-$release/broadcom/bcm2837-rpi-3-b.dtb" "$GUEST/pi3.dtb" \
	lcd44780,pin_rw=16,pin_bl=18,lcd3 \
	lcd44780,pin_en=4,pin_rs=5,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25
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
# Setting up the kernel's tracers takes an emulator many seconds.
GUEST_CMDLINE+=' maxcpus=1 cryptomgr.notests initcall_blacklist=ftrace_check_for_weak_functions'
GUEST_CMDLINE+=,trace_eval_init,tracer_init_tracefs,init_kprobe_trace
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
EOJ

panel_replay "$GUEST/trace"
rm "$GUEST/trace"
check_equal 'the text reaches the pins' $'Hello, Pi 3!    |\n21\xdfC            |' "$(panel_text)"
check_equal 'R/W is wired, but never rises' 'always low' "$(panel_pin 16)"
check_equal 'pin_bl=18 lights GPIO 18' high "$(panel_pin 18)"
