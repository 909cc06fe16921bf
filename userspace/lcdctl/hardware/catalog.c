// SPDX-License-Identifier: GPL-2.0-only
/* The chips, products, wirings and backlights that lcdctl knows. Each is one row. */

#include "hardware.h"

#define RGB_BACKLIGHT	"hit,hd44780-rgb-backlight"

const char *const bus_names[] = { "platform", "i2c", "spi", NULL };

/* Those that are sold with the same ROMs stand together. */
const struct chip chips[] = {
	{ "hd44780", "hit,hd44780", lcd44780_hd44780_roms, .parallel = true, .rom_is_fixed = true },
	{ "hd44780a", "hit,hd44780a", lcd44780_hd44780_roms, .parallel = true, .rom_is_fixed = true,
	  .behind_expander = "hit,hd44780" },
	{ "hd44780u", "hit,hd44780u", lcd44780_hd44780_roms, .parallel = true,
	  .rom_is_fixed = true },
	{ "aip31068", "icore,aip31068", lcd44780_hd44780_roms, .rom_is_fixed = true },
	{ "ks0073", "samsung,ks0073", lcd44780_ks0073_roms, .parallel = true },
	{ "st7036", "sitronix,st7036", lcd44780_st7036_roms, .parallel = true, .needs_vdd = true },
	{ "st7032", "sitronix,st7032", lcd44780_st7036_roms, .needs_vdd = true },
	{ "us2066", "wisechip,us2066", .roms = lcd44780_us2066_roms },
	{ "ws0010", "winstar,ws0010", lcd44780_ws0010_roms, .parallel = true },
	{}
};

/* A chip on I2C is taken for the first of these that recognises it. */
const struct product products[] = {
	{ "pcf8574", "a backpack with a PCF8574", LINK_I2C, "lcd44780-pcf8574",
	  .expander = "pcf8574", .ports = 8, .recognise = is_pcf8574,
	  .usual = 0x27, .addresses = { { 0x20, 0x27 }, { 0x38, 0x3f } } },
	{ "mcp23008", "a backpack with an MCP23008", LINK_I2C, "lcd44780-mcp230xx",
	  .flag = "mcp23008", .chip = "hd44780", .expander = "mcp23008", .ports = 8,
	  .usual = 0x20, .addresses = { { 0x20, 0x27 } }, .recognise = is_mcp23008 },
	{ "mcp23017", "a plate with an MCP23017", LINK_I2C, "lcd44780-mcp230xx",
	  .flag = "mcp23017", .chip = "hd44780", .expander = "mcp23017", .ports = 16,
	  .usual = 0x20, .addresses = { { 0x20, 0x27 } }, .recognise = is_mcp23017 },
	{ "aip31068", "an AiP31068 (Grove, Waveshare, DFRobot)", LINK_I2C, "lcd44780-i2c",
	  .flag = "aip31068", .chip = "aip31068", .may_have_light = true,
	  .usual = 0x3e, .addresses = { { 0x3e, 0x3e } }, .write_only = true },
	{ "st7032", "an ST7032 (AQM0802, AQM1602, C0216CiZ)", LINK_I2C, "lcd44780-i2c",
	  .flag = "st7032", .chip = "st7032",
	  .usual = 0x3e, .addresses = { { 0x3e, 0x3e } }, .write_only = true },
	{ "us2066", "an OLED with a US2066", LINK_I2C, "lcd44780-i2c",
	  .flag = "us2066", .chip = "us2066",
	  .usual = 0x3c, .addresses = { { 0x3c, 0x3d } }, .recognise = is_us2066 },
	{ "st7036i", "an ST7036i (C0220BiZ)", LINK_I2C, "lcd44780-i2c",
	  .flag = "st7036i", .chip = "st7036", .recognise = only_listens,
	  .usual = 0x3c, .addresses = { { 0x3c, 0x3f } }, .write_only = true },
	{ "gpio", "a panel on GPIO pins", LINK_GPIO, .module = "lcd44780-gpio" },
	{ "dogm", "an EA DOG-M on SPI, with RS on GPIO 25", LINK_SPI, "lcd44780-spi",
	  .chip = "st7036", .gpios = "rs=25" },
	{ "dot3k", "a Display-O-Tron 3000", LINK_SPI, "lcd44780-spi", .flag = "dot3k",
	  .chip = "st7036", .size = "16x3", .gpios = "rs=25", .fixed_supply = true },
	{ "dothat", "a Display-O-Tron HAT", LINK_SPI, "lcd44780-spi", .flag = "dothat",
	  .chip = "st7036", .size = "16x3", .gpios = "rs=25,reset=12", .fixed_supply = true },
	{ "piface", "a PiFace Control and Display", LINK_SPI, "lcd44780-mcp23s17", .flag = "piface",
	  .chip = "hd44780", .expander = "mcp23s17", .size = "16x2", .usual = 1 },
	{ "hc595", "Adafruit's backpack on SPI", LINK_SPI, "lcd44780-74hc595", .flag = "hc595",
	  .chip = "hd44780", .expander = "74hc595" },
	{}
};

/* Most expanders' maps are among those that Bill Perry's hd44780 library for Arduino lists. */
const struct wiring wirings[] = {
	{ "pcf8574", "ywrobot", "YwRobot, SainSmart and most others",
	  "rs=0,rw=1,en=2,d4=4,d5=5,d6=6,d7=7,bl=3", false },
	{ "pcf8574", "mjkdz", "mjkdz and GY-I2CLCD",
	  "rs=6,rw=5,en=4,d4=0,d5=1,d6=2,d7=3,bl=7", true },
	{ "pcf8574", "lcdxio", "ElectroFun's LCDXIO",
	  "rs=4,rw=5,en=6,d4=0,d5=1,d6=2,d7=3,bl=7", true },
	{ "mcp23008", "adafruit-backpack", "Adafruit's backpack",
	  "rs=1,en=2,d4=3,d5=4,d6=5,d7=6,bl=7", false },
	{ "mcp23008", "widehk", "WIDE.HK",
	  "rs=4,rw=5,en=7,d4=0,d5=1,d6=2,d7=3,bl=6", false },
	{ "mcp23008", "lcdplug", "JeeLabs' LCD Plug",
	  "rs=4,en=6,d4=0,d5=1,d6=2,d7=3,bl=7", false },
	{ "mcp23008", "mlt", "MLT's Blue Board",
	  "rs=1,en=3,d4=4,d5=5,d6=6,d7=7,bl=0", false },
	{ "mcp23008", "elecfreaks", "Elecfreaks' backpack",
	  "rs=7,en=6,d4=5,d5=4,d6=3,d7=2,bl=1", false },
	{ "mcp23017", "adafruit-plate", "Adafruit's plate",
	  "rs=15,rw=14,en=13,d4=12,d5=11,d6=10,d7=9", false },
	{ "gpio", "overlay", "the default of Raspberry Pi's overlay and of ours",
	  "rs=20,en=21,d4=6,d5=13,d6=19,d7=26", false },
	{ "gpio", "no-i2s", "one that leaves I2S, I2C, SPI and the UART alone",
	  "rs=25,en=24,d4=23,d5=17,d6=27,d7=22", false },
	{ "gpio", "adafruit", "Adafruit's tutorial",
	  "rs=25,en=24,d4=23,d5=17,d6=18,d7=22", false },
	{ "gpio", "pi-spy", "Raspberry Pi Spy's tutorial",
	  "rs=7,en=8,d4=25,d5=24,d6=23,d7=18", false },
	{}
};

const struct light lights[] = {
	{ .name = "none" },
	{ "pca9633", { 0x62, 0x60 } },
	{ "ktd2026", { 0x30 } },
	/* This one lights the boards of the next two as well. */
	{ "sn3193", { 0x6b } },
	{ .name = "sn3193-mono" },
	{ .name = "sn3193-waveshare" },
	{ "dfrobot-v2", { 0x2d } },
	{}
};

const struct wiring *next_wiring(const struct product *product, const struct wiring *last)
{
	for_each_row(wiring, last ? last + 1 : wirings)
		if (!strcmp(wiring->product, product->name))
			return wiring;
	return NULL;
}

bool can_be_at(const struct product *product, int address)
{
	for (size_t i = 0; i < ARRAY_SIZE(product->addresses); i++)
		if (address >= product->addresses[i][0] && address <= product->addresses[i][1])
			return true;
	return false;
}

bool is_sought_at(const struct product *product, int address)
{
	for_each_row(row, products)
		if ((!product || row == product) && can_be_at(row, address) &&
		    (row->write_only ? address == row->usual : address != UNREADABLE_ADDRESS))
			return true;
	return false;
}

const struct chip *display_chip(const struct display *lcd)
{
	return find_row(chips, lcd->info.chip) ?: chips;
}

const struct lcd44780_rom *display_rom(const struct display *lcd)
{
	const struct lcd44780_rom *const *roms = display_chip(lcd)->roms;

	return lcd44780_rom_find(roms, lcd->info.rom) ?: roms[0];
}

const char *display_compatible(const char *node)
{
	const char **names = read_strings(node, "compatible");

	for_each_row(chip, chips)
		for_each(name, names)
			if (starts_with(name, chip->compatible) && strcmp(name, RGB_BACKLIGHT))
				return name;
	return "";
}

const struct product *product_for(const char *dir)
{
	const char *name = display_compatible(format("%s/of_node", dir));
	const char *bus = read_link(dir, "subsystem"), *alias = read_line(dir, "modalias");
	const struct product *plain = NULL;

	/* One that was made by hand has no node, and its name is in its alias. */
	if (!*name && !exists(dir, "lcd44780") && strcmp(alias, "platform:lcd44780-gpio"))
		return NULL;

	for_each_row(product, products) {
		if (strcmp(bus, bus_names[product->link]))
			continue;
		if (!product->expander)
			plain = product;
		else if (strstr(*name ? name : alias, product->expander))
			return product;
	}
	return plain;
}
