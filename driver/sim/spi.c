// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller with a module on it, taking as long as the real bus would. */

#include <linux/dma-mapping.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "device.h"
#include "drivers.h"
#include "power.h"
#include "serial.h"

#define SIM_CHIP_SELECTS	2
#define SIM_SPI_MAX_HZ		125000000
/* A Raspberry Pi's controller does not sleep through a shorter transfer either. */
#define SIM_SPI_POLL_NS		(30 * NSEC_PER_USEC)

struct sim_spi {
	u32 chip_select;
	bool no_miso;
	bool selected;		/* this and the next are for the message that is under way */
	bool unheard;
	struct sim sim;
	struct sim_serial serial;
};

static void sim_spi_select(struct sim_spi *bus, const struct spi_device *spi, u32 hz)
{
	unsigned int mode = spi->mode & (SPI_MODE_X_MASK | SPI_LSB_FIRST);
	struct sim_panel *panel = &bus->sim.panel;

	bus->selected = true;
	bus->serial.messages++;
	if (bus->unheard)
		return;

	/* Every one of these chips takes the highest bit first, at a rising edge. */
	panel->count.bad_clocks += mode != SPI_MODE_0 && mode != SPI_MODE_3;
	sim_target_begin(&bus->serial.target, panel, hz);
}

static void sim_spi_deselect(struct sim_spi *bus)
{
	struct sim *sim = &bus->sim;

	spin_lock_irq(&sim->lock);
	if (bus->selected && !bus->unheard)
		sim_target_end(&bus->serial.target, &sim->panel, sim_now(sim));
	bus->selected = false;
	spin_unlock_irq(&sim->lock);
}

/* Returns the byte that comes back, or an error. */
static int sim_spi_exchange(struct sim_spi *bus, u64 now, u8 byte)
{
	enum sim_mishap mishap = sim_serial_next_byte(&bus->sim, now);
	struct sim_target *target = &bus->serial.target;

	if (mishap == SIM_FAILURE)
		return bus->serial.error ?: -EIO;

	bus->unheard |= mishap == SIM_EXPANDER_RESET;
	if (bus->unheard)
		return 0;
	if (sim_target_talks(target))
		return bus->no_miso ? 0 : sim_target_read(target, &bus->sim.panel, now);

	sim_serial_write(&bus->sim, now, byte);
	return 0;
}

/* The model runs ahead through the whole transfer; the caller then waits for its end. */
static int sim_spi_transfer(struct sim_spi *bus, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	u32 byte_ns = NSEC_PER_SEC / transfer->speed_hz * BITS_PER_BYTE;
	const u8 *out = transfer->tx_buf;
	struct sim *sim = &bus->sim;
	u8 *in = transfer->rx_buf;
	unsigned int i;
	u64 start, now;
	int byte = 0;

	spin_lock_irq(&sim->lock);
	if (!bus->selected)
		sim_spi_select(bus, spi, transfer->speed_hz);

	start = sim_now(sim);
	now = start;
	for (i = 0; i < transfer->len && byte >= 0; i++) {
		now += byte_ns;
		byte = sim_spi_exchange(bus, now, out ? out[i] : 0);
		if (in)
			in[i] = byte;
	}
	bus->serial.longest_ns = max(bus->serial.longest_ns, now - start);
	sim->horizon = now;
	spin_unlock_irq(&sim->lock);

	if (now - start > SIM_SPI_POLL_NS)
		sim_serial_wait(now);
	while (ktime_get_ns() < now)
		cpu_relax();
	return min(byte, 0);
}

/* Later transfers of a message may lie in the same buffer, so only the first is judged. */
static void sim_spi_judge_buffer(struct sim_spi *bus, const struct spi_message *message)
{
	const void *buffer = list_first_entry(&message->transfers, struct spi_transfer,
					      transfer_list)->tx_buf;

	if (!buffer || (virt_addr_valid(buffer) &&
			IS_ALIGNED((unsigned long)buffer, dma_get_cache_alignment())))
		return;

	spin_lock_irq(&bus->sim.lock);
	bus->serial.bad_buffers++;
	spin_unlock_irq(&bus->sim.lock);
}

static int sim_spi_message(struct spi_controller *controller, struct spi_message *message)
{
	struct sim_spi *bus = spi_controller_get_devdata(controller);
	struct spi_device *spi = message->spi;
	struct spi_transfer *transfer;
	int err = 0;

	sim_spi_judge_buffer(bus, message);
	bus->unheard = LCD44780_SPI_CHIP_SELECT(spi) != bus->chip_select;
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		err = sim_spi_transfer(bus, spi, transfer);
		if (err)
			break;

		message->actual_length += transfer->len;
		if (transfer->cs_change)
			sim_spi_deselect(bus);
	}
	sim_spi_deselect(bus);

	message->status = err;
	spi_finalize_current_message(controller);
	return 0;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct spi_controller *controller;
	struct device *dev = &pdev->dev;
	struct sim_spi *bus;
	int err;

	controller = __devm_spi_alloc_controller(dev, sizeof(*bus), false);
	if (!controller)
		return -ENOMEM;

	bus = spi_controller_get_devdata(controller);
	err = sim_read_number(dev, "sim,address", 0, SIM_CHIP_SELECTS - 1, &bus->chip_select);
	if (err)
		return err;

	bus->no_miso = device_property_read_bool(dev, "sim,no-miso");
	bus->serial.spi = true;
	err = sim_serial_start(&bus->sim, &bus->serial, dev);
	if (err)
		return err;

	device_set_node(&controller->dev, dev_fwnode(dev));
	controller->bus_num = -1;
	controller->num_chipselect = SIM_CHIP_SELECTS;
	controller->mode_bits = SPI_MODE_X_MASK | SPI_LSB_FIRST;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = SIM_SPI_MAX_HZ;
	controller->transfer_one_message = sim_spi_message;
	return devm_spi_register_controller(dev, controller);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = SIM_SPI_DRIVER },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_spi_of_match);

struct platform_driver sim_spi_driver = {
	.probe = sim_spi_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = SIM_SPI_DRIVER,
		.of_match_table = sim_spi_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
};
