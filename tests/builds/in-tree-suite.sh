#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The driver is dropped into a kernel tree by the manual's own lines, built in, and booted.
. "$(dirname "$0")/../harness/guest.sh"
. "$TOP/tests/harness/tap.sh"

need make gcc libc6-dev gcc-aarch64-linux-gnu bc bison flex rsync
source=$("$HARNESS/kernel.sh" source)
config=$TOP/tests/builds/in-tree.config
steps=$(sed -n '/^## In a kernel tree/,/^## /p' "$TOP/Documentation/building.md" |
	sed -n $'/^```sh/,/^```/{/^```/!p}')
tree=$CACHE/kernel/in-tree-$({ head -5 "$source/Makefile"; cat "$config"; echo "$steps"; } | digest)
home=drivers/auxdisplay/lcd44780
kmake=(make -s -j"$JOBS" -C "$tree/linux" O="$tree/out" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

# The tree is links to the source, but for the directory that the steps change.
drop_in()
{
	cp -al "$source" "$tree/linux"
	rm -r "$tree/linux/drivers/auxdisplay"
	cp -r "$source/drivers/auxdisplay" "$tree/linux/drivers"
	(cd "$TOP" && KERNEL=$tree/linux sh -ec "$steps")
	"${kmake[@]}" tinyconfig >/dev/null
	cat "$tree/out/.config" "$config" >"$tree/config"
}

# configure CHOICE...: those are built in, and the other choices are off.
configure()
{
	local choice

	cp "$tree/config" "$tree/out/.config"
	{
		echo CONFIG_LCD44780=y
		printf '# CONFIG_LCD44780_%s is not set\n' "${choices[@]}"
		for choice; do
			echo "CONFIG_LCD44780_$choice=y"
		done
	} >>"$tree/out/.config"
	"${kmake[@]}" olddefconfig >/dev/null 2>&1
}

# The files that register a driver, of those that are built in.
drivers()
{
	"${kmake[@]}" "$home/" >&2 || return
	ar t "$tree/out/$home/built-in.a" | xargs aarch64-linux-gnu-nm -A | grep -c __initcall_
}

cached "$tree" drop_in
exec 9>"$tree.lock"
flock 9
rsync -rc --delete "$TOP/driver/" "$tree/linux/$home"
mapfile -t choices < <(sed -n '/^config LCD44780_/{N; s/^config LCD44780_\(.*\)\n\ttristate ".*/\1/p}' \
			   "$TOP/driver/Kconfig")

configure
check_equal 'with no choice made, only the core is built' 1 "$(drivers)"
for choice in "${choices[@]}"; do
	configure "$choice"
	check_equal "LCD44780_$choice adds one driver, and needs no other" 2 "$(drivers)"
done

configure "${choices[@]}"
"${kmake[@]}" Image
guest_new in-tree bench
KERNEL=$tree/out
cp "$HARNESS/tap.sh" "$ROOT"
guest_run <<'EOJ'
. /tap.sh
echo 'built in' >/dev/lcd0
check 'a kernel with every choice built in shows text' \
	grep 'built in' /sys/kernel/debug/lcd44780-sim/panel0/glass
check_equal '... and has a driver for each' '74hc595 gpio i2c mcp230xx mcp23s17 pcf8574 rgb spi' \
	"$(printf '%s\n' /sys/bus/*/drivers/lcd44780-* | sed '/-sim-/d; s/.*lcd44780-//' | sort | xargs)"
mount -t configfs configfs /sys/kernel/config
check '... and its directory in configfs' test -d /sys/kernel/config/lcd44780
end_of_checks
EOJ
end_of_checks
