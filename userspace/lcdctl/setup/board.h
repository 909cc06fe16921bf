/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_BOARD_H
#define LCDCTL_SETUP_BOARD_H

#include "sysfs.h"

/* The config.txt that this machine's firmware reads, or NULL if it is no Raspberry Pi. */
const char *firmware_config(void);

/* The device tree's path for the device in the sysfs directory @dir; empty if it has no node. */
struct string node_path(const char *dir);

/* Whether that node is the one that the overlays know by @label, such as "i2c1" or "gpio". */
bool has_label(const char *dir, const char *label);

#endif
