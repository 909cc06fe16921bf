#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# bash-test.c, with Debian's bash.
. "$(dirname "$0")/../harness/guest.sh"

guest_new bash bench
guest_add_modules
guest_add_programs interface-bash
cp "$("$HARNESS/debian.sh" unpack bookworm arm64 bash-static)/bin/bash-static" "$ROOT/bin/bash"

guest_run <<-EOJ
	$GUEST_LOAD
	interface-bash
EOJ
