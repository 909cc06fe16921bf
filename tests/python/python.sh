# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Guests with Debian's Python, and the module as "make install" leaves it.
. "$(dirname "${BASH_SOURCE[0]}")/../harness/userland.sh"

# python_guest NAME PACKAGE...: their Python files, but for extension modules; $DEBIAN has the rest.
python_guest()
{
	need make python3-minimal
	guest_new "$1" bench
	guest_add_modules

	DEBIAN=$("$HARNESS/debian.sh" closure bookworm arm64 "${@:2}")
	guest_add_binaries "$DEBIAN" usr/bin/python3
	(cd "$DEBIAN" && tar -c --exclude={'*.so',test,config-3*} usr/lib/python3*) | tar -C "$ROOT" -x
	make -s -C "$TOP" -f userspace/python/python.mk install-python DESTDIR="$ROOT"
	mkdir "$ROOT/tests"
	cp -r "$TOP"/tests/python/{*.py,scripts,stand-in} "$TOP/Documentation/python.md" "$ROOT/tests"
}

# An emulated CPU would take longer to compile these than to run the tests.
compile_python()
{
	/usr/bin/python3 -m compileall -q --invalidation-mode unchecked-hash -s "$ROOT" -p / \
		"$ROOT"/usr/lib/python3{,.11} "$ROOT/tests"
}

# launcher_guest NAME: with the modules that scripts use. It boots $GUEST/pi.dtb.
launcher_guest()
{
	local extensions

	python_guest "$1" python3 python3-{smbus,smbus2,rpi.gpio} libfribidi0
	mapfile -t extensions < <(cd "$DEBIAN" && find usr/lib/python3/dist-packages -name '*.so')
	guest_add_binaries "$DEBIAN" "${extensions[@]}" "usr/$LIBDIR/libfribidi.so.0" \
		usr/lib/python3.11/lib-dynload/_ctypes.cpython-311-aarch64-linux-gnu.so
	guest_add_packages device-tree-compiler
	compile_python
	virt_tree python/pi.dtso "$GUEST/pi.dtb"
}
