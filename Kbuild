# SPDX-License-Identifier: GPL-2.0-only
# Outside a kernel tree there is no Kconfig: build every module that this kernel can support.
export CONFIG_LCD44780 := m
export CONFIG_LCD44780_GPIO := m
export CONFIG_LCD44780_SIM := m

ifdef CONFIG_I2C
export CONFIG_LCD44780_I2C_COMMON := y
export CONFIG_LCD44780_PCF8574 := m
endif

obj-m += driver/
ifeq ($(LCD44780_TESTS),y)
obj-m += tests/
endif
