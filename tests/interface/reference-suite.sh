#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The reference pages against the driver: each example of escapes.md and ioctls.md
# gives the text block that follows it, and no request or attribute is left out.
. "$(dirname "$0")/../harness/guest.sh"
. "$TOP/tests/harness/tap.sh"

manual=$TOP/Documentation
uapi=$TOP/driver/include/uapi

# Writes PAGE-LINE.sh or PAGE-LINE.c, and PAGE-LINE.text, for each example of a page.
# A C fragment goes into the page's first program, in place of that one's own example.
extract()
{
	awk -v page="$1" '
		/^```$/ { if (fragment) print "}" >file; file = fragment = copying = ""; next }
		/^```text$/ { file = name ".text"; next }
		/^```(sh|c)$/ {
			name = page "-" NR
			file = name "." substr($0, 4)
			if ($0 == "```c" && head) {
				printf "%s", head >file
				fragment = 1
			} else {
				copying = $0 == "```c"
			}
			next
		}
		copying { head = head $0 "\n"; copying = !/The example:/ }
		file { print >file }' "$manual/$1.md"
}

undocumented_names()
{
	local name

	while read -r name; do
		grep -q "\`$name\`" "$manual/ioctls.md" || echo "$name"
	done < <(grep -oP '^#define LCD44780_\K(\w+(?=\s+_IO)|(MODE|CAP)_\w+)' "$uapi/linux/lcd44780.h")
}

# Each attribute with its permissions, less those that an HD44780 on GPIO lines lacks.
documented_attributes()
{
	awk -F lcdN/ '/^What:/ && NF == 2 && $2 !~ /contrast|bus_number|address$|_chip/ { names[$2] }
		 match($0, /\((RO|RW|WO)\)/) {
			for (name in names)
				print name, /\(RO\)/ ? 444 : /\(RW\)/ ? 644 : 200
			delete names
		 }' "$manual/ABI/sysfs-class-lcd44780" | LC_ALL=C sort
}

check_equal 'ioctls.md has every request, mode and capability' '' "$(undocumented_names)"

need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
guest_new reference bench
guest_add_modules
cp "$TOP/tests/harness/tap.sh" "$ROOT"
documented_attributes >"$ROOT/attributes"

mkdir "$ROOT/examples"
cd "$ROOT/examples"
extract escapes
extract ioctls
for source in *.c; do
	aarch64-linux-gnu-gcc -Wall -Wextra -Werror -I"$uapi" -static -s -o "${source%.c}" "$source"
done

guest_run <<'EOJ'
. /tap.sh
for module in '' -gpio; do insmod /modules/lcd44780$module.ko; done
insmod /modules/lcd44780-sim.ko readable=1

cd /examples
for example in *.sh *.c; do
	name=${example%.*}
	printf '\033c' >/dev/lcd0
	check_equal "${name%-*}.md, line ${name#*-}" "$(cat $name.text)" "$(
		if [ -x $name ]; then ./$name; else sh -e $example; fi 2>&1 &&
			cat /sys/kernel/debug/lcd44780-sim/panel0/glass
	)"
done

cd /sys/class/lcd44780/lcd0
check_equal 'the sysfs ABI lists every attribute' "$(cat /attributes)" \
	"$(find * wiring/* -maxdepth 0 -type f ! -name dev ! -name uevent | sort | xargs stat -c '%n %a')"
end_of_checks
EOJ
end_of_checks
