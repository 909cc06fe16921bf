#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Debian's unmodified programs, set up with the manual's own lines, and the examples.
. "$(dirname "$0")/../harness/userland.sh"

# manual HEADING N: the Nth fenced block under that heading.
manual()
{
	awk -v heading="## $1" -v wanted="$2" '
		/^```/ { inside = !inside; blocks += inside && here; next }
		/^## / && !inside { here = $0 == heading }
		here && inside && blocks == wanted { print; found = 1 }
		END { exit !found }' "$TOP/Documentation/clients.md"
}

guest_new clients stock
guest_add_modules
guest_add_userspace
guest_add_job clients/clients-test.sh
cp "$CROSS_BUILD/userspace/lcd-status" "$ROOT/usr/local/bin"

debian=$("$HARNESS/debian.sh" closure bookworm arm64 lcd4linux socat ncurses-bin procps python3-minimal)
guest_copy "$("$HARNESS/debian.sh" unpack bookworm arm64 dash)" bin/dash
guest_add_binaries "$debian" usr/sbin/lcd4linux usr/bin/{socat,tput,watch,python3}
guest_copy "$debian" usr/lib/python3.11/{os,stat,posixpath,genericpath,_collections_abc}.py \
	usr/lib/python3.11/encodings/{__init__,aliases,ascii,utf_8}.py

# LCDd loads no library that these lack, though its package asks for Perl.
curses_driver=usr/$LIBDIR/lcdproc/curses.so
guest_copy "$("$HARNESS/debian.sh" unpack bookworm arm64 lcdproc)" \
	usr/sbin/LCDd "$curses_driver" lib/systemd/system/lcdproc.service
guest_add_libraries "$debian" "$ROOT/$curses_driver"

mkdir -p "$ROOT/manual" "$ROOT/usr/lib/python3.11/lib-dynload"
manual LCDproc 1 >"$ROOT/etc/LCDd.conf"
manual LCDproc 2 >"$ROOT/manual/lcdproc.conf"
manual lcd4linux 1 | install -m 600 /dev/stdin "$ROOT/etc/lcd4linux.conf"
manual lcd4linux 2 >"$ROOT/manual/lcd4linux"
manual 'tput and curses' 1 >"$ROOT/manual/tput"
manual 'tput and curses' 2 >"$ROOT/manual/curses"

guest_run <<<'sh /tests/clients-test.sh'
