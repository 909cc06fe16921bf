#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Style and static checks on every file of the project. Given files, relative
# to the top, it checks only those and leaves out sparse.
set -euo pipefail
. "$(dirname "$0")/../harness/project.sh"

need perl shellcheck yamllint sparse flake8 mypy
scripts=$("$TOP/tests/harness/kernel.sh" source)/scripts
cd "$TOP"
if [ $# -gt 0 ]; then
	files=("$@")
else
	mapfile -t files < <(project_files)
fi

# Checkpatch is slow, so a file is not shown to it again until something changes.
checkpatch()
{
	local file passed ignore status=0

	mkdir -p "$BUILD/checkpatch"
	for file; do
		case $file in
		# Telling kernel versions apart is its job.
		driver/compat.h) ignore=LINUX_VERSION_CODE,CONSTANT_COMPARISON ;;
		driver/* | tests/*-kunit.c | tests/harness/bed/* | tests/harness/testbed.c | \
			tests/unplug/unplugger.c) ignore= ;;
		# FriBidi's names are not ours to choose.
		userspace/lcdctl/text/bidi.c) ignore=CAMELCASE ;;
		# A macro for a loop must use its arguments again, and one for a table's rows is a list.
		userspace/lcdctl/*.h | userspace/lcdctl/text/drawing.c)
			ignore=MACRO_ARG_REUSE,MACRO_ARG_PRECEDENCE,COMPLEX_MACRO
			;;
		# Advice to use what only the kernel has.
		*) ignore=STRCPY,STRNCPY,PREFER_DEFINED_ATTRIBUTE_MACRO,PREFER_KERNEL_TYPES ;;
		esac
		passed=$BUILD/checkpatch/$(sha256sum "$file" .checkpatch.conf tests/lint/lint-suite.sh \
					   "$scripts/checkpatch.pl" | digest)
		[ ! -e "$passed" ] || continue
		if "$scripts/checkpatch.pl" --terse --ignore "$ignore" --file "$file"; then
			touch "$passed"
		else
			status=1
		fi
	done
	return $status
}

# Warnings alone do not make kernel-doc fail in every version.
kernel_doc()
{
	! "$scripts/kernel-doc" -none "$@" 2>&1 | grep .
}

licensed()
{
	local file status=0

	for file; do
		head -n 2 "$file" | grep -q 'SPDX-License-Identifier: .*GPL-2.0-only' && continue
		echo "$file: no SPDX line"
		status=1
	done
	return $status
}

# The anchors that the headings of a Markdown file get.
anchors()
{
	sed -n $'/^```/,/^```/d; s/^#\+ *//p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd 'a-z0-9_\n-'
}

links_resolve()
{
	local file link target status=0

	for file; do
		while read -r link; do
			target=$(dirname "$file")/${link%%#*}
			[[ $link != '#'* ]] || target=$file
			if [ ! -e "$target" ]; then
				echo "$file: no file for the link $link"
				status=1
			elif [[ $link == *'#'* ]] && ! grep -qxF -e "${link#*#}" <(anchors "$target"); then
				echo "$file: no heading for the link $link"
				status=1
			fi
		done < <(sed $'/^```/,/^```/d; s/`[^`]*`/x/g' "$file" | grep -oP '\]\(\K[^):]+(?=\))')
	done
	return $status
}

# Takes each .c file and its .h as one, and fails if two of those need each other.
no_include_circle()
{
	local file header place

	for file; do
		while read -r header; do
			for place in "${file%/*}" driver driver/text; do
				[ -e "$place/$header" ] || continue
				echo "${file%.[ch]} $place/${header%.h}"
				break
			done
		done < <(sed -n 's/^#include "\(.*\.h\)"/\1/p' "$file")
	done | tsort >/dev/null
}

# Always the whole module, since the types of one file depend on the others.
mypy_strict()
{
	/usr/bin/mypy --strict --python-version 3.9 --cache-dir "$BUILD/mypy" \
		userspace/python/lcd44780 userspace/examples/*.py
}

sparse_driver()
{
	KBUILD_CHECKSRC=2 CF=-Wsparse-error "$TOP/tests/harness/modules.sh" stock
}

# check_files NAME FILES COMMAND...: run COMMAND on those of $files that the regular
# expression FILES matches.
check_files()
{
	local chosen

	mapfile -t chosen < <(printf '%s\n' "${files[@]}" | grep -xE "$2")
	[ ${#chosen[@]} = 0 ] || check "$1 (${#chosen[@]} files)" "${@:3}" "${chosen[@]}"
}

shell='.*\.(sh|bash)'
for file in "${files[@]}"; do
	if head -n 3 "$file" | grep -qaE '^#!.*\<(ba|da)?sh\>|^# shellcheck shell='; then
		shell+="|$file"
	fi
done

check_files checkpatch '.*\.[ch]' checkpatch
check_files kernel-doc 'driver/.*\.[ch]' kernel_doc
check_files 'no circle of includes' '(driver|userspace)/.*\.[ch]' no_include_circle
check_files shellcheck "$shell" shellcheck --external-sources --source-path=SCRIPTDIR \
	--source-path=tests/harness --format=gcc
check_files yamllint '.*\.ya?ml' yamllint --strict -c tests/lint/yamllint.yaml -f parsable
check_files flake8 '.*\.py' /usr/bin/flake8 --config tests/lint/flake8.ini
check_files 'mypy --strict' 'userspace/.*\.py' mypy_strict
check_files 'SPDX lines' "$shell|.*\.([ch]|dts[io]?|mk|py|toml|yaml)|(.*/)?(Kbuild|Makefile)" licensed
check_files 'links in Markdown' '.*\.md' links_resolve

if [ $# = 0 ]; then
	check sparse sparse_driver
	# Kbuild skips a sparse that it finds too old, and says so only in passing.
	check 'sparse sees a user pointer being followed' \
		fails_with 'dereference of noderef' with_faulty_driver sparse \
		'int peek(int __user *p); int peek(int __user *p) { return *p; }' sparse_driver
fi
end_of_checks
