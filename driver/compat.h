/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the kernels that we build for. */
#ifndef LCD44780_COMPAT_H
#define LCD44780_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/slab.h>
#include <linux/version.h>

/* hex_to_bin(), which older kernels have in <linux/kernel.h> */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 6, 0)
#include <linux/hex.h>
#endif

/* What gpio_chip.set and .set_multiple return. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define LCD44780_GPIO_SET_CAN_FAIL	1
#define LCD44780_GPIO_SET_RESULT	int
#else
#define LCD44780_GPIO_SET_CAN_FAIL	0
#define LCD44780_GPIO_SET_RESULT	void
#endif

/* Stable kernels have been given this call's error too, so the version does not tell. */
static inline int lcd44780_set_gpio(struct gpio_desc *line, bool level)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(line, level), int),
				     gpiod_set_value_cansleep(line, level),
				     (gpiod_set_value_cansleep(line, level), 0));
}

/* Returns the offset of @line in its chip, whose label goes in @label; or an error. */
static inline int lcd44780_locate_gpio(struct gpio_desc *line, const char **label)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 8, 0)
	struct gpio_device *chip = gpiod_to_gpio_device(line);

	*label = gpio_device_get_label(chip);
	return desc_to_gpio(line) - gpio_device_get_base(chip);
#else
	struct gpio_chip *chip = gpiod_to_chip(line);

	if (!chip)
		return -ENODEV;
	*label = chip->label;
	return desc_to_gpio(line) - chip->base;
#endif
}

/* A buffer for DMA must share no block of this size with anything that the CPU may write. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 5, 0)
#define LCD44780_DMA_MINALIGN		ARCH_DMA_MINALIGN
#else
#define LCD44780_DMA_MINALIGN		ARCH_KMALLOC_MINALIGN
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 9, 0)
#define LCD44780_GPIO_MATCH_DATA	const void *
#else
#define LCD44780_GPIO_MATCH_DATA	void *
#endif

/* Whether @match accepts any GPIO chip. */
static inline bool lcd44780_find_gpio_chip(void *data, int (*match)(struct gpio_chip *chip,
								    LCD44780_GPIO_MATCH_DATA data))
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 7, 0)
	struct gpio_device *chip = gpio_device_find(data, match);

	if (chip)
		gpio_device_put(chip);
	return chip;
#else
	return gpiochip_find(data, match);
#endif
}

/* The member of struct i2c_driver for a probe that takes only the client. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 3, 0)
#define LCD44780_I2C_PROBE		probe
#else
#define LCD44780_I2C_PROBE		probe_new
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 3, 0)
#define LCD44780_SPI_CHIP_SELECT(spi)	spi_get_chipselect(spi, 0)
#else
#define LCD44780_SPI_CHIP_SELECT(spi)	((spi)->chip_select)
#endif

#endif
