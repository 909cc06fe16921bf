# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: setup on spi.dtso, where it works through dtoverlay and dtparam.
# shellcheck source=helpers.sh
. /tests/helpers.sh

CONFIG=/boot/firmware/config.txt
SIM_DRIVER=/sys/bus/platform/drivers/lcd44780-sim-spi
ST7036='sim,chip = "st7036"; sim,supply-microvolt = <3300000>;'
HC595='sim,device = "74hc595";'
PIFACE='sim,device = "mcp23s17"; sim,address = <1>;'

# fit PROPERTIES: another module on SPI0, and nothing set up.
fit()
{
	lcdctl setup --undo >/dev/null
	while dtoverlay -r 2>/dev/null; do :; done
	echo panel0 >$SIM_DRIVER/unbind
	exec 3>&-
	exec 3>/sys/kernel/debug/lcd44780-testbed/overlay
	echo "/dts-v1/; /plugin/; &{/panel0} { $1 };" | dtc -q -o /tmp/dtbo
	dd if=/tmp/dtbo bs=64k status=none >&3
	echo panel0 >$SIM_DRIVER/bind
}

# on_select N: the display there.
on_select()
{
	ls "/sys/bus/spi/devices/spi0.$1/lcd44780"
}

loaded()
{
	dtoverlay -l | awk 'NR > 1 { print $3 }' | xargs
}

every_product()
{
	local type flags

	for type in $(listed_types | sed -n '/^gpio$/,$p' | sed 1d); do
		flags=
		case $type in
		dogm) fit "$ST7036"; flags='--vdd 3.3' ;;
		dot3k | dothat) fit "$ST7036 sim,rows = <3>;" ;;
		piface) fit "$PIFACE" ;;
		hc595) fit "$HC595" ;;
		*) echo "not ok - this test has no board for --type $type" ;;
		esac
		# shellcheck disable=SC2086 # several flags
		succeeds "--type $type is set up" lcdctl setup --type "$type" $flags
		works '... and the text shows at once'
	done

	fit "$HC595 sim,address = <1>;"
	succeeds '--chip-select 1' at_terminal '' setup --type hc595 --chip-select 1
	works '... shows the text'
	check_equal '... and the tries leave one overlay' hc595=true "$(loaded)"
	fit 'sim,device = "mcp23s17";'
	succeeds '--chip-select 0' lcdctl setup --type piface --chip-select 0 --set speed=2000000
	works '... shows the text'
	check '... and its line has both' grep ',piface,ce0,.*,speed=2000000$' $CONFIG
}

the_stack()
{
	fit "$PIFACE"
	lcdctl setup --type hc595 >/dev/null
	lcdctl setup --type piface >/dev/null
	lcdctl -d "$(on_select 1)" print second
	succeeds 'the first of two overlays is changed' lcdctl setup --type hc595 --size 20x4
	check_equal '... and not the second' '20 16' \
		"$(cat /sys/bus/spi/devices/spi0.[01]/lcd44780/*/columns | xargs)"
	shows '... which has its text still' 'second|'
	succeeds 'the first of two is undone' lcdctl setup --undo --type piface
	check_equal '... by its index' hc595=true "$(loaded)"

	succeeds 'I2C is set up after SPI' lcdctl setup --add --yes
	check_equal '... with dtparam' 'hc595=true i2c_arm=on' "$(loaded)"
	lcdctl -d "$(ls /sys/bus/i2c/devices/*-0027/lcd44780)" print on I2C
	succeeds 'SPI is undone, which unloads the later dtparam for a moment' \
		lcdctl setup --undo --type hc595
	PANEL=$SIMULATOR/panel1 shows '... and the display on I2C is back with its text' 'on I2C|'
	dtparam i2c_arm=on
	dtoverlay -r 0
	lcdctl setup --restore
	PANEL=$SIMULATOR/panel1 works "--restore brings it back after the user's own dtoverlay -r"
}

refusals()
{
	local before

	fit "$HC595"
	lcdctl setup --type hc595 >/dev/null
	lcdctl print mine
	before=$(everything)
	ends_with 'a size that the driver refuses' 'stays as it was: the driver refuses it (' \
		lcdctl setup --size 40x4
	printed '... with its words' hit,enable-pins
	check_equal '... and all is as it was' "$before" "$(everything)"
	succeeds '... and the next try is not blocked' lcdctl setup --set label=front

	fit "$HC595"
	ends_with 'so for a new display' 'the driver refuses it' lcdctl setup --type hc595 --size 40x4
	check_equal '... whose overlay is unloaded' '' "$(loaded)"
	check '^C at a question' says 130 'begin with' at_terminal 'begin with=\03' setup --type hc595
	check_equal '... unloads it too' '' "$(loaded)"
	ends_with 'a search that finds nothing' 'check the wires' lcdctl setup --yes --address 0x26
	check_equal '... turns I2C off again' '' "$(loaded)"
	mv /boot/firmware/overlays /tmp
	ends_with "dtoverlay's own failure" 'Failed to read' lcdctl setup --type hc595
	mv /tmp/overlays /boot/firmware

	dtoverlay lcd44780-spi hc595
	check "a display by the user's own overlay is named" says 0 '/dev/lcd0, a 16x2, works already' \
		lcdctl setup --type hc595
	fit "$HC595 can@0 { compatible = \"microchip,mcp2515\"; reg = <0>; };"
	ends_with "another overlay's chip select" 'CE0 belongs to a device with no driver (/panel0/can@0)' \
		lcdctl setup --type hc595
	fit "$HC595 spidev@0 { compatible = \"spidev\"; reg = <0>; };"
	succeeds "spidev's is taken" lcdctl setup --type hc595
	works '... and the text shows'
}

# The files, the overlays, the displays and the glass.
everything()
{
	find /boot /etc -type f ! -name '*.dtbo' -exec md5sum {} + | sort
	dtoverlay -l | sed 's/^[0-9]*://' | sort
	cat /sys/class/lcd44780/*/columns /sys/class/lcd44780/*/label 2>/dev/null | sort
	[ ! -e /dev/lcd0 ] || glass
}

# survives_each_failure NAME FLAG...: the last run, in which no step fails, makes the change.
survives_each_failure()
{
	local name="$1" step=0 failures=0 wrong='' before

	shift
	before=$(everything)
	while :; do
		step=$((step + 1))
		rm -f /tmp/failed-step
		if output=$(FAIL_STEP=$step LD_PRELOAD=/tests/saboteur.so lcdctl setup "$@" 2>&1); then
			[ -e /tmp/failed-step ] || break
			# It could do without that step.
			$RESET
			before=$(everything)
			continue
		fi
		failures=$((failures + 1))
		[ "$(everything)" = "$before" ] || wrong="$wrong $step:changed"
		echo "$output" | tail -n 1 | grep -q 'Input/output error\|did not make it' ||
			wrong="$wrong $step:$(echo "$output" | tail -n 1)"
		[ -e /tmp/failed-step ] || break
	done
	check_equal "$name: each of $failures failed steps is named, and leaves all as it was" \
		'1' "$((failures > 2))$wrong"
}

with_nothing()
{
	fit "$HC595"
}

with_spi()
{
	with_nothing
	lcdctl setup --type hc595 >/dev/null
	lcdctl print mine
}

with_i2c()
{
	with_nothing
	lcdctl setup --yes >/dev/null
	lcdctl print mine
}

failing_steps()
{
	RESET=with_spi
	$RESET
	survives_each_failure 'a change on SPI' --size 8x2
	$RESET
	survives_each_failure 'undoing' --undo
	RESET=with_nothing
	$RESET
	survives_each_failure 'a new display on I2C' --yes
	RESET=with_i2c PANEL=$SIMULATOR/panel1
	$RESET
	survives_each_failure 'a change on I2C' --set label=front
}

echo a=1 >$CONFIG
every_product
the_stack
refusals
failing_steps
end_of_checks
