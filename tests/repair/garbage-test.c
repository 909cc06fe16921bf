// SPDX-License-Identifier: GPL-2.0-only
/* A garbled panel comes right by itself, and a healthy one shows nothing of it. */

#include <errno.h>
#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "scene.h"

/* In virtual time, of which these tests sleep through minutes. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

#define WRONG_LINES_LIMIT_NS 500000

/* What can befall a panel at rest. The first few leave it out of step on four lines. */
#define OUT_OF_STEP_MISHAPS 4
static const char *const mishaps[][2] = {
	{ "extra-pulse" },
	{ "mid-byte 0" },
	{ "power-dip" },
	{ "absent 0", "present" },
	{ "instruction 0x0f" },
	{ "instruction 0x1c" },
	{ "instruction 0x05" },
	{ "instruction 0x20" },
	{ "instruction 0x01" },
	{ "instruction 0x08" },
	{ "instruction 0x81", "data 0x23" },
	{ "scramble-cgram 1" },
};

/* And one that is being written to: the cycle lies among the cells of the second write. */
static const char *const noises[] = { "extra-pulse 21", "lost-pulse 22", "power-dip 23" };

FIXTURE(panel) {
	struct rig *rig;
};

FIXTURE_VARIANT(panel) {
	struct rig_config config;
};

FIXTURE_VARIANT_ADD(panel, gpio) { };
FIXTURE_VARIANT_ADD(panel, gpio_readable) { { .readable = true } };
FIXTURE_VARIANT_ADD(panel, gpio8) { { .width = 8, .rw = true, .active_low = true } };
FIXTURE_VARIANT_ADD(panel, gpio8_readable) { { .width = 8, .readable = true } };
FIXTURE_VARIANT_ADD(panel, backpack) { { .bus = RIG_BACKPACK, .pins = "4567EWSb" } };
FIXTURE_VARIANT_ADD(panel, backpack_readable) { { .bus = RIG_BACKPACK, .readable = true } };

FIXTURE_SETUP(panel)
{
	struct rig_config config = variant->config;

	config.rows = 4;
	config.cols = 20;
	config.refresh_ms = SCENE_PERIOD_MS;
	self->rig = rig_up(&config);
}

FIXTURE_TEARDOWN(panel)
{
}

static void befall(struct rig *rig, const char *const commands[2])
{
	rig_control(rig, "%s", commands[0]);
	if (commands[1])
		rig_control(rig, "%s", commands[1]);
}

TEST_F(panel, one_periodic_pass_undoes_any_mishap)
{
	struct rig *rig = self->rig;
	long long lost = 0;

	for (enum scene scene = 0; scene < SCENES; scene++) {
		ASSERT_EQ(0, scene_draw(rig, scene));
		scene_await_refresh(rig);
		rig_reset(rig);

		for (size_t i = 0; i < ARRAY_SIZE(mishaps); i++) {
			/* Eight lines have no half bytes; to them a pulse repeats the last one. */
			if (rig->config.width == 8 && i < 2)
				continue;

			befall(rig, mishaps[i]);
			ASSERT_STRNE("", scene_flaw(rig, scene))
				TH_LOG("%s did no harm to scene %d", mishaps[i][0], scene);
			scene_await_refresh(rig);
			ASSERT_STREQ("", scene_flaw(rig, scene))
				TH_LOG("after %s in scene %d", mishaps[i][0], scene);
		}
		EXPECT_EQ(0, rig_counter(rig, "backlight_changes"));

		/* The cursor is hidden first, and a chip out of step makes two strobes of that. */
		if (scene == SCENE_ORNATE && rig->config.width == 4)
			lost = rig_counter(rig, "busy_writes");
		EXPECT_GE(OUT_OF_STEP_MISHAPS, lost);
		EXPECT_EQ(lost, rig_counter(rig, "violations"));
	}
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_STREQ("", rig_kmsg());
}

/* A readable bus has it right when write() returns; a write-only one after the next pass. */
TEST_F(panel, noise_during_a_write)
{
	struct rig *rig = self->rig;

	for (size_t i = 0; i < ARRAY_SIZE(noises); i++) {
		ASSERT_EQ(0, scene_draw(rig, SCENE_ORNATE));
		rig_print(rig, "\033[H%020d\n%020d\033[Lc\033[LR", 0, 0);
		scene_await_refresh(rig);

		rig_control(rig, "%s", noises[i]);
		ASSERT_EQ(0, scene_draw(rig, SCENE_ORNATE));
		ASSERT_EQ(0, rig_state(rig, "fault_pending"));
		if (!rig->config.readable) {
			ASSERT_STRNE("", scene_flaw(rig, SCENE_ORNATE))
				TH_LOG("%s did no harm", noises[i]);
			scene_await_refresh(rig);
		}
		ASSERT_STREQ("", scene_flaw(rig, SCENE_ORNATE))
			TH_LOG("after %s", noises[i]);
		EXPECT_EQ(rig->config.readable ? i + 1 : 0, rig_attr_number(rig, "repairs"));
	}
	/* After the dip, the chip is busy with its reset for longer than any instruction. */
	EXPECT_GE(1, rig_attr_number(rig, "timeouts"));
	EXPECT_EQ(0, rig_attr_number(rig, "bus_errors"));
	EXPECT_STREQ("", rig_kmsg());
}

TEST(a_readable_bus_notices_earlier_harm_at_the_next_write)
{
	static const char *const harms[] = { "power-dip", "instruction 0x04" };
	static const struct rig_config wirings[] = {
		{ .readable = true },
		{ .readable = true, .width = 8 },
		{ .readable = true, .bus = RIG_BACKPACK },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(&wirings[i]);

		rig_print(rig, "count 0");
		for (size_t harm = 0; harm < ARRAY_SIZE(harms); harm++) {
			rig_control(rig, "%s", harms[harm]);
			rig_sleep_ms(100);
			rig_print(rig, "%zu", harm + 1);
			EXPECT_STREQ(rig_format("count %.*s|", (int)harm + 2, "012"),
				     rig_glass(rig))
				TH_LOG("wiring %zu, after %s", i, harms[harm]);
		}
		EXPECT_EQ(ARRAY_SIZE(harms), rig_attr_number(rig, "repairs"));
		rig_down(rig);
	}
}

TEST_F(panel, a_healthy_panel_does_not_blink)
{
	static const char *const never[] = {
		"clears", "display_offs", "backlight_changes", "cell_changes", "glyph_changes",
		"cursor_flashes", "line_mode_changes", "shift_changes", "violations",
	};
	struct rig *rig = self->rig;

	for (enum scene scene = 0; scene < SCENES; scene++) {
		ASSERT_EQ(0, scene_draw(rig, scene));
		scene_await_refresh(rig);
		rig_reset(rig);
		scene_await_refresh(rig);

		EXPECT_STREQ("", scene_flaw(rig, scene));
		EXPECT_LE(80 + 2 * 8, rig_counter(rig, "data_writes"));
		EXPECT_EQ(rig->config.readable, rig_counter(rig, "rw_highs") > 0);
		for (size_t i = 0; i < ARRAY_SIZE(never); i++) {
			EXPECT_EQ(0, rig_counter(rig, never[i]))
				TH_LOG("%s in scene %d", never[i], scene);
		}

		EXPECT_EQ(scene == SCENE_ORNATE, rig_counter(rig, "cursor_changes") > 0);
	}
	EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
}

/* Only a chip that has one line and was out of step passes through the wrong line mode. */
TEST(a_repair_starts_from_any_half_byte)
{
	for (int rows = 1; rows <= 2; rows++) {
		struct rig *rig = RIG(.rows = rows);

		rig_print(rig, "in step");
		rig_reset(rig);
		ASSERT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		EXPECT_EQ(0, rig_counter(rig, "line_mode_changes"));

		for (int nibble = 0; nibble < 16; nibble++) {
			rig_control(rig, "mid-byte %d", nibble);
			ASSERT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
			ASSERT_STREQ("in step", rig_text(rig, 0))
				TH_LOG("with %x pending", nibble);
		}
		EXPECT_EQ(rows == 1, rig_counter(rig, "wrong_lines_ns") > 0);
		EXPECT_GT(WRONG_LINES_LIMIT_NS, rig_counter(rig, "wrong_lines_ns"));
		EXPECT_EQ(0, rig_violations(rig));
		rig_down(rig);
	}
}

TEST(a_repair_can_be_asked_for)
{
	struct rig *rig = RIG(SCENE_PANEL);

	ASSERT_EQ(0, scene_draw(rig, SCENE_ORNATE));
	rig_control(rig, "power-dip");
	rig_sleep_ms(60000);
	ASSERT_STRNE("", scene_flaw(rig, SCENE_ORNATE));

	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE));
	EXPECT_EQ(1, rig_attr_number(rig, "repairs"));

	rig_control(rig, "scramble-cgram");
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "repair", "0"));
	EXPECT_STRNE("", scene_flaw(rig, SCENE_ORNATE));
	EXPECT_EQ(0, rig_set_attr(rig, "repair", "1\n"));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE));
	EXPECT_EQ(2, rig_attr_number(rig, "repairs"));
	EXPECT_EQ(0, rig_attr_number(rig, "refreshes"));
}

static long long refreshes_in(struct rig *rig, int ms)
{
	long long before = rig_attr_number(rig, "refreshes");

	rig_sleep_ms(ms);
	return rig_attr_number(rig, "refreshes") - before;
}

TEST(the_period_can_be_set_and_zero_is_silence)
{
	static const char *const bad[] = { "99", "86400001", "-1", "soon", "\n" };
	struct rig *rig = RIG(.readable = true, .refresh_ms = RIG_DEFAULT);

	EXPECT_EQ(5000, rig_attr_number(rig, "refresh_interval_ms"));
	EXPECT_EQ(3, refreshes_in(rig, 18000));

	ASSERT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "1000"));
	EXPECT_EQ(4, refreshes_in(rig, 4700));

	ASSERT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "0"));
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, rig_set_attr(rig, "refresh_interval_ms", bad[i]));
	rig_reset(rig);
	EXPECT_EQ(0, refreshes_in(rig, 30000));
	EXPECT_EQ(0, rig_counter(rig, "e_cycles"));

	ASSERT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "100"));
	EXPECT_LE(5, refreshes_in(rig, 1000));
}

TEST(a_steady_writer_does_not_put_off_the_periodic_pass)
{
	struct rig *rig = RIG(SCENE_PERIODIC);

	rig_print(rig, "Uptime");
	rig_control(rig, "power-dip");
	for (int tenths = 0; tenths < 30; tenths++) {
		rig_sleep_ms(100);
		rig_print(rig, "\033[2H%d", tenths);
	}
	EXPECT_STREQ("Uptime|29", rig_glass(rig));
}

TEST(both_controllers_of_a_40x4_are_repaired)
{
	struct rig *rig = RIG(.rows = 4, .cols = 40, SCENE_PERIODIC);

	rig_print(rig, "\033[LG11f00;one\1\ntwo\nthree\1\nfour");
	rig_control(rig, "instruction 0x1c 1");
	rig_control(rig, "instruction 0x20 0");
	rig_control(rig, "scramble-cgram");
	rig_control(rig, "mid-byte 4");
	scene_await_refresh(rig);

	EXPECT_STREQ("one\1|two|three\1|four", rig_glass(rig));
	EXPECT_EQ(0x1f, rig_cgram(rig, 0)[8]);
	EXPECT_EQ(0x1f, rig_cgram(rig, 1)[8]);
	EXPECT_EQ(0, rig_violations(rig));
}

/* The expander comes back with every pin high, in what the panel takes for a read. */
TEST(a_backpack_that_loses_power_with_its_panel)
{
	static const struct rig_config wirings[] = {
		{ SCENE_PANEL, SCENE_PERIODIC, .bus = RIG_BACKPACK },
		{ SCENE_PANEL, SCENE_PERIODIC, .bus = RIG_BACKPACK, .readable = true },
		{ SCENE_PANEL, SCENE_PERIODIC, .bus = RIG_EXPANDER_GPIO },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(&wirings[i]);

		ASSERT_EQ(0, scene_draw(rig, SCENE_ORNATE));
		scene_await_refresh(rig);
		rig_control(rig, "expander-reset");
		rig_control(rig, "power-dip");
		scene_await_refresh(rig);
		EXPECT_STREQ("", scene_flaw(rig, SCENE_ORNATE))
			TH_LOG("wiring %zu", i);
		rig_down(rig);
	}
}

TEST(a_readable_chip_that_slows_is_measured_again)
{
	struct rig *rig = RIG(SCENE_PANEL, .readable = true);

	rig_control(rig, "oscillator 100000");
	ASSERT_EQ(0, scene_draw(rig, SCENE_PLAIN));
	EXPECT_STREQ("", scene_flaw(rig, SCENE_PLAIN));
	EXPECT_EQ(1, rig_attr_number(rig, "repairs"));

	rig_reset(rig);
	rig_print(rig, "\fslow but sure");
	EXPECT_STREQ("slow but sure|||", rig_glass(rig));
	EXPECT_EQ(0, rig_violations(rig));
}

/* Near 272 kHz, the default wait after a Home is a multiple of the fatal 400 clocks. */
static void unshift_at_any_oscillator(struct __test_metadata *_metadata, const char *compatible)
{
	struct rig *rig = RIG(.chip = "hd44780a", .compatible = compatible);

	rig_print(rig, "Sharp\033[LR");
	for (int hz = 268000; hz <= 274000; hz += 200) {
		rig_control(rig, "oscillator %d", hz);
		ASSERT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		ASSERT_STREQ(" Sharp|", rig_glass(rig))
			TH_LOG("at %d Hz", hz);
	}

	rig_print(rig, "\033[LL\033[LL");
	rig_unbind(rig);
	ASSERT_EQ(0, rig_bind(rig));
	rig_print(rig, "afresh");
	EXPECT_STREQ("afresh|", rig_glass(rig));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(an_hd44780a_is_unshifted_at_any_oscillator)
{
	unshift_at_any_oscillator(_metadata, "hit,hd44780a");
	/* The name that the GPIO overlay gives it unless told otherwise. */
	unshift_at_any_oscillator(_metadata, "hit,hd44780u");
}

TEST(an_hd44780a_gets_back_the_cells_that_home_loses)
{
	static const struct rig_config panels[] = {
		{ .chip = "hd44780a", .rows = 2, .cols = 40, .readable = true },
		{ .chip = "hd44780a", .rows = 1, .cols = 80 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		struct rig *rig = rig_up(&panels[i]);
		const char *full;

		rig_print(rig, "\033[?7hx\033[79b");
		full = strdupa(rig_glass(rig));
		ASSERT_EQ(80, strspn(full, "x|") - (panels[i].rows - 1));

		/* Going home and clearing are edits, which send neither instruction. */
		rig_reset(rig);
		ASSERT_EQ(0, ioctl(rig->fd, LCD44780_HOME));
		rig_print(rig, "\033[H\fx\033[79b");
		EXPECT_EQ(0, rig_counter(rig, "glass_changes"));

		ASSERT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		EXPECT_EQ(2 * 4, rig_counter(rig, "cell_changes"));
		EXPECT_STREQ(full, rig_glass(rig));
		EXPECT_EQ(0, rig_violations(rig));
		rig_down(rig);
	}
}

TEST_HARNESS_MAIN
