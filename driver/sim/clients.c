// SPDX-License-Identifier: GPL-2.0-only
/*
 * Removing the clients of a simulated bus whose node is also a GPIO chip.
 *
 * When an overlay goes, gpiolib takes any child of such a node for a hog, and marks
 * it as removed. I2C and SPI then leave their device behind, so it is removed here.
 */

#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "clients.h"

static void sim_remove_i2c_client(struct device_node *node)
{
#if IS_REACHABLE(CONFIG_I2C)
	struct device *dev = bus_find_device_by_of_node(&i2c_bus_type, node);

	if (dev)
		i2c_unregister_device(i2c_verify_client(dev));
	put_device(dev);
#endif
}

static void sim_remove_spi_client(struct device_node *node)
{
#if IS_ENABLED(CONFIG_SPI_MASTER)
	struct device *dev = bus_find_device_by_of_node(&spi_bus_type, node);

	if (dev)
		spi_unregister_device(to_spi_device(dev));
	put_device(dev);
#endif
}

static int sim_tree_changed(struct notifier_block *block, unsigned long action, void *data)
{
	struct of_reconfig_data *change = data;

	if (of_reconfig_get_state_change(action, change) != OF_RECONFIG_CHANGE_REMOVE)
		return NOTIFY_DONE;

	if (of_device_is_compatible(change->dn->parent, "lcd44780-sim-backpack"))
		sim_remove_i2c_client(change->dn);
	if (of_device_is_compatible(change->dn->parent, "lcd44780-sim-spi"))
		sim_remove_spi_client(change->dn);
	return NOTIFY_OK;
}

static struct notifier_block sim_tree_notifier = {
	.notifier_call = sim_tree_changed,
	.priority = -1,
};

/* It fails only in a kernel whose device tree cannot change. */
void sim_clients_init(void)
{
	of_reconfig_notifier_register(&sim_tree_notifier);
}

void sim_clients_exit(void)
{
	of_reconfig_notifier_unregister(&sim_tree_notifier);
}
