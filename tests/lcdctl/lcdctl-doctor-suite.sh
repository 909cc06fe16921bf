#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl doctor, with both libgpiods, on a kernel that takes overlays at run time.
. "$(dirname "$0")/../harness/userland.sh"
. "$TOP/tests/harness/kernel-modules.sh"

guest_new lcdctl-doctor bench
guest_add_modules
guest_add_userspace
guest_add_job lcdctl/doctor-test.sh
guest_add_kernel_modules drivers/leds/leds{.h,-gpio.c}

cross_make trixie userspace
cp "$CROSS_BUILD/userspace/lcdctl" "$ROOT/usr/bin/lcdctl-gpiod2"
guest_add_libraries "$GPIOD" "$ROOT/usr/bin/lcdctl-gpiod2"

mkdir "$ROOT/overlays"
for fault in sound held-pin refused backpack expander clash clash-refused; do
	compile_overlay "lcdctl/overlays/$fault.dtso" >"$ROOT/overlays/$fault.dtbo"
done

# serial NAME SIMULATOR 'ITS PROPERTIES' COMPATIBLE ADDRESS ['MORE PROPERTIES' ['MORE NODES']]
serial()
{
	dtc -q -o "$ROOT/overlays/$1.dtbo" <<-EOF
	/dts-v1/;
	/plugin/;
	&{/} {
		sim: panel0 {
			compatible = "lcd44780-sim-$2";
			gpio-controller;
			#gpio-cells = <2>;
			#address-cells = <1>;
			#size-cells = <0>;
			$3

			display@${5#0x} {
				compatible = "$4";
				reg = <$5>;
				display-height-chars = <2>;
				display-width-chars = <16>;
				${6-}
			};
			${7-}
		};
	};
	EOF
}

# at DEVICE ADDRESS
at()
{
	echo "sim,device = \"$1\"; sim,address = <$2>;"
}

aip31068="$(at control-byte 0x3e) sim,chip = \"aip31068\";"
readable='hit,bus-readable;'
st7036='sitronix,vdd-microvolt = <5000000>; rs-gpios = <&sim 8 0>;'

serial i2c backpack "$aip31068" icore,aip31068 0x3e
serial mcp230xx backpack "$(at mcp23008 0x20)" hit,hd44780-mcp23008 0x20
serial spi spi 'sim,chip = "st7036";' sitronix,st7036 0 "$st7036"
serial mcp23s17 spi "$(at mcp23s17 0)" hit,hd44780-mcp23s17 0
serial 74hc595 spi "$(at 74hc595 0)" hit,hd44780-74hc595 0
serial bad-reset spi 'sim,chip = "st7036";' sitronix,st7036 0 "$st7036 reset-gpios = <&sim 99 1>;"
serial bad-select spi '' hit,hd44780-74hc595 9
serial no-bus none '' icore,aip31068 0x3e
serial rgb backpack "$aip31068 sim,bystander-address = <0x62>;" icore,aip31068 0x3e \
	'rgb-backlight { compatible = "hit,hd44780-rgb-backlight"; leds = <&r &g &b>; };' \
	'leds@62 { compatible = "nxp,pca9633"; reg = <0x62>;
		   r: led@2 { reg = <2>; }; g: led@1 { reg = <1>; }; b: led@0 { reg = <0>; }; };'

pcf8574=hit,hd44780-pcf8574
for chip in mcp23008 mcp23017 pcf8574; do
	serial $chip-unseen backpack "$(at $chip 0x21)" $pcf8574 0x27 "$readable"
done
serial mcp23008-at-20 backpack "$(at mcp23008 0x20)" $pcf8574 0x20 "$readable"
serial mcp23008-at-21 backpack "$(at mcp23008 0x21)" $pcf8574 0x21 "$readable"
serial mcp23008-unread backpack "$(at mcp23008 0x20)" $pcf8574 0x20
serial pcf8574-at-20 backpack "$(at pcf8574 0x20)" $pcf8574 0x20 "$readable"
serial aip31068-at-3e backpack "$aip31068" $pcf8574 0x3e "$readable"
serial aip31068-unseen backpack "$aip31068" $pcf8574 0x27 "$readable"
serial st7032-at-3e backpack "${aip31068/aip31068/st7032}" $pcf8574 0x3e "$readable"

guest_run <<<'sh /tests/doctor-test.sh'
