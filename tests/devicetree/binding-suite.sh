#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# dt-schema accepts the bindings, their examples and all that the overlays make,
# and the bindings refuse what cannot work.
set -euo pipefail
. "$(dirname "$0")/overlays.sh"

need dt-schema cpp
overlays_new binding
bindings=$TOP/Documentation/devicetree/bindings
cd "$DTS"

silent()
{
	local output

	output=$("$@" 2>&1) || output+=" (status $?)"
	[ -z "$output" ] || die "$output"
}

# Ours refer to the kernel's schema for SPI devices, which has a part for each controller.
linux=$("$TOP/tests/harness/kernel.sh" source)
cp -r "$bindings" schemas
(cd "$linux/Documentation/devicetree/bindings" &&
 cp --parents -t "$DTS/schemas" {spi,memory-controllers}/*-props.yaml)

check 'the bindings are valid schemas' silent dt-doc-validate -u schemas schemas/auxdisplay
dt-mk-schema -j schemas >schema.json

# What good-N.dtb and bad-N.dtb hold, and the property at fault in the latter.
good=() bad=() culprits=()

while read -r binding; do
	dt-extract-example "$binding" |
		cpp -nostdinc -undef -x assembler-with-cpp -I "$linux/include" |
		dtc -q -o "good-${#good[@]}.dtb"
	good+=("the examples of ${binding##*/}")
done < <(grep -l '^examples:' "$bindings"/auxdisplay/*)

while read -r line; do
	apply base.dtb "good-${#good[@]}.dtb" "$line"
	good+=("$line")
done < <({
	table cases | cut -d' ' -f1 | grep -v ',lcd[2-7]'
	table limits | grep -v ' '
	documented_lines
} | sort -u)

# refuse PROPERTY LINE [FDTPUT-OPTION NAME VALUE...]: the overlay's node, perhaps with it
# or its $CHILD edited, must be refused because of PROPERTY.
refuse()
{
	local tree=bad-${#bad[@]}.dtb

	apply base.dtb "$tree" "$2,lcd0"
	[ $# = 2 ] || fdtput "$3" "$tree" "$(fdtget "$tree" /aliases lcd0)${CHILD-}" "${@:4}"
	bad+=("${*:2}")
	culprits+=("$1")
}

while read -r line culprit; do
	refuse "$culprit" "$line"
done < <(table limits | grep ' [^!]')

gpio=$(fdtget base.dtb "$(fdtget base.dtb /__symbols__ gpio)" phandle)
refuse sitronix,contrast lcd44780,contrast=1
refuse rs-gpios lcd44780 -d rs-gpios
refuse display-width-chars lcd44780 -d display-width-chars
refuse data-gpios lcd44780 -tu data-gpios "$gpio" 6 0 "$gpio" 7 0 "$gpio" 8 0
refuse hit,rs-pin lcd44780 -tu hit,rs-pin 0
refuse hit,enable-pins lcd44780-i2c,display_height=4 -tu hit,enable-pins 1 2 3
refuse rs-gpios lcd44780-i2c -tu rs-gpios "$gpio" 6 0

refuse hit,key-pins lcd44780-i2c -tu hit,key-pins 1
refuse hit,key-pins lcd44780-spi,hc595 -tu hit,key-pins 0
refuse hit,key-pins:0 lcd44780-i2c,mcp23008 -tu hit,key-pins 8
refuse linux,keycodes lcd44780-i2c,mcp23017 -tu hit,key-pins 0 1
refuse linux,keycodes lcd44780-spi,piface -tu linux,keycodes 1 2 3 4 5 6 7 768
refuse hit,backlight-color-pins lcd44780-i2c,mcp23017 -tu hit,backlight-color-pins 6 7
refuse spi-max-frequency lcd44780-i2c,mcp23017 -tu spi-max-frequency 1000000
refuse rs-gpios lcd44780-spi,vdd=5 -d rs-gpios
refuse rs-gpios lcd44780-i2c,st7032,vdd=5 -tu rs-gpios "$gpio" 6 0
refuse reset-gpios lcd44780-i2c,pin_reset=17
refuse reset-gpios lcd44780-i2c,us2066 -tu reset-gpios "$gpio" 6 1 "$gpio" 7 1
refuse sitronix,bias lcd44780-i2c,aip31068,bias=4
refuse wisechip,brightness lcd44780-i2c,aip31068,brightness=1
refuse wisechip,sequential-segments lcd44780-i2c,st7032,vdd=5,sequential_segments
for line in lcd44780-i2c,{mcp23008,us2066} lcd44780-spi,{hc595,vdd=5}; do
	refuse hit,bus-readable "$line,readable"
done
CHILD=/rgb-backlight refuse leds lcd44780-spi,dothat -d leds
CHILD=/rgb-backlight refuse leds lcd44780-spi,dothat -tu leds 1 1
refuse hit,backlight-chip lcd44780-i2c,aip31068 -ts hit,backlight-chip candle
refuse hit,backlight-chip lcd44780-i2c,aip31068,rgb_addr=0x60
for line in lcd44780 lcd44780-spi,vdd=5; do
	refuse pca9633 $line -ts hit,backlight-chip pca9633
done

# One run for all, since it is slow to start. Each message begins with its file's name.
dt-validate -s schema.json --limit auxdisplay --show-matched ./*-*.dtb >verdicts 2>&1

# A tree that no binding matched would pass too easily.
accepted()
{
	grep -q "/$1:.*matched on" verdicts && ! grep "/$1:" verdicts | grep -v 'matched on'
}

# One fault makes every shared property "unexpected", which points at none of them.
refused()
{
	grep "/$1:" verdicts | grep -v 'were unexpected' | grep -E "$2"
}

for i in "${!good[@]}"; do
	check "accepted: ${good[i]}" accepted "good-$i.dtb"
done
for i in "${!bad[@]}"; do
	check "refused: ${bad[i]}" refused "bad-$i.dtb" "${culprits[i]}"
done
end_of_checks
