// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every chip and layout passes the same tests, on each bus that can carry it.
 * A bind is slow under emulation, so each panel takes all of them in turn.
 */

#include <errno.h>
#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"

#define SECOND 0x80	/* in a row's address: it is on the second controller */

/* By the number of lines: their cells, and the distance between their addresses. */
static const struct {
	int length, stride;
} line_modes[] = { [1] = { 80, 0x80 }, [2] = { 40, 0x40 }, [3] = { 16, 0x10 }, [4] = { 20, 0x20 } };

static const uint8_t arrow[8] = { 0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x04, 0x1f };

FIXTURE(panel) {};
FIXTURE_SETUP(panel) {}
FIXTURE_TEARDOWN(panel) {}

/* The width and @readable are for GPIO lines. A backpack is read where those are not. */
FIXTURE_VARIANT(panel) {
	struct rig_config config;
	int addresses[4];
	int lines;
};

FIXTURE_VARIANT_ADD(panel, hd44780) {
	{ .chip = "hd44780" }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(panel, hd44780a) {
	{ .chip = "hd44780a", .rows = 4, .cols = 20, .readable = true },
	{ 0x00, 0x40, 0x14, 0x54 }, 2
};

FIXTURE_VARIANT_ADD(panel, split_16x1) {
	{ .rows = 1, .split = true }, { 0x00 }, 2
};

FIXTURE_VARIANT_ADD(panel, one_line_80x1) {
	{ .chip = "hd44780a", .rows = 1, .cols = 80 }, { 0x00 }, 1
};

FIXTURE_VARIANT_ADD(panel, three_rows) {
	{ .rows = 3 }, { 0x00, 0x40, 0x10 }, 2
};

FIXTURE_VARIANT_ADD(panel, odd_rows) {
	{ .sim_dt = "sim,row-addresses = <0x44 0x04>;",
	  .display_dt = "hit,row-addresses = <0x44 0x04>;" }, { 0x44, 0x04 }, 2
};

FIXTURE_VARIANT_ADD(panel, two_chips_27x4) {
	{ .rows = 4, .cols = 27, .enables = 2, .readable = true },
	{ 0x00, 0x40, SECOND, SECOND | 0x40 }, 2
};

FIXTURE_VARIANT_ADD(panel, two_chips_40x4) {
	{ .rows = 4, .cols = 40, .enables = 2, .width = 8 },
	{ 0x00, 0x40, SECOND, SECOND | 0x40 }, 2
};

FIXTURE_VARIANT_ADD(panel, st7036_081) {
	{ .chip = "st7036", .rows = 1, .cols = 8, .width = 8 }, { 0x00 }, 1
};

FIXTURE_VARIANT_ADD(panel, st7036_162) {
	{ .chip = "st7036", .supply_mv = 3300, .readable = true }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(panel, st7036_163) {
	{ .chip = "st7036", .supply_mv = 3300, .rows = 3 }, { 0x00, 0x10, 0x20 }, 3
};

FIXTURE_VARIANT_ADD(panel, ks0073) {
	{ .chip = "ks0073", .rows = 4, .cols = 20 }, { 0x00, 0x20, 0x40, 0x60 }, 4
};

FIXTURE_VARIANT_ADD(panel, ws0010_16x2) {
	{ .chip = "ws0010" }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(panel, ws0010_20x2) {
	{ .chip = "ws0010", .cols = 20, .width = 8, .readable = true }, { 0x00, 0x40 }, 2
};

FIXTURE(module) {};
FIXTURE_SETUP(module) {}
FIXTURE_TEARDOWN(module) {}

/* Panels that come with their bus. Most have a fast clock and the slowest oscillator. */
FIXTURE_VARIANT(module) {
	struct rig_config config;
	int addresses[4];
	int lines;
};

#define SITRONIX(number)	.chip = "st" #number, .osc_hz = 350000
#define AIP31068		.chip = "aip31068", .osc_hz = 190000
#define CLONE			.osc_hz = 140000
#define ON_SPI			.bus = RIG_SPI, .spi_hz = 10000000
#define ON_I2C(hz)		.bus = RIG_CONTROL_BYTE, .i2c_hz = (hz)

FIXTURE_VARIANT_ADD(module, spi_st7036_081) {
	{ ON_SPI, SITRONIX(7036), .rows = 1, .cols = 8 }, { 0x00 }, 1
};

FIXTURE_VARIANT_ADD(module, spi_st7036_163) {
	{ ON_SPI, SITRONIX(7036), .rows = 3, .supply_mv = 3300, .reset = true },
	{ 0x00, 0x10, 0x20 }, 3
};

FIXTURE_VARIANT_ADD(module, spi_st7032) {
	{ ON_SPI, SITRONIX(7032) }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, i2c_st7032) {
	{ ON_I2C(400000), SITRONIX(7032), .cols = 8, .supply_mv = 3300 }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, i2c_st7036) {
	{ ON_I2C(400000), SITRONIX(7036), .cols = 20, .reset = true }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, i2c_aip31068) {
	{ ON_I2C(400000), AIP31068 }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, i2c_aip31068_100k) {
	{ ON_I2C(100000), AIP31068 }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, i2c_aip31068_unstated) {
	{ ON_I2C(0), AIP31068, .sim_dt = "sim,bus-hz = <400000>;" }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, i2c_st7032_smbus) {
	{ ON_I2C(0), SITRONIX(7032), .sim_dt = "sim,smbus = \"byte-data\";" }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, i2c_us2066_16x2) {
	{ ON_I2C(400000), .chip = "us2066" }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, i2c_us2066_20x4) {
	{ ON_I2C(100000), .chip = "us2066", .rows = 4, .cols = 20, .reset = true },
	{ 0x00, 0x20, 0x40, 0x60 }, 4
};

FIXTURE_VARIANT_ADD(module, mcp23008) {
	{ .bus = RIG_MCP23008, .i2c_hz = 1000000, CLONE }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, mcp23008_smbus) {
	{ .bus = RIG_MCP23008, .sim_dt = "sim,smbus = \"byte-data\";" }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, mcp23008_other_pins) {
	{ .bus = RIG_MCP23008, .pins = "4567SWEb", .rows = 4, .cols = 20 },
	{ 0x00, 0x40, 0x14, 0x54 }, 2
};

FIXTURE_VARIANT_ADD(module, mcp23017) {
	{ .bus = RIG_MCP23017, .i2c_hz = 400000, CLONE }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, mcp23017_40x4) {
	{ .bus = RIG_MCP23017, .i2c_hz = 400000, .pins = "SFE-4567B-------", .rows = 4,
	  .cols = 40 },
	{ 0x00, 0x40, SECOND, SECOND | 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, mcp23s17) {
	{ .bus = RIG_MCP23S17, .spi_hz = 10000000, CLONE }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, mcp23s17_no_miso) {
	{ .bus = RIG_MCP23S17, .sim_dt = "sim,no-miso;" }, { 0x00, 0x40 }, 2
};

FIXTURE_VARIANT_ADD(module, hc595) {
	{ .bus = RIG_74HC595, .spi_hz = 50000000, CLONE }, { 0x00, 0x40 }, 2
};

static bool takes_bytes(const struct rig *rig)
{
	return rig->config.bus == RIG_SPI || rig->config.bus == RIG_CONTROL_BYTE;
}

/* Card 0 after a shift: each row is a window on its line, which is a ring. */
static const char *shifted_card(const struct rig *rig, const int *addresses, int lines, int left)
{
	int length = line_modes[lines].length, stride = line_modes[lines].stride;
	char memory[2 * SECOND], glass[4 * 81], *at = glass;

	memset(memory, ' ', sizeof(memory));
	for (int row = 0; row < rig->config.rows; row++)
		for (int col = 0; col < rig->config.cols; col++)
			memory[addresses[row] + col] = card_cell(rig, 0, row, col);

	for (int row = 0; row < rig->config.rows; row++) {
		int start = addresses[row] % stride, line = addresses[row] - start;

		for (int col = 0; col < rig->config.cols; col++)
			*at++ = memory[line + (start + col + left + length) % length];
		while (at > glass && at[-1] == ' ')
			at--;
		*at++ = '|';
	}
	return rig_format("%.*s", (int)(at - glass - 1), glass);
}

static const char *cursors(struct rig *rig)
{
	return rig_format("%lld at %lld,%lld", rig_state(rig, "cursors"),
			  rig_state(rig, "cursor_row"), rig_state(rig, "cursor_col"));
}

static void expect_arrows(struct __test_metadata *_metadata, struct rig *rig)
{
	for (int chip = 0; chip < rig->config.enables; chip++)
		EXPECT_EQ(0, memcmp(arrow, rig_cgram(rig, chip) + 7 * 8, sizeof(arrow)));
}

static void check_cells(struct __test_metadata *_metadata, struct rig *rig, const int *addresses,
			int lines)
{
	int last = rig->config.rows - 1;

	EXPECT_EQ(last, strlen(rig_glass(rig)));
	EXPECT_EQ(lines, rig_state(rig, "lines"));
	expect_card_shows(_metadata, rig, 0);
	for (int row = 0; row <= last; row++)
		EXPECT_EQ(card_cell(rig, 0, row, 0),
			  rig_ddram(rig, addresses[row] / SECOND)[addresses[row] % SECOND]);

	if (rig->config.readable) {
		struct lcd44780_ram ram = {
			.controller = addresses[last] / SECOND,
			.address = addresses[last] % SECOND,
			.length = 8,
		};

		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_READ_RAM, &ram));
		EXPECT_STREQ(strndupa(rig_row(rig, last), ram.length), (char *)ram.data);
	}
}

/* Leaves a glyph on the glass, a cursor and a shift, for the repairs to restore. */
static void check_modes(struct __test_metadata *_metadata, struct rig *rig, const int *addresses,
			int lines)
{
	int last_row = rig->config.rows - 1, last_col = rig->config.cols - 1;
	struct lcd44780_glyph glyph = { .slot = 7 };

	rig_print(rig, "\e[LC\e[H");
	EXPECT_STREQ("1 at 0,0", cursors(rig));
	rig_print(rig, "\e[99;99H\e[LB");
	EXPECT_STREQ(rig_format("1 at %d,%d", last_row, last_col), cursors(rig));

	rig_print(rig, "\e[LR\e[LR");
	EXPECT_STREQ(shifted_card(rig, addresses, lines, -2), rig_glass(rig));
	rig_print(rig, "\e[Ld\e[L-\e[LL\e[LL\e[LL");
	EXPECT_EQ(last_row, strlen(rig_glass(rig)));
	EXPECT_EQ(0, rig_state(rig, "backlight"));
	rig_print(rig, "\e[LD");
	EXPECT_STREQ(shifted_card(rig, addresses, lines, 1), rig_glass(rig));

	memcpy(glyph.rows, arrow, sizeof(arrow));
	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_SET_GLYPH, &glyph));
	rig_print(rig, "\e[D\7");
	expect_arrows(_metadata, rig);
	EXPECT_EQ(7, rig_row(rig, last_row)[last_col - 2]);
	EXPECT_STREQ(rig_format("1 at %d,%d", last_row, last_col - 1), cursors(rig));

	EXPECT_EQ(0, rig_counter(rig, "cursor_flashes"));
	EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
	EXPECT_EQ(0, rig_violations(rig));
}

static void check_repairs(struct __test_metadata *_metadata, struct rig *rig)
{
	static const char * const faults[][8] = {
		{ "instruction 0x18", "instruction 0x05", "instruction 0x0b", "scramble-cgram" },
		/* The wrong lines, font or table of instructions. */
		{ "instruction 0x01", "instruction 0x25", "instruction 0x08", "instruction 0x60" },
		{ "power-dip" },
	};
	static const char * const out_of_step[ARRAY_SIZE(faults)] = { "extra-pulse", "mid-byte 0" };
	const char *glass = strdupa(rig_glass(rig)), *healthy = strdupa(rig_settings(rig));

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		for (const char * const *fault = faults[i]; *fault; fault++)
			rig_control(rig, "%s", *fault);
		if (out_of_step[i] && !takes_bytes(rig))
			rig_control(rig, "%s", out_of_step[i]);
		EXPECT_STRNE(glass, rig_glass(rig));
		rig_sleep_ms(600);

		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		EXPECT_STREQ(glass, rig_glass(rig));
		EXPECT_STREQ(healthy, rig_settings(rig));
		expect_arrows(_metadata, rig);

		/* The cursor is hidden first, and a chip out of step runs half of that byte. */
		EXPECT_GE(1, rig_counter(rig, "busy_writes"));
		EXPECT_EQ(rig_counter(rig, "busy_writes"), rig_counter(rig, "violations"));
		STOP_IF_FAILED("repair %zu", i);
		rig_reset(rig);
	}
}

static void check_restarts(struct __test_metadata *_metadata, struct rig *rig, const char *fresh)
{
	static const char * const with_strobes[] = { "mid-byte 0", "mid-byte 3", "8-bit" };
	/* A US2066 is left awaiting data, in its OLED table, and in its extended one. */
	static const char * const with_bytes[] = {
		"instruction 0x72", "instruction 0x79", "instruction 0x09",
	};
	const char * const *states = takes_bytes(rig) ? with_bytes : with_strobes;

	for (size_t i = 0; i < ARRAY_SIZE(with_strobes); i++) {
		rig_unbind(rig);
		rig_control(rig, "instruction 0x18");
		rig_control(rig, "instruction 0x2d");
		if (takes_bytes(rig))
			rig_control(rig, "instruction 0x3a");
		rig_control(rig, "%s", states[i]);
		ASSERT_EQ(0, rig_bind(rig));
		EXPECT_STREQ(fresh, rig_settings(rig));
		EXPECT_EQ(rig->config.rows - 1, strlen(rig_glass(rig)));
		rig_print(rig, "\e[99Hagain");
		EXPECT_STREQ("again", rig_text(rig, rig->config.rows - 1));
		EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
		STOP_IF_FAILED("restart from %s", states[i]);
	}
	EXPECT_EQ(0, rig_violations(rig));
}

static void check_all(struct __test_metadata *_metadata, struct rig *rig, const int *addresses,
		      int lines)
{
	const char *fresh = strdupa(rig_settings(rig));

	check_cells(_metadata, rig, addresses, lines);
	check_modes(_metadata, rig, addresses, lines);
	STOP_IF_FAILED("conformance");
	check_repairs(_metadata, rig);
	check_restarts(_metadata, rig, fresh);
}

TEST_F(panel, on_gpio_lines)
{
	check_all(_metadata, rig_up(&variant->config), variant->addresses, variant->lines);
}

TEST_F(panel, behind_a_backpack)
{
	struct rig_config config = variant->config;

	config.bus = RIG_BACKPACK;
	config.i2c_hz = 400000;
	config.width = 4;
	/* A second enable takes the pin of R/W. */
	config.readable = !config.readable && config.enables != 2;
	check_all(_metadata, rig_up(&config), variant->addresses, variant->lines);
}

TEST_F(module, on_its_bus)
{
	struct rig *rig = rig_up(&variant->config);

	check_all(_metadata, rig, variant->addresses, variant->lines);
	EXPECT_EQ(0, rig_counter(rig, "rw_highs"));

	rig_unbind(rig);
	EXPECT_EQ(-ENODEV, RIG_WRITE(rig, "late"));
	EXPECT_STREQ("again", rig_text(rig, rig->config.rows - 1));
}

TEST_HARNESS_MAIN
