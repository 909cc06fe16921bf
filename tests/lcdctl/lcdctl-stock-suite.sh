#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The commands of lcdctl that need Debian's kernel, for signalfd and the backlight class.
. "$(dirname "$0")/../harness/userland.sh"
. "$TOP/tests/harness/tap.sh"

need libxml2-utils perl xz-utils
guest_new lcdctl-stock stock
guest_add_modules
guest_add_userspace
guest_add_job lcdctl/stock-test.sh

# Contrast and dimming need a device tree.
xz -dc "$KERNEL"/../../../lib/modules/*/kernel/drivers/video/backlight/gpio_backlight.ko.xz \
	>"$ROOT/modules/gpio_backlight.ko"
qemu-system-aarch64 "${GUEST_MACHINE[@]}" -nic none -display none -M dumpdtb="$GUEST/virt.dtb"
compile_overlay lcdctl/overlays/st7036.dtso >"$GUEST/st7036.dtbo"
fdtoverlay -i "$GUEST/virt.dtb" -o "$GUEST/board.dtb" "$GUEST/st7036.dtbo"

guest_run -dtb "$GUEST/board.dtb" <<<'sh /tests/stock-test.sh' | tee "$GUEST/console.log"

# shellcheck disable=SC2016 # Perl's variables
facts='$_ = decode_json($_); print "@$_{qw(label columns controller max_contrast)} @{$$_{modes}}"'
check_equal 'info --json parses, with an awkward label' \
	$'a "b"\t\\ \xef\xbf\xbd Дисплей на передней панели 16 st7036 63 display backlight' \
	"$(sed -n 's/^info: //p' "$GUEST/console.log" | perl -CO -MJSON::PP -ne "$facts")"

# svg NAME XPATH: of the picture that the guest printed under that name.
svg()
{
	sed -n "s/^$1: //p" "$GUEST/console.log" | xmllint --xpath "$2" -
}

check_equal 'markup on the panel stays text in the SVG' '<b>&"é]]>' \
	"$(svg lit 'normalize-space(/*/*[1])')"
check 'unlit glass has another colour' \
	test "$(svg lit '/*/*[3]/@fill')" != "$(svg unlit '/*/*[3]/@fill')"
end_of_checks
