/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_CLIENTS_H
#define LCD44780_SIM_CLIENTS_H

void sim_clients_init(void);
void sim_clients_exit(void);

#endif
