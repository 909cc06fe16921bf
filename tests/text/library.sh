# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Compiles driver/text for this machine, so that driver.py can load it.
set -euo pipefail
. "$(dirname "${BASH_SOURCE[0]}")/../harness/common.sh"

# build_library NAME: sets TEXT_LIBRARY.
build_library()
{
	local dir=$BUILD/$1
	local cc=(gcc -O2 -fPIC -std=gnu11 -D_GNU_SOURCE -Wall -Werror -Wno-pointer-sign
		  -I"$TOP"/{userspace/shim,userspace/lcdctl,driver,driver/text,driver/include/uapi})

	need gcc libc6-dev python3
	mkdir -p "$dir"
	export TEXT_LIBRARY=$dir/text.so PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$TOP/tests/text

	"${cc[@]}" -c -o "$dir/font.o" "$TOP/userspace/lcdctl/picture/font.c"
	"${cc[@]}" -fshort-wchar -shared -o "$TEXT_LIBRARY" "$dir/font.o" \
		"$TOP"/{tests/text/host,driver/text/*,driver/panel/layout,userspace/lcdctl/text/emoji}.c
}
