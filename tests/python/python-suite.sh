#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The Python module as "make install" leaves it, on Debian's smallest Python, in a guest.
. "$(dirname "$0")/../harness/userland.sh"

need make python3-minimal
guest_new python bench
guest_add_modules

debian=$("$HARNESS/debian.sh" closure bookworm arm64 python3-minimal)
guest_add_binaries "$debian" usr/bin/python3
tar -C "$debian" -c --exclude='*.so' usr/lib/python3.11 | tar -C "$ROOT" -x
make -s -C "$TOP" -f userspace/python/python.mk install-python DESTDIR="$ROOT"

install -Dm644 -t "$ROOT/tests" "$TOP"/tests/python/*.py "$TOP/Documentation/python.md"
install -t "$ROOT/tests" "$TOP/userspace/examples/thermometer.py"
compile_overlay python/oled.dtso >"$ROOT/tests/oled.dtbo"
# An emulated CPU would take longer to compile these than to run the tests.
/usr/bin/python3 -m compileall -q --invalidation-mode unchecked-hash -s "$ROOT" -p / \
	"$ROOT"/usr/lib/python3{,.11} "$ROOT/tests"

guest_run <<EOJ
$GUEST_LOAD
python3 /tests/main.py
EOJ
