/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include "display.h"

/* Opens the input device of the keys on @lcd's board. Returns -1, with errno, if it cannot. */
int keys_open(const struct display *lcd);

/* Passes the waiting key presses on to whoever reads @fifo. False once the keys have gone. */
bool keys_forward(int fd, const char *fifo);

#endif
