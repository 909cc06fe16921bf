/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SIM_POWER_H
#define LCD44780_SIM_POWER_H

#include "sim.h"

extern const struct dev_pm_ops sim_pm_ops;
void sim_shutdown(struct platform_device *pdev);

#endif
