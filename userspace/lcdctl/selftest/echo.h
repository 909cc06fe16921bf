/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SELFTEST_ECHO_H
#define LCDCTL_SELFTEST_ECHO_H

#include "display.h"

/**
 * struct echo - what comes back from a RAM that was filled with zeros, and then with ones
 * @failed: a transfer did
 * @lines: the data lines that the controller is using, as a mask
 * @constant: those that never changed
 * @high: those that were ever high
 * @wrong: those that ever differed from what was written
 * @data_is_status: reading RAM gave the same as reading the status
 */
struct echo {
	bool failed;
	u8 lines, constant, high, wrong;
	bool data_is_status;
};

struct echo fill_and_read(const struct display *lcd, unsigned int controller);

#endif
