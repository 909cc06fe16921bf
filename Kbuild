# SPDX-License-Identifier: GPL-2.0-only
# Outside a kernel tree there is no Kconfig: build every module that this kernel can support.
export CONFIG_LCD44780 := m
export CONFIG_LCD44780_GPIO := m
export CONFIG_LCD44780_SIM := m
export CONFIG_LCD44780_BYTES := y

ifdef CONFIG_I2C
export CONFIG_LCD44780_I2C_COMMON := y
export CONFIG_LCD44780_I2C := m
export CONFIG_LCD44780_MCP := m
export CONFIG_LCD44780_MCP230XX := m
export CONFIG_LCD44780_PCF8574 := m
endif

ifdef CONFIG_SPI_MASTER
export CONFIG_LCD44780_74HC595 := m
export CONFIG_LCD44780_MCP := m
export CONFIG_LCD44780_MCP23S17 := m
export CONFIG_LCD44780_SPI := m
endif

ifdef CONFIG_LEDS_CLASS_MULTICOLOR
export CONFIG_LCD44780_RGB := m
endif

ifdef CONFIG_CONFIGFS_FS
export CONFIG_LCD44780_CONFIGFS := m
endif

obj-m += driver/
ifeq ($(LCD44780_TESTS),y)
obj-m += tests/
endif
