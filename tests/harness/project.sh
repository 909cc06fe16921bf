# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What the suites that judge the source tree itself have in common.
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"
. "$TOP/tests/harness/tap.sh"

# The project's files, relative to its top. A release archive has no git to ask.
project_files()
(
	cd "$TOP" || exit
	if [ -e .git ]; then
		need git
		git ls-files | while read -r file; do
			[ ! -e "$file" ] || echo "$file"
		done
	else
		find . -path ./build -prune -o -type f -printf '%P\n'
	fi
)

# copy_project DIR: a fresh copy of the project, with nothing built in it.
copy_project()
{
	rm -rf "$1"
	mkdir -p "$1"
	project_files | tar -C "$TOP" -c -T - | tar -C "$1" -x
}

# fails_with PATTERN COMMAND...
fails_with()
{
	local output

	if output=$("${@:2}" 2>&1); then
		echo "it succeeded: $output"
		return 1
	fi
	echo "$output"
	grep -q -e "$1" <<<"$output"
}

# with_faulty_driver NAME CODE COMMAND...: run COMMAND with TOP at a project whose
# whole driver is CODE, to show that a check can see the fault in it.
with_faulty_driver()
{
	local harness=$TOP/tests/harness
	local TOP=$BUILD/faulty/$1
	local -x LCD44780_BUILD=$TOP/build

	mkdir -p "$TOP"/{driver,tests}
	cp -r "$harness" "$TOP/tests"
	echo 'obj-m += driver/faulty.o' >"$TOP/Kbuild"
	printf '#include <linux/module.h>\n%s\nMODULE_DESCRIPTION("");\nMODULE_LICENSE("GPL");\n' \
		"$2" >"$TOP/driver/faulty.c"
	"${@:3}"
}
