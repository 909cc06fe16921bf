# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest of "make demo": "guest.sh script" or "guest.sh shell".

insmod /modules/lcd44780.ko
insmod /modules/lcd44780-gpio.ko
insmod /modules/lcd44780-sim.ko
until [ -e /dev/lcd0 ]; do usleep 50000; done

step()
{
	echo "demo: \$ $1"
	eval "$1" | sed 's/^/demo: /'
}

if [ "$1" = script ]; then
	step "printf '\\fhello, 21°C\\n' > /dev/lcd0"
	step 'lcdctl glyph 0 --column 15 00 0a 1f 1f 0e 04 00 00'
	step 'lcdctl bar --row 1 61'
	step 'lcdctl show'
	lcdctl show --style svg | sed 's/^/svg: /'
	# For the test that compares the picture with the simulator.
	for view in cells cgram; do
		echo "$view: $(hexdump -v -e '1/1 "%02x" " "' /sys/kernel/debug/lcd44780-sim/*/$view)"
	done
	exit
fi

cat >/tmp/welcome <<'END'
echo 'Above is a simulated 16x2 panel on the real driver. Try:

    echo hello > /dev/lcd0
    lcdctl big 12:34
    lcdctl bar --row 1 42
    lcdctl --help

"exit" ends the demo.'
PS1='demo# '
END
ENV=/tmp/welcome HOME=/tmp setsid cttyhack lcdctl watch sh || true
# Without the kernel's last words.
echo 0 >/proc/sys/kernel/printk
poweroff -f
