/* SPDX-License-Identifier: GPL-2.0-only */
/* What the SPI buses share. It is inline so that the core does not depend on SPI. */
#ifndef LCD44780_SPI_DEVICE_H
#define LCD44780_SPI_DEVICE_H

#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "panel/bus.h"

/* Sets @spi to no more than @max_hz, and tells @bus where it is. Logs a failure. */
static inline int lcd44780_spi_setup(struct spi_device *spi, struct lcd44780_bus *bus, u32 max_hz)
{
	int err;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	err = spi_setup(spi);
	if (err)
		return dev_err_probe(&spi->dev, err, "spi-max-frequency cannot be set\n");

	bus->wiring.transport = LCD44780_ON_SPI;
	bus->wiring.bus_number = spi->controller->bus_num;
	bus->wiring.address = LCD44780_SPI_CHIP_SELECT(spi);
	return 0;
}

#endif
