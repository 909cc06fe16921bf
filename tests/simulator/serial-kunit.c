// SPDX-License-Identifier: GPL-2.0-only
/* What answers on I2C and SPI, against the datasheets and the makers' examples. */

#include "host.h"
#include "sim/model/target.h"

#define I2C_BYTE_NS(hz)	(9 * (NSEC_PER_SEC / (hz)))

struct bus {
	struct sim_host *host;
	struct sim_target target;
	u32 hz;
};

/* An expander's pins 0 to 4 have keys, and the rest nothing. */
static struct bus *attach(struct kunit *test, enum sim_device device, struct sim_chip_config chip)
{
	struct bus *bus = kunit_kzalloc(test, sizeof(*bus), GFP_KERNEL);
	struct sim_expander *pins;

	KUNIT_ASSERT_NOT_NULL(test, bus);
	bus->host = COLD(.chip = chip);
	bus->hz = 100000;
	bus->target.device = device;
	pins = &bus->target.expander;
	pins->two_ports = device == SIM_MCP23017 || device == SIM_MCP23S17;
	memset(pins->line, SIM_UNWIRED, sizeof(pins->line));
	if (device != SIM_74HC595)
		memset(pins->line, SIM_KEY, 5);
	sim_target_reset(&bus->target, &bus->host->panel, 0);
	host_rest(bus->host);
	return bus;
}

#define ATTACH(device, ...) attach(test, device, (struct sim_chip_config) { __VA_ARGS__ })

/* Returns whether the address was acknowledged. */
static bool send(struct bus *bus, const char *bytes, size_t count)
{
	struct sim_host *host = bus->host;

	if (!sim_target_begin(&bus->target, &host->panel, bus->hz))
		return false;

	while (count--) {
		host->now += I2C_BYTE_NS(bus->hz);
		sim_target_write(&bus->target, &host->panel, host->now, *bytes++);
	}
	sim_target_end(&bus->target, &host->panel, host->now);
	host_rest(host);
	return true;
}

#define SEND(bus, literal) send(bus, literal, sizeof(literal) - 1)

static u8 receive(struct bus *bus)
{
	return sim_target_read(&bus->target, &bus->host->panel, bus->host->now);
}

static void a_control_byte_stands_for_one_byte_or_the_rest(struct kunit *test)
{
	struct bus *bus = ATTACH(SIM_CONTROL_BYTE, SIM_AIP31068);

	SEND(bus, "\x00\x28\x0c");
	SEND(bus, "\x80\xc1\xc0x\x80\x80\x40k\x80");
	EXPECT_GLASS(bus->host, "k\x80| x");
	EXPECT(sim_panel_violations(&bus->host->panel), 0);
}

static void a_stream_at_400_khz_outruns_the_chip(struct kunit *test)
{
	struct bus *bus = ATTACH(SIM_CONTROL_BYTE, SIM_ST7032, .supply_mv = 3300);

	SEND(bus, "\x00\x38\x39\x14\x70\x56\x6c\x38\x0c");
	bus->hz = 400000;
	SEND(bus, "\x40klmn");
	EXPECT_GLASS(bus->host, "km|");
	EXPECT(bus->host->count->busy_writes, 2);
	SEND(bus, "\xc0x\xc0y\x40z");
	EXPECT_GLASS(bus->host, "kmxyz|");
	EXPECT(bus->host->count->bad_clocks, 0);

	SEND(bus, "\x00\x3c");
	EXPECT(bus->host->count->forbidden, 1);

	bus = ATTACH(SIM_CONTROL_BYTE, SIM_ST7036, .supply_mv = 3300);
	bus->hz = 400000;
	SEND(bus, "\x00\x38");
	EXPECT(bus->host->count->bad_clocks, 1);
}

static void a_read_hangs_an_aip31068(struct kunit *test)
{
	struct bus *bus = ATTACH(SIM_CONTROL_BYTE, SIM_AIP31068);

	receive(bus);
	EXPECT(bus->host->count->illegal_reads, 1);
	EXPECT(SEND(bus, "\x00\x28"), false);
	sim_panel_dip(&bus->host->panel, bus->host->now);
	EXPECT(SEND(bus, "\x00"), true);
}

static void a_us2066_starts_as_newhaven_does_it(struct kunit *test)
{
	struct bus *bus = ATTACH(SIM_CONTROL_BYTE, SIM_US2066);
	struct sim_registers *reg = bus->host->reg;

	SEND(bus, "\x80\x2a\x80\x71\x40\x00");
	SEND(bus, "\x00\x28\x08\x2a\x79\xd5\x70\x78\x08\x06\x72");
	SEND(bus, "\x40\x04");
	SEND(bus, "\x00\x2a\x79\xda\x10\xdc\x00\x81\x55\xd9\xf1\xdb\x40\x78\x28\x01");
	SEND(bus, "\x80\x80\x80\x0c\x40hi");
	EXPECT_GLASS(bus->host, "hi|");
	EXPECT(reg->contrast, 0x55);
	EXPECT(reg->font_bank, 1);
	EXPECT(sim_panel_violations(&bus->host->panel), 0);

	SEND(bus, "\x00");
	EXPECT(receive(bus), 2);
	EXPECT(receive(bus), 0x21);

	SEND(bus, "\x00\x2a\x05\x28");
	EXPECT_GLASS(bus->host, "|");
}

static void a_us2066s_gpio_may_switch_its_glass(struct kunit *test)
{
	struct bus *bus = ATTACH(SIM_CONTROL_BYTE, SIM_US2066, .gpio_supply = true);

	SEND(bus, "\x00\x2a\x06\x28\x0c");
	SEND(bus, "\x40hi");
	EXPECT_GLASS(bus->host, "|");
	SEND(bus, "\x00\x2a\x79\xdc\x03\x78\x28");
	EXPECT_GLASS(bus->host, "hi|");
	SEND(bus, "\x00\x2a\x79\xdc\x02\x78\x28");
	EXPECT_GLASS(bus->host, "|");
}

static void an_mcp23008_wraps_into_its_directions(struct kunit *test)
{
	struct bus *bus = ATTACH(SIM_MCP23008);
	struct sim_expander *pins = &bus->target.expander;

	SEND(bus, "\x05\x20");
	SEND(bus, "\x0a\x11\x22\x33");
	EXPECT(pins->port & 0xff, 0x33);
	EXPECT(pins->outputs & 0xff, 0);

	sim_target_reset(&bus->target, &bus->host->panel, bus->host->now);
	SEND(bus, "\x0a\x11\x22");
	EXPECT(pins->outputs & 0xff, 0xdd);
	EXPECT(bus->host->count->keys_driven, 1);
}

static void an_mcp23017_alternates_unless_banked(struct kunit *test)
{
	struct bus *bus = ATTACH(SIM_MCP23017);
	struct sim_expander *pins = &bus->target.expander;

	SEND(bus, "\x0a\x20");
	SEND(bus, "\x15\x11\x22\x33");
	EXPECT(pins->port, 0x3322);
	SEND(bus, "\x0a\xa0");
	SEND(bus, "\x1a\x44\x55");
	EXPECT(pins->port, 0x5522);

	pins->pressed = BIT(1);
	SEND(bus, "\x06\x0f");
	SEND(bus, "\x09");
	EXPECT(receive(bus), 0x0d);
}

static void spi_expanders(struct kunit *test)
{
	struct bus *bus = ATTACH(SIM_MCP23S17);

	SEND(bus, "\x40\x14\x11");
	SEND(bus, "\x50\x14\x22");
	EXPECT(bus->target.expander.port, 0x11);

	bus = ATTACH(SIM_74HC595);
	sim_target_begin(&bus->target, &bus->host->panel, bus->hz);
	sim_target_write(&bus->target, &bus->host->panel, bus->host->now, 0x11);
	KUNIT_EXPECT_NE(test, bus->target.expander.port, 0x11);
	SEND(bus, "\x22\x33");
	EXPECT(bus->target.expander.port, 0x33);
}

static struct kunit_case sim_serial_cases[] = {
	KUNIT_CASE(a_control_byte_stands_for_one_byte_or_the_rest),
	KUNIT_CASE(a_stream_at_400_khz_outruns_the_chip),
	KUNIT_CASE(a_read_hangs_an_aip31068),
	KUNIT_CASE(a_us2066_starts_as_newhaven_does_it),
	KUNIT_CASE(a_us2066s_gpio_may_switch_its_glass),
	KUNIT_CASE(an_mcp23008_wraps_into_its_directions),
	KUNIT_CASE(an_mcp23017_alternates_unless_banked),
	KUNIT_CASE(spi_expanders),
	{ }
};

static struct kunit_suite sim_serial_suite = {
	.name = "lcd44780-simulator-serial",
	.test_cases = sim_serial_cases,
};

kunit_test_suite(sim_serial_suite);
