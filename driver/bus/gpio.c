// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780 panel wired to GPIO lines. */

#include <linux/err.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "core/register.h"
#include "lines.h"

static int lcd44780_gpio_probe(struct platform_device *pdev)
{
	const struct lcd44780_chip *chip = device_get_match_data(&pdev->dev);
	struct lcd44780_bus *bus = devm_lcd44780_lines(&pdev->dev);

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	if (pdev->id_entry)
		chip = (const struct lcd44780_chip *)pdev->id_entry->driver_data;
	return devm_lcd44780_register(&pdev->dev, bus, chip ?: &lcd44780_hd44780);
}

static const struct of_device_id lcd44780_gpio_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &lcd44780_hd44780 },
	{ .compatible = "hit,hd44780a", .data = &lcd44780_hd44780 },
	{ .compatible = "hit,hd44780u", .data = &lcd44780_hd44780u },
	{ .compatible = "samsung,ks0073", .data = &lcd44780_ks0073 },
	{ .compatible = "sitronix,st7036", .data = &lcd44780_st7036 },
	{ .compatible = "winstar,ws0010", .data = &lcd44780_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd44780_gpio_of_match);

static const struct platform_device_id lcd44780_gpio_ids[] = {
	{ "lcd44780-gpio", (kernel_ulong_t)&lcd44780_hd44780 },
	{ "lcd44780-hd44780", (kernel_ulong_t)&lcd44780_hd44780 },
	{ "lcd44780-hd44780a", (kernel_ulong_t)&lcd44780_hd44780 },
	{ "lcd44780-hd44780u", (kernel_ulong_t)&lcd44780_hd44780u },
	{ "lcd44780-ks0073", (kernel_ulong_t)&lcd44780_ks0073 },
	{ "lcd44780-st7036", (kernel_ulong_t)&lcd44780_st7036 },
	{ "lcd44780-ws0010", (kernel_ulong_t)&lcd44780_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(platform, lcd44780_gpio_ids);

static struct platform_driver lcd44780_gpio_driver = {
	.driver = {
		.name = "lcd44780-gpio",
		.of_match_table = lcd44780_gpio_of_match,
	},
	.id_table = lcd44780_gpio_ids,
	.probe = lcd44780_gpio_probe,
};
module_platform_driver(lcd44780_gpio_driver);

MODULE_DESCRIPTION("HD44780 character LCD on GPIO lines");
MODULE_LICENSE("GPL");
