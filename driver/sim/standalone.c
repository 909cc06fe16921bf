// SPDX-License-Identifier: GPL-2.0-only
/* Panels from module parameters, each with a display device, for machines with no device tree. */

#include <linux/err.h>
#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "standalone.h"

#define SIM_MAX_PANELS		4
#define SIM_DISPLAY_DRIVER	"lcd44780-gpio"

static unsigned int panels = 1;
module_param(panels, uint, 0444);
MODULE_PARM_DESC(panels, "Panels to create, 0 to 4 (default 1)");

static unsigned int rows = 2;
module_param(rows, uint, 0444);
MODULE_PARM_DESC(rows, "Rows of each (default 2)");

static unsigned int columns = 16;
module_param(columns, uint, 0444);
MODULE_PARM_DESC(columns, "Columns of each (default 16)");

static unsigned int data_lines = 4;
module_param(data_lines, uint, 0444);
MODULE_PARM_DESC(data_lines, "Width of the bus, 4 or 8 (default 4)");

static bool readable;
module_param(readable, bool, 0444);
MODULE_PARM_DESC(readable, "Let the driver read the panel (default no)");

static bool backpack;
module_param(backpack, bool, 0444);
MODULE_PARM_DESC(backpack, "Also an I2C bus with a backpack that nothing describes (default no)");

struct sim_board {
	char label[sizeof("panel4294967295")];
	char display_name[sizeof(SIM_DISPLAY_DRIVER ".4294967295")];
	struct platform_device *panel, *display;
	struct gpiod_lookup_table *wiring;
};

static struct sim_board sim_boards[SIM_MAX_PANELS];
static struct platform_device *sim_backpack;

static struct platform_device *sim_add_device(const char *name, int id,
					      const struct property_entry *properties)
{
	const struct platform_device_info info = {
		.name = name,
		.id = id,
		.properties = properties,
	};

	return platform_device_register_full(&info);
}

static int sim_wire_board(struct sim_board *board)
{
	struct gpiod_lookup *wire;
	unsigned int i;

	/* The table ends with an empty entry. */
	board->wiring = kzalloc(struct_size(board->wiring, table, SIM_LINES + 1), GFP_KERNEL);
	if (!board->wiring)
		return -ENOMEM;

	wire = board->wiring->table;
	for (i = 0; i < data_lines; i++)
		*wire++ = GPIO_LOOKUP_IDX(board->label, SIM_RS - data_lines + i, "data", i, 0);
	*wire++ = GPIO_LOOKUP(board->label, SIM_RS, "rs", 0);
	*wire++ = GPIO_LOOKUP(board->label, SIM_RW, "rw", 0);
	*wire++ = GPIO_LOOKUP(board->label, SIM_BACKLIGHT, "backlight", 0);
	*wire++ = GPIO_LOOKUP(board->label, SIM_E, "enable", 0);
	if (rows * columns > SIM_DDRAM_SIZE)
		*wire = GPIO_LOOKUP_IDX(board->label, SIM_E2, "enable", 1, 0);

	board->wiring->dev_id = board->display_name;
	gpiod_add_lookup_table(board->wiring);
	return 0;
}

static int sim_add_board(struct sim_board *board, unsigned int id)
{
	const struct property_entry panel[] = {
		PROPERTY_ENTRY_STRING("label", board->label),
		PROPERTY_ENTRY_U32("sim,rows", rows),
		PROPERTY_ENTRY_U32("sim,columns", columns),
		PROPERTY_ENTRY_U32("sim,data-lines", data_lines),
		{ }
	};
	const struct property_entry display[] = {
		PROPERTY_ENTRY_U32("display-height-chars", rows),
		PROPERTY_ENTRY_U32("display-width-chars", columns),
		readable ? PROPERTY_ENTRY_BOOL("hit,bus-readable") : (struct property_entry) { },
		{ }
	};
	int err;

	snprintf(board->label, sizeof(board->label), "panel%u", id);
	snprintf(board->display_name, sizeof(board->display_name), SIM_DISPLAY_DRIVER ".%u", id);

	board->panel = sim_add_device(SIM_GPIO_DRIVER, id, panel);
	if (IS_ERR(board->panel))
		return PTR_ERR(board->panel);
	/* Its probe has checked the parameters, and said which one is wrong. */
	if (!board->panel->dev.driver)
		return -EINVAL;

	err = sim_wire_board(board);
	if (err)
		return err;

	board->display = sim_add_device(SIM_DISPLAY_DRIVER, id, display);
	if (IS_ERR(board->display))
		return PTR_ERR(board->display);

	/* As a device tree would, so that the display never outlasts its lines. */
	return device_link_add(&board->display->dev, &board->panel->dev,
			       DL_FLAG_AUTOPROBE_CONSUMER) ? 0 : -ENODEV;
}

static int sim_add_backpack(void)
{
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_STRING("label", "backpack"),
		PROPERTY_ENTRY_U32("sim,rows", rows),
		PROPERTY_ENTRY_U32("sim,columns", columns),
		{ }
	};

	sim_backpack = sim_add_device(SIM_BACKPACK_DRIVER, PLATFORM_DEVID_NONE, properties);
	if (IS_ERR(sim_backpack))
		return PTR_ERR(sim_backpack);
	return sim_backpack->dev.driver ? 0 : -EINVAL;
}

int sim_standalone_init(void)
{
	unsigned int id;
	int err = 0;

	if (panels > SIM_MAX_PANELS) {
		pr_err("lcd44780-sim: panels must be at most %u\n", SIM_MAX_PANELS);
		return -EINVAL;
	}

	for (id = 0; id < panels && !err; id++)
		err = sim_add_board(&sim_boards[id], id);
	if (!err && backpack)
		err = sim_add_backpack();
	if (err)
		sim_standalone_exit();
	return err;
}

/* Each call here accepts what was never made. */
void sim_standalone_exit(void)
{
	struct sim_board *board;

	platform_device_unregister(sim_backpack);
	for (board = sim_boards; board < sim_boards + panels; board++) {
		platform_device_unregister(board->display);
		gpiod_remove_lookup_table(board->wiring);
		kfree(board->wiring);
		platform_device_unregister(board->panel);
	}
}
