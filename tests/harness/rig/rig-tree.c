// SPDX-License-Identifier: GPL-2.0-only
/*
 * A rig as three overlays: the simulator's node, disabled; one that enables it;
 * and the display. The display can thus name a simulator that has yet to probe.
 */

#include <ctype.h>
#include <endian.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "rig-internal.h"

#define SUPPLY_LINE	13
#define RESET_LINE	14

struct source {
	FILE *out;
	char *text;
	size_t size;
};

static FILE *source_begin(struct source *source)
{
	source->out = open_memstream(&source->text, &source->size);
	fputs("/dts-v1/;\n/plugin/;\n", source->out);
	return source->out;
}

static void compile(const char *text, char *blob)
{
	char *dts = RIG_PATH("/tmp/rig-%d.dts", gettid());
	char *const argv[] = { "dtc", "-q", "-I", "dts", "-O", "dtb", "-o", blob, dts, NULL };
	FILE *file = fopen(dts, "we");
	int status;
	pid_t pid;

	if (!file || fputs(text, file) < 0 || fclose(file))
		rig_die("cannot write %s: %m", dts);
	if (posix_spawnp(&pid, "dtc", NULL, NULL, argv, environ) || waitpid(pid, &status, 0) < 0 ||
	    status)
		rig_die("dtc refuses:\n%s", text);
	unlink(dts);
}

/* dtc is the slowest part of a rig, so each source is compiled once a boot. */
static int source_apply(struct source *source)
{
	uint64_t hash = 0xcbf29ce484222325;
	char path[RIG_PATH_SIZE], *blob;
	size_t size;
	int fd;

	fclose(source->out);
	for (size_t i = 0; i < source->size; i++)
		hash = (hash ^ source->text[i]) * 0x100000001b3;
	if (access(rig_path(path, "/tmp/rig-%llx.dtbo", (unsigned long long)hash), F_OK))
		compile(source->text, path);

	blob = rig_load(path, &size);
	fd = rig_open_stacked("/sys/kernel/debug/lcd44780-testbed/overlay", O_WRONLY);
	if (write(fd, blob, size) < 0)
		rig_die("cannot apply (%m):\n%s", source->text);
	free(blob);
	free(source->text);
	return fd;
}

static void put_number(FILE *out, const char *name, int value)
{
	fprintf(out, "%s = <%d>;\n", name, value);
}

/* Under KASAN each property costs as much as a short test, so defaults are left out. */
static void put_unless(FILE *out, const char *name, int value, int usual)
{
	if (value != usual)
		put_number(out, name, value);
}

static void put_flag(FILE *out, const char *name, bool value)
{
	if (value)
		fprintf(out, "%s;\n", name);
}

int rig_apply_sim_node(const struct rig *rig)
{
	const struct rig_config *config = &rig->config;
	const struct rig_bus_type *type = &rig_buses[config->bus];
	struct source source;
	FILE *out = source_begin(&source);

	fprintf(out, "&{/} { sim: %s {\nphandle = <1>;\nstatus = \"disabled\";\n", rig->sim);
	if (strcmp(config->chip, "hd44780"))
		fprintf(out, "sim,chip = \"%s\";\n", config->chip);
	put_unless(out, "sim,rows", config->rows, 2);
	put_unless(out, "sim,columns", config->cols, 16);
	put_unless(out, "sim,controllers", config->enables, 1);
	put_unless(out, "sim,oscillator-hz", config->osc_hz, 0);
	put_unless(out, "sim,supply-microvolt", config->supply_mv * 1000, 5000000);
	put_flag(out, "sim,split-row", config->split);
	put_flag(out, "sim,switched-supply", config->switched_supply);

	fprintf(out, "compatible = \"lcd44780-sim-%s\";\n", type->sim_bus);
	if (!type->pins)
		fputs("gpio-controller;\n#gpio-cells = <2>;\n", out);
	else
		fprintf(out, "sim,pins = \"%s\";\n", config->pins);

	if (rig_is_serial(config)) {
		fputs("#address-cells = <1>;\n#size-cells = <0>;\n", out);
		if (strcmp(type->device, "pcf8574"))
			fprintf(out, "sim,device = \"%s\";\n", type->device);
		put_unless(out, "sim,address", config->address, rig_on_spi(config) ? 0 : 0x27);
		put_unless(out, "clock-frequency", config->i2c_hz, 0);
	} else {
		put_unless(out, "sim,data-lines", config->width, 8);
		put_flag(out, "sim,can-sleep", config->bus == RIG_SLEEPING_GPIO);
		if (config->active_low)
			put_number(out, "sim,inverted-lines", (1 << SUPPLY_LINE) - 1);
	}
	fprintf(out, "}; };\n&sim { %s };\n", config->sim_dt ?: "");
	return source_apply(&source);
}

int rig_apply_sim_enable(const struct rig *rig)
{
	struct source source;

	fprintf(source_begin(&source), "&{/%s} { status = \"okay\"; };\n", rig->sim);
	return source_apply(&source);
}

/* The live tree has no symbols, so &sim has to become a number. */
static void put_with_sim(FILE *out, const struct rig *rig, const char *text)
{
	uint32_t *phandle = (void *)rig_load(RIG_PATH(RIG_LIVE_TREE "/%s/phandle", rig->sim), NULL);

	while (*text) {
		if (!strncmp(text, "&sim", 4) && !isalnum(text[4]) && text[4] != '_') {
			fprintf(out, "%u", be32toh(*phandle));
			text += 4;
		} else {
			fputc(*text++, out);
		}
	}
	free(phandle);
}

/* The port that carries a signal, named by its letter in rig_config.pins, or -1. */
static int port_of(const struct rig_config *config, char signal)
{
	const char *found = strchr(config->pins, signal);

	if (!found && signal == 'B')
		found = strchr(config->pins, 'b');
	return found ? found - config->pins : -1;
}

static void put_ports(FILE *out, const struct rig_config *config, const char *name,
		      const char *signals)
{
	if (port_of(config, *signals) < 0)
		return;

	fprintf(out, "%s = <", name);
	for (; *signals; signals++)
		fprintf(out, " %d", port_of(config, *signals));
	fputs(">;\n", out);
}

static void put_expander_wiring(FILE *out, const struct rig_config *config)
{
	if (!strcmp(config->pins, rig_buses[config->bus].pins))
		return;

	put_ports(out, config, "hit,data-pins", "4567");
	put_ports(out, config, "hit,rs-pin", "S");
	put_ports(out, config, "hit,rw-pin", "W");
	put_ports(out, config, "hit,enable-pins", config->enables == 2 ? "EF" : "E");
	put_ports(out, config, "hit,backlight-pin", "B");
	put_ports(out, config, "hit,backlight-color-pins", "rgu");
	put_flag(out, "hit,backlight-active-low", strpbrk(config->pins, "br"));
}

static void put_gpios(FILE *out, const struct rig_config *config, const char *name,
		      const char *signals)
{
	static const char lines[] = "01234567SWEFB";
	bool on_expander = rig_buses[config->bus].gpio_chip;

	if (on_expander && port_of(config, *signals) < 0)
		return;

	fprintf(out, "%s = <", name);
	for (; *signals; signals++) {
		if (on_expander)
			fprintf(out, " &expander %d %d", port_of(config, *signals),
				*signals == 'B' && strchr(config->pins, 'b'));
		else
			fprintf(out, " &sim %d %d", (int)(strchr(lines, *signals) - lines),
				config->active_low);
	}
	fputs(">;\n", out);
}

static void put_gpio_wiring(FILE *out, const struct rig_config *config)
{
	put_gpios(out, config, "data-gpios", config->width == 8 ? "01234567" : "4567");
	put_gpios(out, config, "rs-gpios", "S");
	put_gpios(out, config, "enable-gpios", config->enables == 2 ? "EF" : "E");
	if (config->rw || config->readable || config->bus == RIG_EXPANDER_GPIO)
		put_gpios(out, config, "rw-gpios", "W");
	if (!config->no_backlight)
		put_gpios(out, config, "backlight-gpios", "B");
}

static void put_client_wiring(FILE *out, const struct rig_config *config)
{
	put_number(out, "reg", config->address);
	if (rig_on_spi(config))
		put_number(out, "spi-max-frequency", config->spi_hz);
	if (rig_buses[config->bus].pins) {
		put_expander_wiring(out, config);
		return;
	}

	if (config->bus == RIG_SPI)
		put_gpios(out, config, "rs-gpios", "S");
	if (!config->no_backlight)
		put_gpios(out, config, "backlight-gpios", "B");
	if (config->reset)
		fprintf(out, "reset-gpios = <&sim %d 1>;\n", RESET_LINE);
}

static const char *vendor(const char *chip)
{
	static const char * const vendors[][2] = {
		{ "aip", "icore" }, { "ks", "samsung" }, { "st", "sitronix" },
		{ "us", "wisechip" }, { "ws", "winstar" },
	};

	for (size_t i = 0; i < sizeof(vendors) / sizeof(*vendors); i++)
		if (!strncmp(chip, vendors[i][0], strlen(vendors[i][0])))
			return vendors[i][1];
	return "hit";
}

static void put_compatible(FILE *out, const struct rig_config *config)
{
	const struct rig_bus_type *type = &rig_buses[config->bus];
	bool behind_expander = rig_is_client(config) && type->pins;
	const char *chip = config->chip;

	if (config->compatible) {
		fprintf(out, "compatible = \"%s\";\n", config->compatible);
		return;
	}

	if (!strncmp(chip, "hd44780", 7) && (behind_expander || config->kernel_driver))
		chip = "hd44780";
	else if (!strcmp(chip, "hd44780"))
		chip = "hd44780u";
	fprintf(out, "compatible = \"%s,%s%s%s\";\n", vendor(chip), chip,
		behind_expander ? "-" : "", behind_expander ? type->device : "");
}

static void put_display(FILE *out, const struct rig *rig)
{
	const struct rig_config *config = &rig->config;

	if (rig_is_client(config)) {
		fprintf(out, "&{/%s} { display: display@%x {\n", rig->sim, config->address);
		put_client_wiring(out, config);
	} else {
		fprintf(out, "&{/} { display: display%d {\n", rig->id);
		put_gpio_wiring(out, config);
	}

	put_compatible(out, config);
	put_number(out, "display-height-chars", config->rows);
	put_number(out, "display-width-chars", config->cols);
	put_flag(out, "hit,bus-readable", config->readable);
	put_flag(out, "hit,split-row", config->split);
	put_unless(out, "clock-frequency", config->clock_hz, 0);
	put_unless(out, "hit,refresh-interval-ms", config->refresh_ms, RIG_DEFAULT);
	if (!strcmp(vendor(config->chip), "sitronix"))
		put_number(out, "sitronix,vdd-microvolt", config->supply_mv * 1000);
	if (config->switched_supply)
		fputs("vdd-supply = <&rig_vdd>;\n", out);
	fprintf(out, "}; };\n&display { %s };\n", config->display_dt ?: "");
}

/* Suppliers come first, so that they probe first and go last. */
int rig_apply_display(const struct rig *rig)
{
	const struct rig_config *config = &rig->config;
	struct source draft, source;
	FILE *out = open_memstream(&draft.text, &draft.size);

	if (rig_buses[config->bus].gpio_chip) {
		fprintf(out, "&{/%s} { expander: gpio@%x {\n", rig->sim, config->address);
		put_number(out, "reg", config->address);
		fprintf(out, "compatible = \"%s\";\n", rig_buses[config->bus].gpio_chip);
		fputs("gpio-controller;\n#gpio-cells = <2>;\n}; };\n", out);
	}
	if (config->switched_supply) {
		fprintf(out, "&{/} { rig_vdd: vdd%d {\nregulator-name = \"vdd%d\";\n", rig->id,
			rig->id);
		fputs("compatible = \"regulator-fixed\";\nenable-active-high;\n", out);
		fprintf(out, "gpio = <&sim %d 0>;\n}; };\n", SUPPLY_LINE);
	}
	if (config->root_dt)
		fprintf(out, "&{/} { %s };\n", config->root_dt);
	put_display(out, rig);
	fclose(out);

	put_with_sim(source_begin(&source), rig, draft.text);
	free(draft.text);
	return source_apply(&source);
}
