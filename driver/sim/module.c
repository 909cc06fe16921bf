// SPDX-License-Identifier: GPL-2.0-only
/* Loading and unloading the simulator. */

#include <linux/module.h>

#include "clients.h"
#include "debugfs.h"
#include "drivers.h"
#include "standalone.h"

static struct platform_driver * const sim_drivers[] = {
	&sim_gpio_driver,
#if IS_REACHABLE(CONFIG_I2C)
	&sim_backpack_driver,
#endif
#if IS_ENABLED(CONFIG_SPI_MASTER)
	&sim_spi_driver,
#endif
};

static int __init sim_module_init(void)
{
	int err;

	sim_debugfs_init();
	sim_clients_init();
	err = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (err)
		goto undo;

	err = sim_standalone_init();
	if (!err)
		return 0;

	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
undo:
	sim_clients_exit();
	sim_debugfs_exit();
	return err;
}
module_init(sim_module_init);

static void __exit sim_module_exit(void)
{
	sim_standalone_exit();
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	sim_clients_exit();
	sim_debugfs_exit();
}
module_exit(sim_module_exit);

MODULE_DESCRIPTION("Simulated HD44780 character panel");
MODULE_LICENSE("GPL");
/* As "post", modprobe -r removes it first, which frees our lines. */
MODULE_SOFTDEP("post: lcd44780-gpio");
