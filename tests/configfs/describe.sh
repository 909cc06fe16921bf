# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# In the guest: making devices through configfs.

CONFIG=/sys/kernel/config/lcd44780

# describe NAME COMPATIBLE [PROPERTY[=VALUE]...]
describe()
{
	local dir="$CONFIG/$1" property

	mkdir "$dir"
	echo "$2" >"$dir/compatible"
	shift 2
	for property; do
		mkdir "$dir/${property%%=*}"
		[ "$property" = "${property#*=}" ] || echo "${property#*=}" >"$dir/${property%%=*}/value"
	done
}

# put FILE VALUE
put()
{
	echo "$2" >"$CONFIG/$1"
}

remove()
{
	for name; do
		find "$CONFIG/$name" -depth -type d -exec rmdir {} +
	done
}
