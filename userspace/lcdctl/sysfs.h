/* SPDX-License-Identifier: GPL-2.0-only */
/* Forwards, until setup and doctor have moved. */
#include "lib/lib.h"

#if defined(LCDCTL_DOCTOR_I2C_H) && !defined(LCDCTL_FINDING_H)
#define ask ask_address
#endif
