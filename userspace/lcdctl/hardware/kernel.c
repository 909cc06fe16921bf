// SPDX-License-Identifier: GPL-2.0-only
/* The running kernel: its modules, its log, and the displays that it has. */

#include <sys/stat.h>
#include <sys/utsname.h>

#include "hardware.h"

#define LOG_RECORD_SIZE	8192

bool has_driver(const struct product *product)
{
	return exists(format("/sys/bus/%s/drivers", bus_names[product->link]).text,
		      product->module);
}

struct string kernel_release(void)
{
	struct utsname names;

	uname(&names);
	return format("%s", names.release);
}

bool is_installed(const char *module)
{
	char *list = read_file(format("/lib/modules/%s/modules.dep", kernel_release().text).text);
	bool found = list && strstr(list, format("/%s.ko", module).text);

	free(list);
	return found;
}

int open_log(int whence)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	lseek(fd, 0, whence);
	return fd;
}

struct string last_logged(int fd, const char *source)
{
	char record[LOG_RECORD_SIZE];
	struct string last = {};
	ssize_t len;

	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || (len && errno == EPIPE)) {
		char *text;

		record[len > 0 ? len : 0] = '\0';
		*strchrnul(record, '\n') = '\0';
		text = strstr(record, format(";%s", source).text);
		text = text ? strstr(text, ": ") : NULL;
		/* The driver core adds a line of its own, with only the errno. */
		if (text && !strstr(text, "failed with error"))
			last = format("%s", text + strlen(": "));
	}
	close(fd);
	return last;
}

struct string plan_device(const struct plan *plan)
{
	if (plan->type->link == LINK_I2C)
		return format("/sys/bus/i2c/devices/%d-%04x", plan_bus(plan), plan->address);
	if (plan->type->link == LINK_SPI)
		return format("/sys/bus/spi/devices/spi0.%d", plan_chip_select(plan));
	return (struct string) {};
}

static bool is_on_pins(const char *dir, const struct plan *plan)
{
	int enable = plan->pins.of[PIN_EN];
	struct string label = gpiochip_label(plan_gpiochip(plan).text);

	if (exists(dir, "wiring"))
		return !strcmp(read_line(dir, "wiring/enable").text,
			       format("%s:%d", label.text, enable).text);

	/* An upgrade leaves 1.1.0's modules loaded. The overlay names its node after the E pin. */
	return !strcmp(read_link(dir, "device").text,
		       read_line(plan_configfs_dir(plan).text, "dev_name").text) ||
	       !strcmp(read_link(dir, "device/of_node").text, format("lcd44780@%x", enable).text);
}

struct string plan_display(const struct plan *plan)
{
	bool on_gpio = plan->type->link == LINK_GPIO;
	struct string within = on_gpio ? format(CLASS_DIR) :
					 format("%s/lcd44780", plan_device(plan).text);

	for_each_path(dir, format("%s/lcd*", within.text).text)
		if (!on_gpio || is_on_pins(dir, plan))
			return format(CLASS_DIR "/%s", last_part(dir));
	return (struct string) {};
}

struct string plan_configfs_dir(const struct plan *plan)
{
	return format(SAVED_DISPLAYS "%s", plan->name.text);
}

struct string find_stray_file(void)
{
	struct stat st;

	for_each_path(path, "/dev/lcd[0-9]")
		if (!lstat(path, &st) && S_ISREG(st.st_mode))
			return format("%s", path);
	return (struct string) {};
}
