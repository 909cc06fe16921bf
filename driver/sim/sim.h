/* SPDX-License-Identifier: GPL-2.0-only */
/* lcd44780-sim.ko: the model as a device, behind a GPIO chip or an I2C adapter. */
#ifndef LCD44780_SIM_H
#define LCD44780_SIM_H

#include <linux/minmax.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>
#include <linux/timekeeping.h>

#include "model/expander.h"
#include "model/faults.h"

#define SIM_GPIO_DRIVER		"lcd44780-sim-gpio"
#define SIM_BACKPACK_DRIVER	"lcd44780-sim-backpack"
#define SIM_MIN_OSC_HZ		1000
#define SIM_MAX_OSC_HZ		10000000
#define SIM_PORT_LOG_SIZE	16384
#define SIM_COMMAND_SIZE	64

/* A backpack's bus. Messages count whether or not they were answered. */
struct sim_i2c {
	struct sim_expander expander;
	bool silent;
	bool failing;		/* once bytes_to_failure more have gone through */
	u32 bytes_to_failure;
	int error;		/* what either kind of failure returns, if not the usual */
	u64 messages, bytes, longest_ns;
	u32 logged;
	u8 log[SIM_PORT_LOG_SIZE];
};

struct sim {
	struct device *dev;
	const char *name;
	u32 shutdown_delay_ms;
	bool loses_power;	/* in system sleep */
	spinlock_t lock;	/* guards all below */
	u64 horizon;		/* the end of an I2C transfer that is under way */
	u32 gpio_errors;	/* calls that are yet to fail */
	u16 suspend_levels;	/* the lines as the last system sleep found them */
	struct sim_i2c *i2c;	/* NULL behind a GPIO chip */
	struct sim_panel panel;
};

/* A transfer is played ahead of the clock, and the model's time may not go back. */
static inline u64 sim_now(const struct sim *sim)
{
	return max(ktime_get_ns(), sim->horizon);
}

#endif
