/* SPDX-License-Identifier: GPL-2.0-only */
/* Forwards, until setup and doctor have moved. */
#include "lib/lib.h"
