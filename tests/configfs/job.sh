# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Puts configfs-test.sh into the guest, with the manual's examples as /tests/example1 and so on.
add_configfs_test()
{
	mkdir -p "$ROOT/tests"
	cp "$HARNESS"/{tap,panel}.sh "$TOP"/tests/configfs/{describe,configfs-test}.sh "$ROOT/tests"
	awk -v name="$ROOT/tests/example" '/^```$/ { inside = 0 } inside { print >name n }
		/^```sh$/ { inside = 1; n++ }' "$TOP/Documentation/configfs.md"
}
