#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# On a PC with Debian's stock kernel and no device tree, one modprobe gives /dev/lcd0.
. "$(dirname "$0")/../harness/pc.sh"

pc_new sim-x86
cp "$HARNESS/tap.sh" "$ROOT"

guest_run <<'EOJ'
. /tap.sh
sim=/sys/kernel/debug/lcd44780-sim
refused() { ! /sbin/modprobe lcd44780-sim "$1" && dmesg | tail -n 4 | grep -F "$2"; }

/sbin/modprobe lcd44780-sim
printf 'hello\nworld' >/dev/lcd0
check_equal 'modprobe alone gives a working /dev/lcd0' '┌────────────────┐
│hello           │
│world           │
└────────────────┘' "$(cat $sim/panel0/glass)"
check 'no bus rule is broken' grep -x 'violations 0' $sim/panel0/counters
check 'R/W stays low' grep -x 'rw_highs 0' $sim/panel0/counters

/sbin/modprobe -r lcd44780-sim
check 'modprobe -r takes it all away' test ! -e /dev/lcd0 -a ! -e $sim

/sbin/modprobe lcd44780-sim panels=2 rows=4 columns=40 data_lines=8 readable=1
printf 'a\nb\nc\nd' >/dev/lcd1
check_equal 'parameters give two 40x4 panels' "$(printf '%160s%-40s%-40s%-40s%-40s' '' a b c d)" \
	"$(cat $sim/panel0/cells $sim/panel1/cells)"
check '... on 8 data lines' grep -x '1.eight_bit 1' $sim/panel1/state
check '... that are read' grep -x 'status_reads [1-9].*' $sim/panel1/counters
/sbin/modprobe -r lcd44780-sim

/sbin/modprobe lcd44780-sim panels=0 backpack=1
/sbin/modprobe lcd44780-pcf8574
echo hd44780-pcf8574 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
echo found >/dev/lcd0
check 'backpack=1 gives a bus with a backpack on it' grep found $sim/backpack/glass
/sbin/modprobe -r lcd44780-sim

check 'a bad size is refused' refused rows=9 'rows must be from 1 to 4'
check 'a bad bus is refused' refused data_lines=40 'data-lines must be 4 or 8'
check 'too many panels are refused' refused panels=5 'panels must be at most 4'
end_of_checks
EOJ
