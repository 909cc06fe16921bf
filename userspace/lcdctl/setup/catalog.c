// SPDX-License-Identifier: GPL-2.0-only
/* The products and wirings that setup knows. */

#include <string.h>

#include "catalog.h"

const struct chip chips[] = {
	{ "hd44780", "hit,hd44780", lcd44780_hd44780_roms, .rom_is_fixed = true },
	{ "ks0073", "samsung,ks0073", .roms = lcd44780_ks0073_roms },
	{ "st7036", "sitronix,st7036", lcd44780_st7036_roms, .needs_vdd = true },
	{ "ws0010", "winstar,ws0010", .roms = lcd44780_ws0010_roms },
	{ "aip31068", NULL, lcd44780_hd44780_roms, .rom_is_fixed = true },
	{ "st7032", NULL, lcd44780_st7036_roms, .needs_vdd = true },
	{ "us2066", NULL, .roms = lcd44780_us2066_roms },
	{}
};

const struct type types[] = {
	{ "pcf8574", "a backpack with a PCF8574", LINK_I2C, .ports = 8 },
	{ "mcp23008", "a backpack with an MCP23008", LINK_I2C, "hit,hd44780-mcp23008",
	  "mcp23008", "hd44780", .ports = 8 },
	{ "mcp23017", "a plate with an MCP23017", LINK_I2C, "hit,hd44780-mcp23017",
	  "mcp23017", "hd44780", .ports = 16 },
	{ "aip31068", "an AiP31068 (Grove, Waveshare, DFRobot)", LINK_I2C, "icore,aip31068",
	  "aip31068", .chip = "aip31068" },
	{ "st7032", "an ST7032 (AQM0802, AQM1602, C0216CiZ)", LINK_I2C, "sitronix,st7032",
	  "st7032", .chip = "st7032" },
	{ "st7036i", "an ST7036i (C0220BiZ)", LINK_I2C, "sitronix,st7036",
	  "st7036i", .chip = "st7036" },
	{ "us2066", "an OLED with a US2066", LINK_I2C, "wisechip,us2066",
	  "us2066", .chip = "us2066" },
	{ "gpio", "a panel on GPIO pins", .link = LINK_GPIO },
	{ "dogm", "an EA DOG-M on SPI, with RS on GPIO 25", LINK_SPI,
	  .chip = "st7036", .gpios = "rs=25" },
	{ "dot3k", "a Display-O-Tron 3000", LINK_SPI, .flag = "dot3k",
	  .chip = "st7036", .size = "16x3", .gpios = "rs=25", .fixed_supply = true },
	{ "dothat", "a Display-O-Tron HAT", LINK_SPI, .flag = "dothat",
	  .chip = "st7036", .size = "16x3", .gpios = "rs=25,reset=12", .fixed_supply = true },
	{ "piface", "a PiFace Control and Display", LINK_SPI, .flag = "piface",
	  .chip = "hd44780", .size = "16x2", .chip_select = 1 },
	{ "hc595", "Adafruit's backpack on SPI", LINK_SPI, .flag = "hc595", .chip = "hd44780" },
	{}
};

/* The expanders' maps are those that Bill Perry's hd44780 library for Arduino lists. */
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

const struct chip *find_chip(const char *name)
{
	for (const struct chip *chip = chips; chip->name; chip++)
		if (!strcmp(chip->name, name))
			return chip;
	return NULL;
}

const struct type *find_type(const char *name)
{
	for (const struct type *type = types; type->name; type++)
		if (!strcmp(type->name, name))
			return type;
	return NULL;
}

const struct wiring *find_wiring(const char *name)
{
	for (const struct wiring *wiring = wirings; wiring->name; wiring++)
		if (!strcmp(wiring->name, name))
			return wiring;
	return NULL;
}

const struct wiring *next_wiring(const struct type *type, const struct wiring *last)
{
	for (const struct wiring *wiring = last ? last + 1 : wirings; wiring->name; wiring++)
		if (!strcmp(wiring->type, type->name))
			return wiring;
	return NULL;
}
