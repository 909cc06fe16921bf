# SPDX-License-Identifier: GPL-2.0-only
subdir-ccflags-y := -I$(src)/driver -I$(src)/driver/include/uapi

obj-m += driver/
ifeq ($(LCD44780_TESTS),y)
obj-m += tests/
endif
