// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each fault at every cycle or byte of a frame, on the buses that the bed does
 * not have. fault-kunit.c does the same for GPIO lines and the PCF8574.
 */

#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"

/* In virtual time. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 3600

#define BEFORE	"\f\e[Lc\e[L-\e[LG100;old"
#define FRAME	"\fT=21 \1\non\e[LG110;\e[L+\e[LC"
#define GLASS	"T=21 \1|on"
#define GLYPH	"\x10\0\0\0\0\0\0\0"

#define A_DAY_MS	86400000
#define OUTLASTS_A_RESET_MS	100

FIXTURE(sweep) {
	struct rig *rig;
	char *healthy;
};

FIXTURE_VARIANT(sweep) {
	struct rig_config config;
	bool is_expander;
};

#define CONTROL_BYTE(name)	.bus = RIG_CONTROL_BYTE, .chip = name, .i2c_hz = 100000

FIXTURE_VARIANT_ADD(sweep, spi_st7036) { { .bus = RIG_SPI, .chip = "st7036" } };
FIXTURE_VARIANT_ADD(sweep, st7032) { { CONTROL_BYTE("st7032"), .supply_mv = 3300 } };
FIXTURE_VARIANT_ADD(sweep, aip31068) { { CONTROL_BYTE("aip31068") } };
FIXTURE_VARIANT_ADD(sweep, us2066) { { CONTROL_BYTE("us2066") } };
FIXTURE_VARIANT_ADD(sweep, mcp23008) { { .bus = RIG_MCP23008, .i2c_hz = 100000 }, true };
FIXTURE_VARIANT_ADD(sweep, mcp23017) { { .bus = RIG_MCP23017, .i2c_hz = 100000 }, true };
FIXTURE_VARIANT_ADD(sweep, mcp23s17) { { .bus = RIG_MCP23S17 }, true };
FIXTURE_VARIANT_ADD(sweep, hc595) { { .bus = RIG_74HC595 }, true };

FIXTURE_SETUP(sweep)
{
	struct rig_config config = variant->config;

	config.refresh_ms = A_DAY_MS;
	self->rig = rig_up(&config);
	rig_print(self->rig, FRAME);
	ASSERT_EQ(1, rig_state(self->rig, "backlight"));
	ASSERT_EQ(2, rig_state(self->rig, "cursor_col"));
	self->healthy = strdup(rig_settings(self->rig));
}

FIXTURE_TEARDOWN(sweep)
{
}

static void refresh_once(struct rig *rig)
{
	long long before = rig_attr_number(rig, "refreshes");

	rig_set_attr(rig, "refresh_interval_ms", "1000");
	rig_sleep_ms(1000);
	while (rig_attr_number(rig, "refreshes") == before)
		rig_sleep_ms(300);
	rig_set_attr(rig, "refresh_interval_ms", rig_format("%d", A_DAY_MS));
}

/* Returns false once the frame ends before the fault comes. */
static bool strike(struct rig *rig, const char *fault, int step)
{
	rig_print(rig, BEFORE);
	rig_control(rig, "%s %d", fault, step);
	rig_print(rig, FRAME);
	if (!rig_state(rig, "fault_pending"))
		return true;

	/* Uses the fault up. */
	while (rig_state(rig, "fault_pending"))
		ioctl(rig->fd, LCD44780_REPAIR);
	rig_sleep_ms(OUTLASTS_A_RESET_MS);
	refresh_once(rig);
	return false;
}

static void expect_frame(struct __test_metadata *_metadata, FIXTURE_DATA(sweep) * self)
{
	EXPECT_STREQ(GLASS, rig_glass(self->rig));
	EXPECT_EQ(0, memcmp(GLYPH, rig_cgram(self->rig, 0) + 8, 8));
	EXPECT_STREQ(self->healthy, rig_settings(self->rig));
}

TEST_F(sweep, an_unseen_fault_is_gone_after_one_refresh)
{
	static const char * const faults[] = { "extra-pulse", "lost-pulse", "power-dip" };
	int struck = 0, harmed = 0;

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		for (int step = 1; strike(self->rig, faults[i], step); step++) {
			struck++;
			harmed += !!strcmp(GLASS, rig_glass(self->rig));
			refresh_once(self->rig);
			expect_frame(_metadata, self);
			STOP_IF_FAILED("%s %d", faults[i], step);
		}
	}
	EXPECT_LT(30, struck);
	EXPECT_LT(struck / 3, harmed);
}

/* At whichever byte @fault comes, the write itself puts right what it did. */
static void sweep_bytes(struct __test_metadata *_metadata, FIXTURE_DATA(sweep) * self,
			const char *fault)
{
	int step;

	for (step = 1; strike(self->rig, fault, step); step++) {
		expect_frame(_metadata, self);
		STOP_IF_FAILED("%s %d", fault, step);
	}
	EXPECT_LT(12, step);
	EXPECT_STREQ("ok", rig_attr(self->rig, "status"));
	EXPECT_EQ(0, rig_counter(self->rig, "keys_driven"));
	EXPECT_EQ(0, rig_counter(self->rig, "rw_highs"));
	EXPECT_EQ(0, rig_counter(self->rig, "illegal_reads"));
}

TEST_F(sweep, a_failed_transfer_is_made_good_in_the_same_call)
{
	if (variant->config.i2c_hz) {
		sweep_bytes(_metadata, self, "i2c-fail-after");
		sweep_bytes(_metadata, self, "i2c-lose-ack");
	} else {
		sweep_bytes(_metadata, self, "spi-fail-after");
	}
	EXPECT_EQ(0, rig_violations(self->rig));
}

/* Either the expander is reset, or the whole module where it has none. */
TEST_F(sweep, a_reset_drives_no_key_and_is_undone)
{
	struct rig *rig = self->rig;

	if (variant->is_expander && variant->config.bus != RIG_74HC595)
		sweep_bytes(_metadata, self, "expander-reset");

	rig_control(rig, variant->is_expander ? "expander-reset" : "power-dip");
	refresh_once(rig);
	expect_frame(_metadata, self);
	EXPECT_EQ(0, rig_counter(rig, "keys_driven"));
}

TEST_HARNESS_MAIN
