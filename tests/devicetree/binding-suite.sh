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

check 'the bindings are valid schemas' silent dt-doc-validate -u "$bindings" "$bindings"
dt-mk-schema -j "$bindings" >schema.json

# What good-N.dtb and bad-N.dtb hold, and the property at fault in the latter.
good=() bad=() culprits=()

for binding in hit,hd44780 hit,hd44780-pcf8574; do
	dt-extract-example "$bindings/auxdisplay/$binding.yaml" |
		cpp -nostdinc -undef -x assembler-with-cpp -I "$("$TOP/tests/harness/kernel.sh" source)/include" |
		dtc -q -o "good-${#good[@]}.dtb"
	good+=("the examples of $binding")
done

while read -r line; do
	apply base.dtb "good-${#good[@]}.dtb" "$line"
	good+=("$line")
done < <({
	table cases | cut -d' ' -f1 | grep -v ',lcd[2-7]'
	table limits | grep -v ' '
	documented_lines
} | sort -u)

# refuse PROPERTY LINE [FDTPUT-OPTION NAME VALUE...]: the overlay's node, perhaps edited,
# must be refused because of PROPERTY.
refuse()
{
	local tree=bad-${#bad[@]}.dtb node=/lcd44780@15

	[[ $2 != lcd44780-i2c* ]] || node=/i2c@1/lcd44780@27
	apply base.dtb "$tree" "$2"
	[ $# = 2 ] || fdtput "$3" "$tree" "$node" "${@:4}"
	bad+=("${*:2}")
	culprits+=("$1")
}

while read -r line culprit; do
	refuse "$culprit" "$line"
done < <(table limits | grep ' [^!]')

refuse sitronix,contrast lcd44780,contrast=1
refuse rs-gpios lcd44780 -d rs-gpios
refuse display-width-chars lcd44780 -d display-width-chars
refuse data-gpios lcd44780 -tu data-gpios 1 6 0 1 7 0 1 8 0
refuse hit,rs-pin lcd44780 -tu hit,rs-pin 0
refuse hit,enable-pins lcd44780-i2c,display_height=4 -tu hit,enable-pins 1 2 3
refuse rs-gpios lcd44780-i2c -tu rs-gpios 1 6 0

# One run for all, since it is slow to start. Each message begins with its file's name.
dt-validate -s schema.json --limit hd44780 --show-matched ./*-*.dtb >verdicts 2>&1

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
