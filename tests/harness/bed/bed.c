// SPDX-License-Identifier: GPL-2.0-only
/* Builds a test bed, and stands in for the driver's clock. */

#include <linux/module.h>
#include <linux/property.h>

#include "bed.h"
#include "bus/lines.h"
#include "panel/clock.h"

u64 bed_now;

ktime_t lcd44780_now(void)
{
	return bed_now;
}

void lcd44780_spin(unsigned int ns)
{
	bed_now += ns;
}

void lcd44780_wait_until(ktime_t deadline)
{
	bed_now = max_t(s64, bed_now, deadline);
}

bool bed_fails_now(struct bed *bed)
{
	return bed->fail_in && !--bed->fail_in;
}

static void release_nothing(struct device *dev)
{
}

static void remove_device(void *data)
{
	struct device *dev = data;
	struct fwnode_handle *node = dev->fwnode;

	put_device(dev);
	fwnode_remove_software_node(node);
}

static void add_device(struct bed *bed, struct device *dev, const struct property_entry *properties)
{
	device_initialize(dev);
	dev->release = release_nothing;
	dev->fwnode = fwnode_create_software_node(properties, NULL);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(bed->test, dev->fwnode);
	KUNIT_ASSERT_EQ(bed->test, kunit_add_action_or_reset(bed->test, remove_device, dev), 0);
}

static void build_panel(struct bed *bed)
{
	const struct bed_config *config = &bed->config;
	struct sim_panel_config sim = {
		.chip.model = config->model,
		.chip.osc_hz = config->osc_hz,
		.chip.counter_runs_on = config->runs_on,
		.chip.quick_home = config->quick_home,
		.rows = config->rows,
		.cols = config->cols,
		.split = config->split,
		.four_wires = !config->eight_bit,
	};

	KUNIT_ASSERT_EQ(bed->test, sim_panel_init(&bed->sim, &sim, bed_now), 0);
}

static void build_bus(struct bed *bed)
{
	const struct property_entry clock[] = {
		PROPERTY_ENTRY_U32("clock-frequency", bed->config.i2c_hz), { }
	};
	const struct property_entry readable[] = { PROPERTY_ENTRY_BOOL("hit,bus-readable"), { } };

	add_device(bed, &bed->adapter.dev, &clock[bed->config.unstated]);
	add_device(bed, &bed->client.dev, &readable[!bed->config.readable]);
	if (bed->config.i2c_hz)
		bed->bus = bed_backpack(bed);
	else
		bed->bus = devm_lcd44780_lines(&bed->client.dev);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(bed->test, bed->bus);
}

static void build_driver(struct bed *bed)
{
	static const struct lcd44780_chip *const chips[] = {
		[SIM_HD44780] = &lcd44780_hd44780u,
		[SIM_HD44780A] = &lcd44780_hd44780,
		[SIM_KS0073] = &lcd44780_ks0073,
		[SIM_ST7036] = &lcd44780_st7036,
		[SIM_WS0010] = &lcd44780_ws0010,
	};
	const struct lcd44780_chip *chip = chips[bed->config.misnamed ? SIM_HD44780A :
									bed->config.model];
	struct lcd44780_board board = { .clock_hz = bed->config.clock_hz ?: chip->default_hz };
	struct lcd44780_geometry geometry = {
		.rows = bed->config.rows,
		.cols = bed->config.cols,
		.controllers = bed->bus->controllers,
		.split = bed->config.split,
		.has_tall_font = chip->has_tall_font,
		.own_lines = chip->own_lines,
	};

	KUNIT_ASSERT_NULL(bed->test, lcd44780_layout_init(&bed->layout, &geometry));
	lcd44780_screen_init(&bed->screen, &bed->layout.canvas);
	lcd44780_parser_init(&bed->parser, &bed->screen, false);
	bed->renderer.rom = chip->roms[0];
	bed->settings.software_shift = chip->no_shift || bed->config.refreshing;
	lcd44780_panel_init(&bed->panel, bed->bus, chip, &board);
}

struct bed *bed_up(struct kunit *test, const struct bed_config *config)
{
	struct bed *bed = kunit_kzalloc(test, sizeof(*bed), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bed);
	bed->test = test;
	bed->doing = "step";
	bed->config = *config;
	bed->config.rows = config->rows ?: 2;
	bed->config.cols = config->cols ?: 16;
	build_panel(bed);
	build_bus(bed);
	build_driver(bed);

	lcd44780_panel_powered(&bed->panel);
	KUNIT_ASSERT_EQ(test, bed_show(bed, LCD44780_INIT), 0);
	bed_assert_no_violation(bed);
	return bed;
}

void bed_edit(struct bed *bed, const char *text)
{
	lcd44780_parser_feed(&bed->parser, text, strlen(text));
	lcd44780_parser_pause(&bed->parser);
}

static int refresh(struct bed *bed)
{
	bool finished;

	do {
		finished = lcd44780_panel_refresh(&bed->panel);
		bed_now += 4 * NSEC_PER_MSEC;
	} while (!finished);
	return lcd44780_fault_errno(bed->panel.fault);
}

int bed_show(struct bed *bed, int effort)
{
	struct lcd44780_codes codes;

	cond_resched();
	lcd44780_render(&bed->renderer, &bed->screen, &codes);
	lcd44780_image_make(&bed->panel.image, &bed->screen, &codes, &bed->settings);
	if (effort != BED_REFRESH)
		return lcd44780_panel_show(&bed->panel, effort);

	/* In the driver every edit has had its pass before a refresh comes. */
	return lcd44780_panel_show(&bed->panel, LCD44780_UPDATE) ?: refresh(bed);
}

void bed_show_and_judge(struct bed *bed, int effort)
{
	KUNIT_ASSERT_EQ(bed->test, bed_show(bed, effort), 0);
	bed_assert_shown(bed);
	bed_assert_no_violation(bed);
}

void bed_write(struct bed *bed, const char *text)
{
	bed_edit(bed, text);
	bed_show_and_judge(bed, LCD44780_UPDATE);
}

MODULE_DESCRIPTION("KUnit tests of the lcd44780 driver, from the parser to the pins");
MODULE_LICENSE("GPL");
