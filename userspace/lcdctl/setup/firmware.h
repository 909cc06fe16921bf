/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_FIRMWARE_H
#define LCDCTL_SETUP_FIRMWARE_H

#include "plan.h"

/* Each returns whether it changed a file. */
bool add_to_firmware(const struct plan *plan);
bool remove_from_firmware(const struct plan *plan);

#endif
