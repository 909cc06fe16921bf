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
# backpack, and one that gives a supply comes again, at 5 V. Two tables leave part of
# each panel's words to the sentence above them.
panels()
{
	awk -F ' *[|] *' '
		/^## / { split(tolower($0), heading, " ") }
		/^[|]/ && $(NF - 1) == "line" {
			words = $(NF - 2) == "lit by" ? "16x2 AiP31068 at 0x3e, lit by " : ""
			if ($(NF - 2) == "expander")
				words = "16x2 behind a "
		}
		/^[|]/ && $(NF - 1) ~ /dtoverlay=/ {
			line = $(NF - 1)
			gsub(/.dtoverlay=|.$/, "", line)
			print heading[2] "|" words $(NF - 2) "|" line
			again = sub(/vdd=3.3/, "vdd=5", line)
			if (line !~ /^lcd44780-|pin_en2/)
				again = sub(/^lcd44780/, "&-i2c", line)
			if (again)
				print heading[2] "|" words $(NF - 2) ", 5 V|" line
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

# shows NUMBER
shows()
{
	sed -n "s|^$1/glass:│\(.*\)│\$|\1|p" "$report" | diff "$ROOT/texts/$1" - &&
		grep -x "$1/counters:violations 0" "$report"
}

# holds NUMBER FIELD...: the simulator's state has those lines.
holds()
{
	local field

	for field in "${@:2}"; do
		grep -x "$1/state:$field" "$report" || return
	done
}

# lights NUMBER PANEL: the backlight chip shows the colour that the guest set, 17 34 51, on
# the outputs that its maker's library uses.
lights()
{
	local levels

	case $2 in
	*'three zones'*) grep -E "^registers light$1 ..(112233){3}" "$report"; return ;;
	*'six zones'*) grep -E "^registers light$1 ..(332211){6}" "$report"; return ;;
	*'one colour'*) levels=(51 0 0) ;;
	*PCA9633* | *SN3193*) levels=(51 34 17) ;;
	*) levels=(17 34 51) ;;
	esac
	holds "$1" "light_out1 ${levels[0]}" "light_out2 ${levels[1]}" "light_out3 ${levels[2]}" &&
		{ [[ ! $2 =~ ([0-9]+)' mA' ]] || holds "$1" "light_microamps ${BASH_REMATCH[1]}000"; }
}

# number_of PRODUCT: that of its row, at the supply that the manual gives.
number_of()
{
	local line

	line=$(grep -F "$1" "$TOP/Documentation/panels.md" | grep -oP 'dtoverlay=\K[^\x60]+')
	awk -F'|' -v line="$line" '$4 == line { print $1; exit }' "$GUEST/panels"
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
guest_add_kernel_modules drivers/leds/leds-is31fl32xx.c
tree=$GUEST/boards.dtb
report=$GUEST/console
panels | nl -w1 -s'|' >"$GUEST/panels"
table limits | sed -E 's/ !?/|/; s/^/hd44780|16x2|/' | nl -v100 -w1 -s'|' >"$GUEST/limits"

qemu-system-aarch64 "${GUEST_MACHINE[@]}" -M dumpdtb="$tree" -display none -nic none 2>/dev/null
{
	dtc -q "$tree"
	echo '/ { aliases { }; i2c0if: i2c0mux: unused { }; };'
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

# Only now, since the text must not wait for it. No other chip needs a driver.
insmod /modules/leds-is31fl32xx.ko
sleep 1
ls -ld --color=never /sys/bus/*/devices/*/of_node

cd /sys/class/leds
for led in *:rgb:backlight; do echo 17 34 51 >$led/multi_intensity; done
sleep 1

cd /sys/kernel/debug/lcd44780-sim
for chip in light*/bystander; do
	echo "registers ${chip%/*} $(xxd -p -l 20 $chip)"
done
grep -e │ -e violations ?/glass ??/glass ?/counters ??/counters
grep -e light -e contrast -e amplifier ?/state ??/state
EOJ

while IFS='|' read -r number _ panel line; do
	check "$panel: $line" shows "$number"
	[[ ! $panel =~ 'lit by'|zones ]] || check "the colours of $line" lights "$number" "$panel"
done <"$GUEST/panels"

# Newhaven's examples send 78 5D 6D to the first, and 70 5E 6D to the second.
check "the C0216CiZ has its maker's contrast" holds "$(number_of C0216CiZ)" 'contrast 24' 'amplifier 5'
check "the C0220BiZ has its maker's contrast" holds "$(number_of C0220BiZ)" 'contrast 32' 'amplifier 5'
check "Elecfreaks' backpack is lit" holds "$(number_of Elecfreaks)" 'backlight 1'

while IFS='|' read -r number _ _ line culprit; do
	if [ -z "$culprit" ]; then
		check "accepted: $line" bound "$number"
	else
		check "refused: $line" refused "$number" "$culprit"
	fi
done <"$GUEST/limits"
end_of_checks
