/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_SMBUS_H
#define LCDCTL_SETUP_SMBUS_H

#include "lcdctl.h"

/*
 * Setup sends a chip that it does not know only one byte at a time. A chip with registers takes
 * that for a register's number, so that none of them changes.
 */

enum presence { ABSENT, PRESENT, OWNED, UNKNOWABLE };

/* Exits if the bus cannot be opened. */
int open_bus(int bus);

/* Makes @address the target of the calls below, and sends it no data. */
enum presence knock(int fd, int address);

/* Each returns a negative number if the chip did not acknowledge. */
int send_byte(int fd, u8 byte);
int receive_byte(int fd);
int send_and_receive(int fd, u8 byte);

/* An AiP31068 lives here, and hangs until its power is cut if it is read. */
#define UNREADABLE_ADDRESS	0x3e

#endif
