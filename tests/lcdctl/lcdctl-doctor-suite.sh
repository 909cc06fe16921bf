#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl doctor, with both libgpiods, on a kernel that takes overlays at run time.
. "$(dirname "$0")/../harness/userland.sh"

# Two of the kernel's modules that this configuration leaves out.
build_extras()
{
	cp "$("$HARNESS/kernel.sh" source)"/drivers/{i2c/i2c-dev.c,leds/leds{.h,-gpio.c}} "$extras"
	echo 'obj-m := i2c-dev.o leds-gpio.o' >"$extras/Kbuild"
	make -s -j"$JOBS" -C "$KERNEL" M="$extras" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- modules
}

guest_new lcdctl-doctor bench
guest_add_modules
guest_add_userspace
guest_add_job lcdctl/doctor-test.sh

extras=$CACHE/doctor-modules/${KERNEL##*/}
cached "$extras" build_extras
cp "$extras"/*.ko "$ROOT/modules"

cross_make trixie userspace
cp "$CROSS_BUILD/userspace/lcdctl" "$ROOT/usr/bin/lcdctl-gpiod2"
guest_add_libraries "$GPIOD" "$ROOT/usr/bin/lcdctl-gpiod2"

mkdir "$ROOT/overlays"
for fault in sound held-pin refused backpack expander; do
	compile_overlay "lcdctl/overlays/$fault.dtso" >"$ROOT/overlays/$fault.dtbo"
done

guest_run <<<'sh /tests/doctor-test.sh'
