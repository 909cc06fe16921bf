// SPDX-License-Identifier: GPL-2.0-only
/* A rig's life: devices come and go, and the display is bound, opened and written. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig-internal.h"

#define MAX_RIGS	64
#define PROBE_WAIT_MS	2048
#define AUTOPROBE	"/sys/bus/platform/drivers_autoprobe"

const struct rig_bus_type rig_buses[RIG_BUSES] = {
	[RIG_GPIO] = { "gpio", NULL, NULL, "platform", "lcd44780-gpio" },
	[RIG_SLEEPING_GPIO] = { "gpio", NULL, NULL, "platform", "lcd44780-gpio" },
	[RIG_BACKPACK] = { "backpack", "pcf8574", "SWEB4567", "i2c", "lcd44780-pcf8574" },
	[RIG_EXPANDER_GPIO] = { "backpack", "pcf8574", "SWEB4567", "platform", "lcd44780-gpio",
				"nxp,pcf8574" },
	[RIG_CONTROL_BYTE] = { "backpack", "control-byte", NULL, "i2c", "lcd44780-i2c" },
	[RIG_MCP23008] = { "backpack", "mcp23008", "-SE4567B", "i2c", "lcd44780-mcp230xx" },
	[RIG_MCP23008_GPIO] = { "backpack", "mcp23008", "-SE4567B", "platform", "lcd44780-gpio",
				"microchip,mcp23008" },
	[RIG_MCP23017] = { "backpack", "mcp23017", "KKKKK-rgu7654EWS", "i2c", "lcd44780-mcp230xx" },
	[RIG_SPI] = { "spi", "bytes", NULL, "spi", "lcd44780-spi" },
	[RIG_MCP23S17] = { "spi", "mcp23s17", "KKKKKKKK4567EWSB", "spi", "lcd44780-mcp23s17" },
	[RIG_74HC595] = { "spi", "74hc595", "-SE7654B", "spi", "lcd44780-74hc595" },
};

static bool taken[MAX_RIGS];

static void fill_in_defaults(struct rig_config *config)
{
	config->rows = config->rows ?: 2;
	config->cols = config->cols ?: 16;
	config->width = config->width ?: 4;
	config->enables = config->enables ?: (config->rows * config->cols > 80 ? 2 : 1);
	config->chip = config->chip ?: "hd44780";
	config->supply_mv = config->supply_mv ?: 5000;
	config->spi_hz = config->spi_hz ?: 1000000;
	config->address = config->address ?: (rig_on_spi(config) ? 0 : 0x27);
	config->pins = config->pins ?: (config->enables == 2 ? "SFEB4567" :
							       rig_buses[config->bus].pins);
}

struct rig *rig_new(const struct rig_config *config)
{
	struct rig *rig = malloc(sizeof(*rig));
	int id = 0;

	while (taken[id] || !access(RIG_PATH(RIG_LIVE_TREE "/sim%d", id), F_OK))
		if (++id == MAX_RIGS)
			rig_die("too many rigs");
	taken[id] = true;

	*rig = (struct rig) {
		.config = *config,
		.id = id,
		.fd = -1,
		.sim_overlay = -1,
		.enable_overlay = -1,
		.display_overlay = -1,
	};
	snprintf(rig->sim, sizeof(rig->sim), "sim%d", id);
	fill_in_defaults(&rig->config);
	rig_kmsg_mark();
	return rig;
}

static void drop(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}

static void add_sim_node(struct rig *rig)
{
	fill_in_defaults(&rig->config);
	if (rig->sim_overlay < 0)
		rig->sim_overlay = rig_apply_sim_node(rig);
}

static void drop_unused_sim_node(struct rig *rig)
{
	if (rig->enable_overlay < 0 && rig->display_overlay < 0)
		drop(&rig->sim_overlay);
}

bool rig_try_sim(struct rig *rig)
{
	add_sim_node(rig);
	rig->enable_overlay = rig_apply_sim_enable(rig);
	return !access(RIG_PATH("/sys/kernel/debug/lcd44780-sim/%s", rig->sim), F_OK);
}

void rig_add_sim(struct rig *rig)
{
	if (!rig_try_sim(rig))
		rig_die("the simulator did not probe:\n%s", rig_kmsg());
}

/* A serial display lies inside the simulator's node, so the later overlay has to go first. */
void rig_remove_sim(struct rig *rig)
{
	if (rig_is_serial(&rig->config) && rig->enable_overlay >= 0 &&
	    rig->display_overlay > rig->enable_overlay)
		drop(&rig->display_overlay);
	drop(&rig->enable_overlay);
	drop_unused_sim_node(rig);
}

void rig_remove_display(struct rig *rig)
{
	if (rig_is_serial(&rig->config) && rig->display_overlay >= 0 &&
	    rig->enable_overlay > rig->display_overlay)
		drop(&rig->enable_overlay);
	drop(&rig->display_overlay);
	drop_unused_sim_node(rig);
}

static const char *bus_name(const struct rig *rig)
{
	return rig_buses[rig->config.bus].bus;
}

static const char *driver_name(const struct rig *rig)
{
	if (rig->config.kernel_driver)
		return "hd44780";
	return rig_buses[rig->config.bus].driver;
}

/* Copies the last part of the first path that matches. */
static bool find(const char *pattern, char *name, size_t size)
{
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return false;
	snprintf(name, size, "%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	return true;
}

static bool find_device(struct rig *rig)
{
	if (rig_on_spi(&rig->config))
		return find(RIG_PATH("/sys/bus/platform/devices/%s/spi_master/*/spi*.?", rig->sim),
			    rig->device, sizeof(rig->device));
	if (rig_is_client(&rig->config))
		return find(RIG_PATH("/sys/bus/platform/devices/%s/i2c-*/*-%04x", rig->sim,
				     rig->config.address),
			    rig->device, sizeof(rig->device));

	snprintf(rig->device, sizeof(rig->device), "display%d", rig->id);
	return true;
}

static bool find_node(struct rig *rig)
{
	char bound[RIG_PATH_SIZE];

	if (!find_device(rig))
		return false;

	rig_path(bound, "/sys/bus/%s/drivers/%s/%s", bus_name(rig), driver_name(rig), rig->device);
	if (rig->config.kernel_driver)
		strcpy(rig->name, "lcd");
	else if (!find(RIG_PATH("%s/lcd44780/lcd*", bound), rig->name, sizeof(rig->name)))
		return false;

	snprintf(rig->node, sizeof(rig->node), "/dev/%s", rig->name);
	return !access(bound, F_OK) && !access(rig->node, F_OK);
}

bool rig_open(struct rig *rig)
{
	for (int ms = 1; !find_node(rig); ms *= 2) {
		if (ms >= PROBE_WAIT_MS)
			return false;
		rig_sleep_ms(ms);
	}

	/* The kernel's driver takes one opener, and no reader. */
	drop(&rig->fd);
	rig->fd = rig_open_stacked(rig->node, rig->config.kernel_driver ? O_WRONLY : O_RDWR);
	return true;
}

static int tell_driver(struct rig *rig, const char *verb)
{
	find_device(rig);
	return rig_write_file(RIG_PATH("/sys/bus/%s/drivers/%s/%s", bus_name(rig), driver_name(rig),
				       verb), rig->device);
}

void rig_unbind(struct rig *rig)
{
	int err = tell_driver(rig, "unbind");

	if (err)
		rig_die("cannot unbind %s: %s", rig->device, strerror(-err));
}

int rig_bind(struct rig *rig)
{
	int err = tell_driver(rig, "bind");

	if (!err && !rig_open(rig))
		rig_die("%s is bound, but has no node", rig->device);
	return err;
}

bool rig_add_display(struct rig *rig)
{
	add_sim_node(rig);
	if (!rig->config.kernel_driver) {
		rig->display_overlay = rig_apply_display(rig);
		return rig_open(rig);
	}

	/* Both drivers match, so neither may probe unasked. */
	rig_insmod("charlcd", NULL);
	rig_insmod("hd44780_common", NULL);
	rig_insmod("hd44780", NULL);
	rig_write_file(AUTOPROBE, "0");
	rig->display_overlay = rig_apply_display(rig);
	rig_write_file(AUTOPROBE, "1");
	return !rig_bind(rig);
}

struct rig *rig_up(const struct rig_config *config)
{
	struct rig *rig = rig_new(config);

	rig_add_sim(rig);
	if (!rig_add_display(rig))
		rig_die("no driver bound:\n%s", rig_kmsg());
	return rig;
}

void rig_down(struct rig *rig)
{
	drop(&rig->fd);
	rig_remove_display(rig);
	rig_remove_sim(rig);
	taken[rig->id] = false;
	free(rig);
}

int rig_write(struct rig *rig, const void *bytes, size_t length)
{
	ssize_t written = write(rig->fd, bytes, length);

	return written < 0 ? -errno : written;
}

void rig_await_blanks(int fd)
{
	struct pollfd entry = { .fd = fd, .events = POLLOUT };

	while (poll(&entry, 1, -1) < 0 && errno == EINTR)
		;
}

void rig_print(struct rig *rig, const char *format, ...)
{
	int length, written;
	va_list args;
	char *text;

	va_start(args, format);
	length = vasprintf(&text, format, args);
	va_end(args);
	if (length < 0)
		rig_die("out of memory");

	written = rig_write(rig, text, length);
	if (written != length)
		rig_die("writing %d bytes to %s: %s", length, rig->node,
			written < 0 ? strerror(-written) : "short write");
	free(text);

	if (!(fcntl(rig->fd, F_GETFL) & O_NONBLOCK))
		rig_await_blanks(rig->fd);
}

const char *rig_attr(struct rig *rig, const char *name)
{
	size_t size;
	char *text = rig_load(RIG_PATH("/sys/class/lcd44780/%s/%s", rig->name, name), &size);

	if (size && text[size - 1] == '\n')
		text[size - 1] = '\0';
	return rig_keep(text);
}

long long rig_attr_number(struct rig *rig, const char *name)
{
	const char *text = rig_attr(rig, name);
	char *end;
	long long value = strtoll(text, &end, 10);

	if (end == text || *end)
		rig_die("%s is \"%s\", not a number", name, text);
	return value;
}

int rig_set_attr(struct rig *rig, const char *name, const char *value)
{
	return rig_write_file(RIG_PATH("/sys/class/lcd44780/%s/%s", rig->name, name), value);
}
