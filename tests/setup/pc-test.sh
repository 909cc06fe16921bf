# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: setup on a PC with nothing loaded or mounted, and with more than one I2C bus.
# shellcheck source=helpers.sh
. /tests/helpers.sh

DISPLAYS=/sys/kernel/config/lcd44780

# hardware NAME KIND [PROPERTY VALUE]...: the simulator's devices can be made through configfs too.
hardware()
{
	local dir="$DISPLAYS/$1"

	mkdir "$dir"
	echo "sim-$2" >"$dir/compatible"
	set -- "$@" label "\"$1\""
	shift 2
	while [ $# -gt 0 ]; do
		mkdir "$dir/$1"
		echo "$2" >"$dir/$1/value"
		shift 2
	done
	echo 1 >"$dir/live"
}

# As a reboot would.
remove_everything()
{
	rmdir $DISPLAYS/setup-*/*/ $DISPLAYS/setup-*/
	rmdir $DISPLAYS/*/*/ $DISPLAYS/*/
}

/sbin/modprobe lcd44780-sim panels=0
/sbin/modprobe lcd44780-configfs
mount -t configfs configfs /sys/kernel/config
hardware other backpack sim,address 0x50
hardware panel0 backpack sim,rows 4 sim,columns 20
hardware panel1 gpio sim,data-lines 4
umount /sys/kernel/config

check 'doctor names setup, and no overlay' says 1 "run 'sudo lcdctl setup'
" lcdctl doctor
check 'of two buses, none is searched unasked' says 2 'with --bus' lcdctl setup --yes
succeeds 'setup asks which, and loads and mounts what it needs' at_terminal 'Which I2C bus=panel0
Go on?=y' setup
works '... and the text shows'
check 'a display is added on GPIO lines' \
	lcdctl setup --gpiochip panel1 --pins rs=8,rw=9,en=10,d4=4,d5=5,d6=6,d7=7
PANEL=$SIMULATOR/panel1
check_equal '... with R/W held low' 0 "$(state rw_highs)"
works '... and the text shows' lcd1
check 'SPI is refused' says 1 'only on a Raspberry Pi' lcdctl setup --type hc595

# The buses come back in the other order.
remove_everything
hardware panel0 backpack sim,rows 4 sim,columns 20
hardware other backpack
check '--restore succeeds while the GPIO chip is yet to come' lcdctl setup --restore
PANEL=$SIMULATOR/panel0
works '... and finds the bus under its new number'
hardware panel1 gpio sim,data-lines 4
lcdctl setup --restore
PANEL=$SIMULATOR/panel1
works 'the other display follows its chip' lcd1

# Many a sensor reads as zeros.
/sbin/modprobe i2c-stub chip_addr=0x20,0x27
check 'chips that read as zeros are no displays' says 1 'no display that setup knows' \
	lcdctl setup --yes --bus 'SMBus stub driver'
check '... and get no driver' test ! -e /dev/lcd2
end_of_checks
