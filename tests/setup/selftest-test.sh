# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: lcdctl selftest on sound panels, and on each bad wire.
# shellcheck source=helpers.sh
. /tests/helpers.sh

RS=8 RW=9 E=10

# on_gpio PARAMETER...: a simulator with no device tree.
on_gpio()
{
	unplug
	rmmod lcd44780_gpio lcd44780_sim
	insmod /modules/lcd44780-sim.ko "$@"
	insmod /modules/lcd44780-gpio.ko
}

# on_backpack COMPATIBLE COLUMNS ROWS PROPERTY...
on_backpack()
{
	local node="{display@27 { compatible = \"$1-pcf8574\"; reg = <0x27>; hit,bus-readable;
		display-width-chars = <$2>; display-height-chars = <$3>; label = \"Erin's\";
		sitronix,vdd-microvolt = <5000000>; };" columns="$2" rows="$3"

	shift 3
	plug backpack "columns = <$columns>" "rows = <$rows>" "$@" "$node"
}

everything()
{
	cat "$PANEL/glass"
	bytes ddram 0 128
	glyph_rows 0
	state backlight shift
	lcdctl mode
	lcdctl cursor
}

# measures NAME KHZ PERCENT: the estimate is that near, and the range has the truth in it.
measures()
{
	control oscillator "${2}000"
	output=$(lcdctl selftest) || true
	# shellcheck disable=SC2046 # three numbers
	set -- "$@" $(echo "$output" | grep ^oscillator | tr -c '0-9' ' ') 0 0 0
	echo "# $1: $(echo "$output" | grep ^oscillator)"
	check "$1: an oscillator of $2 kHz is measured within $3%" explain \
		[ $(($4 * 100 >= $2 * (100 - $3) && $4 * 100 <= $2 * (100 + $3) &&
		     $5 <= $2 && $6 >= $2)) = 1 ]
}

sound_panels()
{
	local before

	on_backpack hit,hd44780 16 2
	hostname kitchen
	lcdctl glyph 0 01 02 04 08 10 08 04 02
	printf 'secret Grüße\n\0 there' >/dev/lcd0
	lcdctl shift left 2
	lcdctl cursor 1 5 block
	lcdctl backlight off
	before=$(everything)
	control reset-counters
	succeeds 'a sound backpack passes' at_terminal '' selftest
	echo "$output" | sed 's/^/# /'
	printed '... every check' '9 passed, 0 failed, 0 skipped'
	printed '... with the counter as in the datasheet' '0x27 to 0x40, 0x67 to 0x00'
	check_equal '... and no write comes too soon' '0 0' "$(state busy_writes contention)"
	check_equal 'the screen is restored' "$before" "$(everything)"
	check_equal 'the report has nothing personal' '' \
		"$(echo "$output" | grep -e Erin -e kitchen -e secret)"
	check '^C ends it' says 130 'every dot' at_terminal 'every dot=\03' selftest
	check_equal '... with the screen restored' "$before" "$(everything)"
	check 'with no terminal the pictures are skipped' says 0 'pictures      skipped' lcdctl selftest
	measures backpack 190 15
	measures backpack 270 15

	on_backpack hit,hd44780 16 2 counter-runs-on
	check "a clone's counter is noted" says 0 'note: 0x27 to 0x28' lcdctl selftest
	on_backpack samsung,ks0073 20 4 'chip = "ks0073"'
	check 'a KS0073 passes' says 0 '0x13 to 0x20' lcdctl selftest
	on_backpack sitronix,st7036 16 3 'chip = "st7036"'
	check 'an ST7036 passes' says 0 '48 cells' lcdctl selftest
	on_backpack winstar,ws0010 16 2 'chip = "ws0010"'
	check 'a WS0010 passes' says 0 '128 cells' lcdctl selftest
	on_backpack hit,hd44780 16 2 'commands = "i2c-silent 1"'
	check 'a silent bus fails' says 1 'transfers fail' lcdctl selftest

	on_gpio rows=4 columns=40 data_lines=8 readable=1
	check 'both controllers of a 40x4 pass' says 0 '10 passed' lcdctl selftest
	control reads-low 128
	check 'a bit that RAM loses is found' says 1 'display RAM   FAILED: cell 0x00 gives 0x7f for 0xff' \
		lcdctl selftest
	on_gpio rows=1 columns=20 readable=1
	check 'one line passes' says 0 '0x4f to 0x00' lcdctl selftest
	measures GPIO 140 2
	measures GPIO 350 2
}

# Some clones take no longer over Home than over any instruction.
quick_home()
{
	on_gpio panels=0
	on_backpack hit,hd44780 16 2 quick-home
	check 'a quick Home gives no speed' says 0 'note: cannot tell' lcdctl selftest
	unplug
	exec 3>/sys/kernel/debug/lcd44780-testbed/overlay
	dtc -q /tests/selftest-quick-home.dtso | dd bs=64k status=none >&3
	sleep 1
	check 'nor does one that is seen to be busy' says 0 'note: cannot tell' lcdctl selftest
	control reset-counters
	lcdctl repair
	seq 1000000000000001 1000000000000002 | lcdctl print
	check_equal '... and the driver takes it for no faster chip' \
		'1000000000000001|1000000000000002 0' "$(glass) $(state busy_writes)"
}

# refused NAME BYTES: the driver takes no such steps, and makes none of them.
refused()
{
	control reset-counters
	printf '%b' "$2" >/tmp/steps
	check "debugfs refuses $1" says 1 'Invalid argument' \
		dd if=/tmp/steps of=/sys/kernel/debug/lcd44780-lcd0 bs=4k
	check_equal '... and the glass is not written to' 0 "$(state data_writes)"
}

bad_steps()
{
	local times='\0\0\0\0\0\0\0\0'
	local letter="\01x\0\0$times"

	refused 'half a step' '\01x'
	refused 'an unknown flag' "$letter\0200x\0\0$times"
	refused 'a long wait' "$letter\01x\0377\0377$times"
	refused 'a controller that is not there' "$letter\011x\0\0$times"
}

# blames NAME TEXT COMMAND...: after those of the simulator, selftest fails so.
blames()
{
	local name="$1" text="$2"

	shift 2
	control "$@"
	check "$name" says 1 "$text" lcdctl selftest
	control mend-lines
	control power-dip
	sleep 1
	lcdctl repair 2>/dev/null || true
}

# bad_wires BUS FIRST-DATA-LINE
bad_wires()
{
	local a b

	for a in $(seq "$2" 7); do
		blames "$1: D$a stuck low" "FAILED: D$a (pin $((a + 7))) is stuck low," stuck-line "$a" 0
		blames "$1: D$a stuck high" "FAILED: D$a (pin $((a + 7))) is stuck high," stuck-line "$a" 1
		for b in $(seq $((a + 1)) 7); do
			blames "$1: D$a and D$b swapped" \
				"D$a (pin $((a + 7))) and D$b (pin $((b + 7))) are swapped" swap-lines "$a" "$b"
		done
	done
	blames "$1: RS stuck low" 'RS (pin 4) is stuck low' stuck-line $RS 0
	blames "$1: RS stuck high" 'RS (pin 4) is stuck high' stuck-line $RS 1
	for a in 0 1; do
		blames "$1: R/W stuck at $a" 'R/W (pin 5)' stuck-line $RW $a
		blames "$1: E stuck at $a" 'E (pin 6)' stuck-line $E $a
	done
	blames "$1: RS and R/W swapped" 'RS (pin 4)' swap-lines $RS $RW
	blames "$1: RS and E swapped" 'E (pin 6)' swap-lines $RS $E
	blames "$1: R/W and E swapped" 'E (pin 6)' swap-lines $RW $E
	blames "$1: RS and D5 swapped" 'RS (pin 4)' swap-lines $RS 5
	control stuck-line 6 1
	blames "$1: two stuck lines" 'D6 (pin 13) is stuck high; D7 (pin 14) is stuck low' stuck-line 7 0
	check "$1: mended, it passes" lcdctl selftest
}

# seen_at_fault NAME TEXT COMMAND...
seen_at_fault()
{
	local name="$1" text="$2"

	shift 2
	on_gpio data_lines=8
	control "$@"
	check "write-only: $name" says 1 "$text" at_terminal '' selftest
}

write_only()
{
	on_gpio
	check 'write-only: the pictures pass' says 0 '4 passed, 0 failed, 1 skipped' at_terminal '' selftest
	check '... debugfs has no way to read it' test ! -e /sys/kernel/debug/lcd44780-lcd0
	check_equal '... and R/W stays low' 0 "$(state rw_highs)"
	check '... and with no terminal, nothing passes' says 1 '0 passed' lcdctl selftest
	seen_at_fault 'D0 stuck low is named' 'D0 (pin 7) is stuck low' stuck-line 0 0
	seen_at_fault 'D4 and D5 swapped are named' 'D4 (pin 11) and D5 (pin 12)' swap-lines 4 5
	seen_at_fault 'a dead E is a blank glass' 'nothing is seen' stuck-line $E 0
	seen_at_fault 'a stuck backlight is seen' 'backlight     FAILED' stuck-line 12 1
}

sound_panels
quick_home
on_gpio readable=1
bad_steps
bad_wires '4 GPIO lines' 4
on_gpio readable=1 data_lines=8
bad_wires '8 GPIO lines' 0
on_gpio panels=0
on_backpack hit,hd44780 16 2
bad_wires backpack 4
write_only
end_of_checks
