# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Build the overlays, and apply them as lines of config.txt would.
. "$(dirname "${BASH_SOURCE[0]}")/../harness/common.sh"
. "$TOP/tests/harness/tap.sh"

# overlays_new NAME: the overlays, the applier and a base tree in an empty $DTS.
overlays_new()
{
	need make gcc libc6-dev libfdt-dev device-tree-compiler
	DTS=$BUILD/dts/$1
	rm -rf "$DTS"
	make -s -C "$TOP" BUILD="$DTS" overlays
	gcc -Wall -Wextra -Wno-sign-compare -Werror -o "$DTS/apply" "$TOP/tests/devicetree/apply.c" -lfdt
	dtc -q -@ -o "$DTS/base.dtb" "$TOP/tests/devicetree/base.dts"
}

# apply BASE OUT LINE...: each LINE is what follows "dtoverlay=".
# The tree decides between the overlays of one name, as it does for boot-overlays.
apply()
{
	local tree=$1 line words overlay

	for line in "${@:3}"; do
		IFS=, read -ra words <<<"$line"
		overlay=$DTS/upstream/${words[0]}.dtbo
		if [ ! -e "$overlay" ] || grep -q i2c_arm "$tree"; then
			overlay=$DTS/${words[0]}.dtbo
		fi
		"$DTS/apply" "$tree" "$2" "$overlay" "${words[@]:1}" || return
		tree=$2
	done
}

# table NAME: the lines of that file, with "*" spelled out as each overlay with an HD44780.
table()
{
	sed -E '/^(#|$)/d; s/^\*(.*)/lcd44780\1\nlcd44780-i2c\1\nlcd44780-spi,hc595\1/' \
		"$TOP/tests/devicetree/$1"
}

# The files that tell users what to put in config.txt.
documents()
{
	find "$TOP"/{Documentation,packaging,debian,userspace} "$TOP"/*.md -type f 2>/dev/null
}

# What follows each "dtoverlay=" in them, joined with any dtparam lines below it.
documented_lines()
{
	documents | xargs -d '\n' cat | sed -zE 's/\n[ \t]*dtparam=/,/g' |
		grep -aoP 'dtoverlay=\Klcd44780[\w,=./@-]*(?<![,.])' | sort -u
}
