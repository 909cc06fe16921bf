/* SPDX-License-Identifier: GPL-2.0-only */
/* lcd44780-sim.ko: the model as a device, behind a GPIO chip, I2C or SPI. */
#ifndef LCD44780_SIM_H
#define LCD44780_SIM_H

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>
#include <linux/timekeeping.h>

#include "model/faults.h"
#include "model/light.h"
#include "model/target.h"

#define SIM_GPIO_DRIVER		"lcd44780-sim-gpio"
#define SIM_BACKPACK_DRIVER	"lcd44780-sim-backpack"
#define SIM_SPI_DRIVER		"lcd44780-sim-spi"
#define SIM_MIN_OSC_HZ		1000
#define SIM_MAX_OSC_HZ		10000000
#define SIM_PORT_LOG_SIZE	16384
#define SIM_COMMAND_SIZE	64
#define SIM_BYSTANDER_SIZE	256

/* What befalls a byte on a serial bus. */
enum sim_mishap {
	SIM_NO_MISHAP,
	SIM_FAILURE,		/* the transfer fails before it */
	SIM_LOST_ACK,		/* it is taken, and the transfer then fails */
	SIM_EXPANDER_RESET,	/* it and the rest of the transfer go unheard */
};

/* Another chip on the same I2C bus: plain registers, with a pointer that moves on. */
struct sim_bystander {
	u32 address;		/* 0 if there is none */
	u8 pointer;
	u8 registers[SIM_BYSTANDER_SIZE];
};

/* An I2C or SPI bus. Messages count whether or not they were answered. */
struct sim_serial {
	struct sim_target target;
	struct sim_bystander bystander;
	struct sim_light light;
	u32 light_address;
	bool light_silent;
	bool spi;
	bool silent;
	enum sim_mishap mishap;	/* strikes once bytes_to_mishap more have gone through */
	u32 bytes_to_mishap;
	DECLARE_BITMAP(weak_acks, U8_MAX + 1);	/* the bytes that always lose their ACK */
	int error;		/* what a failure returns, if not the usual */
	u32 latency_us;		/* I2C: added to each transfer */
	u64 messages, bytes, longest_ns;
	u64 reads;		/* I2C: messages that read the device */
	u64 bad_buffers;	/* SPI: messages whose buffer is unfit for DMA */
	u32 logged;
	u8 log[SIM_PORT_LOG_SIZE];
};

struct sim {
	struct device *dev;
	const char *name;
	u32 shutdown_delay_ms;
	bool loses_power;	/* in system sleep */
	spinlock_t lock;	/* guards all below */
	u64 horizon;		/* the end of a serial transfer that is under way */
	u32 gpio_errors;	/* calls that are yet to fail */
	u16 suspend_levels;	/* the lines as the last system sleep found them */
	struct sim_serial *serial;	/* NULL on a parallel bus */
	struct sim_panel panel;
};

/* A transfer is played ahead of the clock, and the model's time may not go back. */
static inline u64 sim_now(const struct sim *sim)
{
	return max(ktime_get_ns(), sim->horizon);
}

#endif
