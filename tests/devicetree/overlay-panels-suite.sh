#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Every line of Documentation/panels.md drives the panel that it stands beside.
# The simulated panel is made from the table's words, never from the line.
# In the same boot, the driver takes and refuses the lines that the bindings do.
. "$(dirname "$0")/../harness/guest.sh"
. "$TOP/tests/devicetree/overlays.sh"
. "$TOP/tests/devicetree/boards.sh"
. "$TOP/tests/harness/kernel-modules.sh"

# Prints "chip|panel|line" for each row of the tables. A line for GPIO comes again with a
# backpack, and one that gives a supply comes again, at 5 V.
panels()
{
	awk -F ' *[|] *' '
		/^## / { split(tolower($0), heading, " ") }
		/^[|]/ && $(NF - 1) ~ /dtoverlay=/ {
			line = $(NF - 1)
			gsub(/.dtoverlay=|.$/, "", line)
			print heading[2] "|" $(NF - 2) "|" line
			again = sub(/vdd=3.3/, "vdd=5", line)
			if (line !~ /^lcd44780-|pin_en2/)
				again = sub(/^lcd44780/, "&-i2c", line)
			if (again)
				print heading[2] "|" $(NF - 2) ", 5 V|" line
		}' "$TOP/Documentation/panels.md"
}

# Characters that are ASCII in every ROM. No two rows are alike.
text_for()
{
	local row text=0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz

	[[ $1 =~ ([0-9]+)x([0-9]) ]]
	for ((row = 0; row < BASH_REMATCH[2]; row++)); do
		echo "${text:row * 5:BASH_REMATCH[1]}"
	done
}

# shows NUMBER PANEL
shows()
{
	local excused=0

	# It powers up with E high, and cannot be read, so its first byte ends that strobe badly.
	[[ $2 != *74HC595* ]] || excused=$(grep -cx "$1/counters:hold 1" "$report")
	sed -n "s|^$1/glass:│\(.*\)│\$|\1|p" "$report" | diff "$ROOT/texts/$1" - &&
		grep -x "$1/counters:violations $excused" "$report"
}

# lights NUMBER PANEL: the backlight chip's registers hold the colour that the guest set,
# which is 11, 22 and 33 in hexadecimal. The registers are those that the makers' drivers use.
lights()
{
	local first levels

	case $2 in
	*PCA9633*) first=2 levels=332211 ;;
	*SN3193*) first=4 levels=332211 ;;
	# It has 192 levels, counted from 0.
	*SGM31323*) first=6 levels=0c1926 ;;
	*'three zones'*) first=1 levels=112233112233112233 ;;
	*'six zones'*) first=1 levels=332211332211332211332211332211332211 ;;
	*) die "no registers are known for $2" ;;
	esac
	grep -E "^registers (light)?$1 " "$report" | tee /dev/stderr |
		grep -qE " .{$((first * 2))}$levels"
}

bound()
{
	grep -x "bound $1" "$report"
}

# refused NUMBER PROPERTIES
refused()
{
	local device

	device=$(sed -n "s|.* \(.*\)/of_node -> .*/bus$1/lcd44780@.*|\1|p" "$report")
	! bound "$1" && grep -F " ${device##*/}: " "$report" | grep -E "$2"
}

overlays_new panels
guest_new overlay-panels bench
guest_add_modules
guest_add_kernel_modules drivers/leds/{leds-is31fl319x,leds-is31fl32xx,rgb/leds-ktd202x}.c
tree=$GUEST/boards.dtb
report=$GUEST/console
panels | nl -w1 -s'|' >"$GUEST/panels"
table limits | sed -E 's/ !?/|/; s/^/hd44780|16x2|/' | nl -v100 -w1 -s'|' >"$GUEST/limits"

qemu-system-aarch64 "${GUEST_MACHINE[@]}" -M dumpdtb="$tree" -display none -nic none 2>/dev/null
{
	dtc -q "$tree"
	echo '/ { aliases { }; };'
	while IFS='|' read -r number chip panel line _; do
		board "$number" "$chip" "$panel" "${line%%,*}"
	done < <(cat "$GUEST"/{panels,limits})
} >"$GUEST/boards.dts"
dtc -q -@ -o "$tree" "$GUEST/boards.dts"

while IFS='|' read -r number _ _ line _; do
	[[ $line == *refresh_ms* ]] || line+=,refresh_ms=0
	plug_in "$tree" "$number" "$line,label=$number"
done < <(cat "$GUEST"/{panels,limits})

mkdir "$ROOT/texts"
while IFS='|' read -r number _ panel _; do
	text_for "$panel" >"$ROOT/texts/$number"
done <"$GUEST/panels"

guest_run -dtb "$tree" >"$report" <<'EOJ' || die "$(tail -n 50 "$report")"
insmod /modules/lcd44780-sim.ko panels=0
insmod /modules/lcd44780.ko

# try MODULE...: loads them, and writes to each display that then exists.
try()
{
	for module; do insmod /modules/lcd44780-$module.ko; done
	for display in /sys/class/lcd44780/*; do
		read -r number <"$display/label"
		echo "bound $number"
		[ ! -e "/texts/$number" ] || cat "/texts/$number" >"/dev/${display##*/}"
	done
}

# There are more panels than the driver has numbers for.
try gpio
rmmod lcd44780_gpio
try pcf8574
rmmod lcd44780_pcf8574
try i2c spi mcp mcp230xx mcp23s17 74hc595 rgb

# Only now, since the text must not wait for them.
for module in /modules/regmap-i2c.ko /modules/leds-*.ko; do insmod $module; done
sleep 1
ls -ld --color=never /sys/bus/*/devices/*/of_node

cd /sys/class/leds
for led in *:rgb:backlight; do echo 17 34 51 >$led/multi_intensity; done
echo 17 >sn3193:red:backlight/brightness
echo 34 >sn3193:green:backlight/brightness
echo 51 >sn3193:blue:backlight/brightness
sleep 1

cd /sys/kernel/debug/lcd44780-sim
for chip in ?/bystander ??/bystander light*/bystander; do
	echo "registers ${chip%/*} $(xxd -p -l 20 $chip)"
done
grep -e │ -e violations -e hold ?/glass ??/glass ?/counters ??/counters
EOJ

while IFS='|' read -r number _ panel line; do
	check "$panel: $line" shows "$number" "$panel"
	[[ $panel != *'lit by'* ]] || check "the colours of $line" lights "$number" "$panel"
done <"$GUEST/panels"

while IFS='|' read -r number _ _ line culprit; do
	if [ -z "$culprit" ]; then
		check "accepted: $line" bound "$number"
	else
		check "refused: $line" refused "$number" "$culprit"
	fi
done <"$GUEST/limits"
end_of_checks
