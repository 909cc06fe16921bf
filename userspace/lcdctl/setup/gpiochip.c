// SPDX-License-Identifier: GPL-2.0-only
/* The machine's GPIO chips. Their numbers change from boot to boot, and their labels do not. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"
#include "gpiochip.h"

#define CHIP_DIRS	"/sys/bus/gpio/devices"

struct string gpiochip_dir(const char *name)
{
	return format(CHIP_DIRS "/%s", name);
}

struct string gpiochip_label(const char *name)
{
	int fd = open(format("/dev/%s", name).text, O_RDONLY | O_CLOEXEC);
	struct gpiochip_info info = {};

	if (fd >= 0) {
		ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info);
		close(fd);
	}
	return format("%s", info.label);
}

static struct string find_chip_that(bool (*suits)(const char *name, const char *wanted),
				    const char *wanted)
{
	glob_t dirs = find_paths(CHIP_DIRS "/*");
	struct string found = {};

	for (size_t i = 0; i < dirs.gl_pathc && !*found.text; i++)
		if (suits(last_part(dirs.gl_pathv[i]), wanted))
			found = format("%s", last_part(dirs.gl_pathv[i]));
	globfree(&dirs);
	return found;
}

static bool is_called(const char *name, const char *wanted)
{
	return !strcmp(name, wanted) || !strcmp(gpiochip_label(name).text, wanted);
}

static bool is_labelled_in_tree(const char *name, const char *label)
{
	return has_label(gpiochip_dir(name).text, label);
}

struct string find_gpiochip(const char *name_or_label)
{
	return find_chip_that(is_called, name_or_label);
}

struct string header_gpiochip(void)
{
	return firmware_config() ? find_chip_that(is_labelled_in_tree, "gpio") : (struct string) {};
}

size_t print_gpiochips(void)
{
	glob_t dirs = find_paths(CHIP_DIRS "/*");
	size_t count = dirs.gl_pathc;

	for (size_t i = 0; i < count; i++)
		fprintf(stderr, "  %s  %s\n", last_part(dirs.gl_pathv[i]),
			gpiochip_label(last_part(dirs.gl_pathv[i])).text);
	globfree(&dirs);
	return count;
}
