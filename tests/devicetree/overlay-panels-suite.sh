#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Every line of Documentation/panels.md drives the panel that it stands beside.
# The simulated panel is made from the table's words, never from the line.
# In the same boot, the driver takes and refuses the lines that the bindings do.
. "$(dirname "$0")/../harness/guest.sh"
. "$TOP/tests/devicetree/overlays.sh"

# Prints "chip|panel|line" for each row of the tables, and again with a backpack at 5 V.
panels()
{
	awk -F ' *[|] *' '
		/^## / { split(tolower($0), heading, " ") }
		$3 ~ /dtoverlay=/ {
			gsub(/.dtoverlay=|.$/, "", $3)
			print heading[2] "|" $2 "|" $3
			sub(/vdd=3.3/, "vdd=5", $3)
			if ($3 !~ /pin_en2/ && sub(/^lcd44780/, "&-i2c", $3))
				print heading[2] "|" $2 ", 5 V|" $3
		}' "$TOP/Documentation/panels.md"
}

# board NUMBER CHIP PANEL LINE: a simulated panel, wired as on a Pi.
board()
{
	local properties="label = \"$1\"; sim,chip = \"$2\";"

	[[ $3 =~ ([0-9]+)x([0-9]) ]]
	properties+="sim,columns = <${BASH_REMATCH[1]}>; sim,rows = <${BASH_REMATCH[2]}>;"
	[[ $3 != *'two halves'* ]] || properties+='sim,split-row;'
	[[ $3 != *'second E on P1'* ]] || properties+='sim,pins = "SFEB4567";'
	[[ ! $3 =~ 'rows at '(0x..)' and '(0x..) ]] ||
		properties+="sim,row-addresses = <${BASH_REMATCH[1]} ${BASH_REMATCH[2]}>;"
	[[ $3 == *'5 V' ]] || properties+='sim,supply-microvolt = <3300000>;'

	if [[ $4 == lcd44780-i2c* ]]; then
		echo "/ { board$1: board$1 { compatible = \"lcd44780-sim-backpack\"; $properties }; };"
		return
	fi
	cat <<-EOF
	/ {
		panel$1: panel$1 {
			compatible = "lcd44780-sim-gpio";
			gpio-controller;
			#gpio-cells = <2>;
			sim,data-lines = <4>;
			$properties
		};
		board$1: board$1 {
			compatible = "simple-bus";
			#gpio-cells = <2>;
			gpio-map = <6 0 &panel$1 4 0>, <13 0 &panel$1 5 0>, <19 0 &panel$1 6 0>,
				   <26 0 &panel$1 7 0>, <20 0 &panel$1 8 0>, <21 0 &panel$1 10 0>,
				   <16 0 &panel$1 11 0>;
		};
	};
	EOF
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

bound()
{
	grep -x "bound $1" "$report"
}

# refused NUMBER PROPERTIES
refused()
{
	local device

	device=$(sed -n "s|.* \(.*\)/of_node -> .*/board$1/lcd44780@.*|\1|p" "$report")
	! bound "$1" && grep -F " ${device##*/}: " "$report" | grep -E "$2"
}

overlays_new panels
guest_new overlay-panels bench
guest_add_modules
tree=$GUEST/boards.dtb
report=$GUEST/console
panels | nl -w1 -s'|' >"$GUEST/panels"
table limits | sed -E 's/ !?/|/; s/^/hd44780|16x2|/' | nl -v100 -w1 -s'|' >"$GUEST/limits"

qemu-system-aarch64 "${GUEST_MACHINE[@]}" -M dumpdtb="$tree" -display none -nic none 2>/dev/null
{
	dtc -q "$tree"
	echo '/ { aliases { }; };'
	while IFS='|' read -r number chip panel line _; do
		board "$number" "$chip" "$panel" "$line"
	done < <(cat "$GUEST"/{panels,limits})
} >"$GUEST/boards.dts"
dtc -q -@ -o "$tree" "$GUEST/boards.dts"

# Each board in turn plays the Pi.
while IFS='|' read -r number _ _ line _; do
	fdtput -ts "$tree" /__symbols__ gpio "/board$number"
	fdtput -ts "$tree" /__symbols__ i2c_arm "/board$number"
	fdtput -ts "$DTS/lcd44780.dtbo" /fragment@0 target-path "/board$number"
	[[ $line == *refresh_ms* ]] || line+=,refresh_ms=0
	apply "$tree" "$tree" "$line,label=$number"
done < <(cat "$GUEST"/{panels,limits})

mkdir "$ROOT/texts"
while IFS='|' read -r number _ panel _; do
	text_for "$panel" >"$ROOT/texts/$number"
done <"$GUEST/panels"

guest_run -dtb "$tree" >"$report" <<'EOJ' || die "$(tail -n 50 "$report")"
insmod /modules/lcd44780-sim.ko panels=0
for module in '' -gpio -pcf8574; do insmod /modules/lcd44780$module.ko; done

for display in /sys/class/lcd44780/*; do
	read -r number <"$display/label"
	echo "bound $number"
	[ ! -e "/texts/$number" ] || cat "/texts/$number" >"/dev/${display##*/}"
done
ls -ld --color=never /sys/bus/platform/devices/*/of_node /sys/bus/i2c/devices/*/of_node
cd /sys/kernel/debug/lcd44780-sim
grep -e │ -e violations ?/glass ??/glass ?/counters ??/counters
EOJ

while IFS='|' read -r number chip panel line; do
	check "$chip, $panel: $line" shows "$number"
done <"$GUEST/panels"

while IFS='|' read -r number _ _ line culprit; do
	if [ -z "$culprit" ]; then
		check "accepted: $line" bound "$number"
	else
		check "refused: $line" refused "$number" "$culprit"
	fi
done <"$GUEST/limits"
