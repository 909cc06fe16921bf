// SPDX-License-Identifier: GPL-2.0-only
/* The running kernel: its modules, its log, and the displays that it has. */

#include <sys/stat.h>

#include "hardware.h"

#define LOG_RECORD_SIZE	8192

bool has_driver(const struct product *product)
{
	return exists(format("/sys/bus/%s/drivers", bus_names[product->link]), product->module);
}

struct utsname running_kernel(void)
{
	struct utsname names;

	uname(&names);
	return names;
}

bool is_installed(const char *module)
{
	const char *list = format("/lib/modules/%s/modules.dep", running_kernel().release);

	return strstr(read_file(list) ?: "", format("/%s.ko", module));
}

const char **all_devices(void)
{
	const char **devices = NULL;

	for_each(bus, bus_names)
		for_each(dir, find_paths(format("/sys/bus/%s/devices/*", bus)))
			list_add(&devices, dir);
	return devices;
}

int open_log(int whence)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	lseek(fd, 0, whence);
	return fd;
}

const char *last_logged(int fd, const char *source)
{
	char record[LOG_RECORD_SIZE];
	const char *last = "";
	ssize_t len;

	while ((len = read(fd, record, sizeof(record))) > 0 || (len && errno == EPIPE)) {
		const char *line = up_to(format("%.*s", (int)(len > 0 ? len : 0), record), "\n");
		const char *text = strstr(strstr(line, format(";%s", source)) ?: "", ": ");

		/* The driver core adds a line of its own, with only the errno. */
		if (text && !strstr(text, "failed with error"))
			last = text + strlen(": ");
	}
	close(fd);
	return last;
}

const char *plan_device(const struct plan *plan)
{
	if (plan->type->link == LINK_I2C)
		return format("/sys/bus/i2c/devices/%d-%04x", plan_bus(plan), plan->address);
	if (plan->type->link == LINK_SPI)
		return format("/sys/bus/spi/devices/spi0.%d", plan_chip_select(plan));
	return "";
}

static bool is_on_pins(const char *dir, const struct plan *plan)
{
	int enable = plan->pins.of[PIN_EN];
	const char *label = gpiochip_label(plan_gpiochip(plan));

	if (exists(dir, "wiring"))
		return !strcmp(read_line(dir, "wiring/enable"), format("%s:%d", label, enable));

	/* An upgrade leaves 1.1.0's modules loaded. The overlay names its node after the E pin. */
	return !strcmp(read_link(dir, "device"), read_line(configfs_dir(plan->name), "dev_name")) ||
	       !strcmp(read_link(dir, "device/of_node"), format("lcd44780@%x", enable));
}

const char *plan_display(const struct plan *plan)
{
	const char *displays = format("%s/lcd44780", plan_device(plan));
	bool on_gpio = plan->type->link == LINK_GPIO;

	for_each(dir, all_displays())
		if (on_gpio ? is_on_pins(dir, plan) : exists(displays, last_part(dir)))
			return dir;
	return "";
}

bool is_up(const struct plan *plan)
{
	return *plan_display(plan);
}

const char *find_stray_file(void)
{
	struct stat st;

	for_each(path, find_paths("/dev/lcd[0-9]"))
		if (!lstat(path, &st) && S_ISREG(st.st_mode))
			return path;
	return "";
}
