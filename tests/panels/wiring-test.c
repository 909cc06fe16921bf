// SPDX-License-Identifier: GPL-2.0-only
/* What wiring/ in sysfs tells of each kind of bus. */

#include <errno.h>
#include <string.h>

#include <kselftest_harness.h>

#include "card.h"

#define LOW_LINES	"sim0:0 sim0:1 sim0:2 sim0:3"
#define FALLING_PINS	"pcf8574:3 pcf8574:2 pcf8574:1 pcf8574:0"

/* The lines of a file, joined by blanks, with "-" for an empty one. */
static const char *joined(struct rig *rig, const char *name)
{
	char *text = strdupa(rig_attr(rig, rig_format("wiring/%s", name)));

	for (char *at = text; (at = strchr(at, '\n'));)
		*at = ' ';
	return rig_format("%s", *text ? text : "-");
}

static const char *pins(struct rig *rig)
{
	static const char *const files[] = {
		"rs", "rw", "enable", "data", "backlight", "backlight_active_low",
	};
	const char *all = joined(rig, "interface");

	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		all = rig_format("%s, %s", all, joined(rig, files[i]));
	return all;
}

/* The name that the kernel gives a device at that place. */
static const char *device_name(struct rig *rig)
{
	const char *bus = joined(rig, "bus"), *number = joined(rig, "bus_number");
	const char *address = joined(rig, "address");

	if (!strcmp(bus, "i2c") && !strncmp(address, "0x", 2))
		return rig_format("%s-00%s", number, address + 2);
	return rig_format("%s%s.%s", bus, number, address);
}

TEST(on_gpio_lines)
{
	static const struct {
		struct rig_config config;
		const char *pins;
	} wirings[] = {
		{ { .no_backlight = true },
		  "gpio, sim0:8, -, sim0:10, sim0:4 sim0:5 sim0:6 sim0:7, -, 0" },
		{ { .rows = 4, .cols = 40, .width = 8, .rw = true, .active_low = true },
		  "gpio, sim0:8, sim0:9, sim0:10 sim0:11, " LOW_LINES
		  " sim0:4 sim0:5 sim0:6 sim0:7, sim0:12, 1" },
		{ { .bus = RIG_EXPANDER_GPIO, .pins = "7654EWSB" },
		  "gpio, pcf8574:6, pcf8574:5, pcf8574:4, " FALLING_PINS ", pcf8574:7, 0" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(&wirings[i].config);

		EXPECT_STREQ("gpio", joined(rig, "bus"));
		EXPECT_STREQ(wirings[i].pins, pins(rig));
		EXPECT_EQ(-ENOENT, rig_set_attr(rig, "wiring/bus_number", "1"));
		EXPECT_EQ(-ENOENT, rig_set_attr(rig, "wiring/address", "1"));
		EXPECT_EQ(-EACCES, rig_set_attr(rig, "wiring/rs", "1"));
		rig_down(rig);
	}
}

TEST(on_i2c_and_spi)
{
	static const struct {
		struct rig_config config;
		const char *pins;
	} wirings[] = {
		{ { .bus = RIG_BACKPACK }, "pcf8574, 0, 1, 2, 4 5 6 7, 3, 0" },
		{ { .bus = RIG_BACKPACK, .address = 0x3f, .pins = "4567EWSb" },
		  "pcf8574, 6, 5, 4, 0 1 2 3, 7, 1" },
		{ { .bus = RIG_BACKPACK, .rows = 4, .cols = 40 },
		  "pcf8574, 0, -, 2 1, 4 5 6 7, 3, 0" },
		{ { .bus = RIG_MCP23008 }, "mcp23008, 1, -, 2, 3 4 5 6, 7, 0" },
		{ { .bus = RIG_MCP23017 }, "mcp23017, 15, 14, 13, 12 11 10 9, 6 7 8, 1" },
		{ { .bus = RIG_MCP23S17, .address = 1 }, "mcp23s17, 14, 13, 12, 8 9 10 11, 15, 0" },
		{ { .bus = RIG_74HC595 }, "74hc595, 1, -, 2, 6 5 4 3, 7, 0" },
		{ { .bus = RIG_CONTROL_BYTE, .chip = "st7032", .address = 0x3e },
		  "control-byte, -, -, -, -, sim2:12, 0" },
		{ { .bus = RIG_SPI, .chip = "st7036", .no_backlight = true },
		  "spi, sim2:8, -, -, -, -, 0" },
	};

	/* These take the buses of number 0. */
	RIG(.bus = RIG_BACKPACK);
	RIG(.bus = RIG_74HC595);

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(&wirings[i].config);

		EXPECT_STREQ(rig->device, device_name(rig));
		EXPECT_STREQ(wirings[i].pins, pins(rig));
		rig_down(rig);
	}
}

TEST(row_addresses)
{
	static const struct {
		struct rig_config config;
		const char *addresses;
	} layouts[] = {
		{ { .rows = 4, .cols = 20 }, "0x00 0x40 0x14 0x54" },
		{ { .rows = 4, .cols = 40 }, "0x00 0x40 0x00 0x40" },
		{ { .rows = 1, .split = true }, "0x00" },
		{ { .rows = 3, .chip = "st7036" }, "0x00 0x10 0x20" },
		{ { .display_dt = "hit,row-addresses = <0x44 0x02>;" }, "0x44 0x02" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(layouts); i++) {
		struct rig *rig = rig_up(&layouts[i].config);

		EXPECT_STREQ(layouts[i].addresses, joined(rig, "row_addresses"));
		rig_down(rig);
	}
}

TEST_HARNESS_MAIN
