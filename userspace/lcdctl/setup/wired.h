/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_WIRED_H
#define LCDCTL_SETUP_WIRED_H

#include "options.h"

/* Offers the types that cannot be searched for. NULL if the user picks none. */
const struct type *choose_wired_type(void);

/* For a display on GPIO pins or SPI: completes @plan, and brings the display up if it can. */
bool set_up_wired(struct plan *plan, const struct options *options);

/* Whether the GPIO pins that @plan has, and @old has not, are free. Prints each clash. */
bool has_free_new_pins(const struct plan *plan, const struct plan *old);

#endif
