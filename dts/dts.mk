# SPDX-License-Identifier: GPL-2.0-only
DTC ?= dtc
OVERLAYS := $(BUILD)/lcd44780.dtbo $(BUILD)/lcd44780-i2c.dtbo $(BUILD)/lcd44780-spi.dtbo
# Each takes the place of its namesake on the upstream kernel's trees.
UPSTREAM_OVERLAYS := $(BUILD)/upstream/lcd44780-i2c.dtbo

.PHONY: overlays
overlays: $(OVERLAYS) $(UPSTREAM_OVERLAYS)

# dtc takes an overlay for a whole tree, and the parameter "label" for the property.
$(BUILD)/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@mkdir -p $(@D)
	$(DTC) -@ -Wno-unit_address_vs_reg -Wno-label_is_string -I dts -O dtb -o $@ $<
