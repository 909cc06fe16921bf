// SPDX-License-Identifier: GPL-2.0-only
/* What is special to the PCF8574 bus. family-test.c holds it to the same tests as GPIO lines. */

#include <errno.h>
#include <glob.h>
#include <linux/lcd44780.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"

#define BACKPACK(...) RIG(.bus = RIG_BACKPACK, __VA_ARGS__)

/* The usual pins. */
#define RS	0x01
#define RW	0x02
#define E	0x04
#define DATA	0xf0

/* The bytes sent to the expander that have every pin of @mask high. */
static const char *sent_with(struct rig *rig, unsigned int mask)
{
	char *rest = strdupa(rig_port_log(rig)), *word, *found = strdupa(rest);
	int length = 0;

	while ((word = strsep(&rest, " ")))
		if ((strtoul(word, NULL, 16) & mask) == mask)
			length += sprintf(found + length, "%s ", word);
	return rig_format("%.*s", length ? length - 1 : 0, found);
}

/* Each step since power-on in which E was high, and yet RS, R/W or written data moved. */
static const char *broken_holds(struct rig *rig)
{
	char *rest = strdupa(rig_port_log(rig)), *word;
	const char *steps = "";
	unsigned int old = 0xff;

	while ((word = strsep(&rest, " "))) {
		unsigned int new = strtoul(word, NULL, 16);

		if ((old & E) && ((old ^ new) & (old & RW ? RS | RW : RS | RW | DATA)))
			steps = rig_format("%s[%02x %02x]", steps, old, new);
		old = new;
	}
	return steps;
}

/*
 * An expander that is not read may be at 0xff or at rest. R/W could be held in the first case
 * only by raising it in the second. The model does not judge this cycle, so the test does.
 */
TEST(only_the_first_byte_to_an_unread_expander_breaks_the_hold_time)
{
	for (int readable = 0; readable <= 1; readable++) {
		struct rig *rig = BACKPACK(.readable = readable);

		expect_card_shows(_metadata, rig, 0);
		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		rig_unbind(rig);
		ASSERT_EQ(0, rig_bind(rig));
		expect_card_shows(_metadata, rig, 1);
		EXPECT_STREQ(readable ? "" : "[ff 08]", broken_holds(rig));
		rig_down(rig);
	}
}

TEST(e_falls_first_from_an_expander_at_0xff)
{
	struct rig *rig = BACKPACK(.readable = true);

	EXPECT_EQ(RW, strtoul(rig_port_log(rig), NULL, 16) & (RW | E));
	expect_card_shows(_metadata, rig, 0);

	/* The expander alone has lost power. */
	rig_print(rig, "\e[L-");
	rig_control(rig, "expander-reset");
	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
	EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));
	EXPECT_EQ(0, rig_state(rig, "backlight"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(without_leave_to_read_the_expander_is_never_read)
{
	struct rig *rig = BACKPACK(.refresh_ms = 100);

	expect_card_shows(_metadata, rig, 0);
	rig_control(rig, "expander-reset");
	rig_sleep_ms(500);
	EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));

	rig_control(rig, "i2c-fail-after 2");
	card_write(rig, 1);
	EXPECT_STREQ(card_glass(rig, 1), rig_glass(rig));
	rig_unbind(rig);
	ASSERT_EQ(0, rig_bind(rig));

	EXPECT_EQ(0, rig_counter(rig, "i2c_reads"));
	EXPECT_STREQ("", sent_with(rig, RW));
}

/* Unread, the expander's E and R/W fall together, and a chip may take that for a write. */
TEST(the_first_edge_may_be_taken_for_anything)
{
	static const char *const outcomes[] = {
		"data 0xff", "instruction 0xff", "instruction 0x0f", "mid-byte 15", "mid-byte 0",
		"rw-tied-low 1",
	};

	for (size_t i = 0; i < ARRAY_SIZE(outcomes); i++) {
		struct rig *rig = RIG_NEW(.bus = RIG_BACKPACK);

		rig_add_sim(rig);
		rig_sleep_ms(50);
		rig_control(rig, "%s", outcomes[i]);
		ASSERT_TRUE(rig_add_display(rig));
		EXPECT_STREQ("|", rig_glass(rig));
		EXPECT_EQ(0, rig_state(rig, "cursors"));
		expect_card_shows(_metadata, rig, 0);
		STOP_IF_FAILED("%s", outcomes[i]);
		rig_down(rig);
	}
}

TEST(pin_maps)
{
	static const struct {
		const char *pins;
		unsigned int rs_and_e;
		const char *letter_a;
		bool readable;
	} maps[] = {
		{ "SWEB4567", 0x05, "4d 1d", false },
		{ "4567EWSb", 0x50, "54 51", true },
		{ "7E6S5W4B", 0x0a, "8e ca", true },
		{ "-SE4567B", 0x06, "a6 8e", false },
	};

	for (size_t i = 0; i < ARRAY_SIZE(maps); i++) {
		struct rig *rig = BACKPACK(.pins = maps[i].pins, .readable = maps[i].readable,
					   .address = 0x3f);

		EXPECT_EQ(1, rig_state(rig, "backlight"));
		expect_card_shows(_metadata, rig, 1);
		rig_reset(rig);
		rig_print(rig, "\e[HA");
		EXPECT_STREQ(maps[i].letter_a, sent_with(rig, maps[i].rs_and_e));

		rig_print(rig, "\e[L-");
		EXPECT_EQ(0, rig_state(rig, "backlight"));
		rig_print(rig, "text");
		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		EXPECT_EQ(1, rig_counter(rig, "backlight_changes"));
		EXPECT_EQ(0, rig_violations(rig));
		STOP_IF_FAILED("%s", maps[i].pins);
		rig_down(rig);
	}
}

TEST(a_run_of_cells_is_one_message)
{
	struct rig *rig = BACKPACK(.cols = 20, .i2c_hz = 100000);

	rig_reset(rig);
	rig_print(rig, "\n01234567890123456789");
	EXPECT_STREQ("|01234567890123456789", rig_glass(rig));
	EXPECT_EQ(1, rig_counter(rig, "i2c_messages"));
	/* Four bytes for the address and for each cell, and one for each change of RS. */
	EXPECT_GE(4 * 21 + 2, rig_counter(rig, "i2c_bytes"));

	rig_reset(rig);
	rig_print(rig, "\e[2H01234567890123456789");
	EXPECT_EQ(0, rig_counter(rig, "i2c_messages"));
}

FIXTURE(adapter) {};
FIXTURE_SETUP(adapter) {}
FIXTURE_TEARDOWN(adapter) {}

FIXTURE_VARIANT(adapter) {
	int messages;	/* that a whole frame may take without reading */
	struct rig_config config;
};

FIXTURE_VARIANT_ADD(adapter, at_10_khz) { 16, { .i2c_hz = 10000 } };
FIXTURE_VARIANT_ADD(adapter, at_100_khz) { 4, { .i2c_hz = 100000, .rows = 4, .cols = 20 } };
FIXTURE_VARIANT_ADD(adapter, at_400_khz) { 3, { .i2c_hz = 400000, .rows = 4, .cols = 20 } };
FIXTURE_VARIANT_ADD(adapter, at_1_mhz) { 5, { .i2c_hz = 1000000, .rows = 4, .cols = 20 } };
FIXTURE_VARIANT_ADD(adapter, at_an_unstated_speed) { 5, { .cols = 16 } };

FIXTURE_VARIANT_ADD(adapter, at_1_mhz_unstated) { 5, { .sim_dt = "sim,bus-hz = <1000000>;" } };

FIXTURE_VARIANT_ADD(adapter, with_a_limit_that_it_does_not_declare) {
	5, { .sim_dt = "sim,secret-write-length = <61>;" }
};

FIXTURE_VARIANT_ADD(adapter, with_short_messages) {
	40, { .i2c_hz = 1000000, .sim_dt = "sim,max-write-length = <7>;" }
};

FIXTURE_VARIANT_ADD(adapter, with_smbus_blocks) {
	8, { .i2c_hz = 400000, .sim_dt = "sim,smbus = \"i2c-block\";" }
};

FIXTURE_VARIANT_ADD(adapter, with_smbus_bytes) {
	140, { .i2c_hz = 1000000, .sim_dt = "sim,smbus = \"byte\";" }
};

/* Each time with the slowest chip that is allowed. */
TEST_F(adapter, keeps_time_and_shares_the_bus)
{
	struct lcd44780_ram ram = { .address = 0x40, .length = 4 };
	struct rig_config config = variant->config;
	long long messages;
	struct rig *rig;

	config.bus = RIG_BACKPACK;
	config.osc_hz = 140000;
	rig = rig_up(&config);
	messages = rig_counter(rig, "i2c_messages");
	expect_card_shows(_metadata, rig, 0);
	EXPECT_GE(variant->messages, rig_counter(rig, "i2c_messages") - messages);
	EXPECT_EQ(0, rig_counter(rig, "rw_highs"));

	rig_remove_display(rig);
	rig_control(rig, "oscillator 100000");
	rig_control(rig, "mid-byte 0");
	rig->config.readable = true;
	ASSERT_TRUE(rig_add_display(rig));
	expect_card_shows(_metadata, rig, 1);
	ASSERT_EQ(0, ioctl(rig->fd, LCD44780_READ_RAM, &ram));
	EXPECT_STREQ(strndupa(rig_row(rig, 1), ram.length), (char *)ram.data);

	EXPECT_EQ(0, rig_violations(rig));
	EXPECT_GE(10000000, rig_counter(rig, "i2c_longest_ns"));
}

TEST(a_bus_of_unstated_speed_is_timed_and_gets_no_padding)
{
	struct rig *rig = BACKPACK(.cols = 20);

	rig_reset(rig);
	rig_print(rig, "\n01234567890123456789");
	EXPECT_STREQ("|01234567890123456789", rig_glass(rig));
	EXPECT_GE(4 * 21 + 2, rig_counter(rig, "i2c_bytes"));
}

TEST(the_latency_of_usb_does_not_pass_for_a_slow_bus)
{
	for (int readable = 0; readable <= 1; readable++) {
		struct rig *rig = BACKPACK(.osc_hz = 140000, .readable = readable, .sim_dt =
					   "sim,bus-hz = <1000000>; sim,latency-us = <1000>;");

		for (int card = 0; card < 5; card++)
			expect_card_shows(_metadata, rig, card);
	}
}

TEST(new_device_gives_a_display)
{
	static const char *const names[] = { "hit,hd44780-pcf8574", "hd44780-pcf8574" };
	struct rig *rig = RIG_NEW(.bus = RIG_BACKPACK);
	char adapter[128];
	glob_t found;

	rig_add_sim(rig);
	ASSERT_EQ(0, glob(rig_format("/sys/bus/platform/devices/%s/i2c-*", rig->sim), 0, NULL,
			  &found));
	strcpy(adapter, found.gl_pathv[0]);

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		ASSERT_EQ(0, rig_write_file(rig_format("%s/new_device", adapter),
					    rig_format("%s 0x27", names[i])));
		ASSERT_TRUE(rig_open(rig));
		expect_card_shows(_metadata, rig, i);
		ASSERT_EQ(0, rig_write_file(rig_format("%s/delete_device", adapter), "0x27"));
	}
}

TEST(two_controllers_keep_time_at_1_mhz)
{
	struct rig *rig = BACKPACK(.rows = 4, .cols = 40, .i2c_hz = 1000000, .osc_hz = 140000);

	expect_card_shows(_metadata, rig, 0);
}

TEST(a_readable_chip_may_slow_by_30_percent)
{
	struct rig *rig = BACKPACK(.readable = true, .i2c_hz = 1000000, .osc_hz = 140000);

	rig_control(rig, "oscillator 98000");
	card_write(rig, 0);
	EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));
	EXPECT_EQ(1, rig_attr_number(rig, "repairs"));

	rig_reset(rig);
	card_write(rig, 1);
	EXPECT_STREQ(card_glass(rig, 1), rig_glass(rig));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(a_transfer_may_fail_at_any_byte)
{
	for (int readable = 0; readable <= 1; readable++) {
		struct rig *rig = BACKPACK(.cols = 8, .readable = readable, .i2c_hz = 100000);
		int bytes;

		rig_print(rig, "top\n-");
		rig_reset(rig);
		rig_print(rig, "\r+");
		bytes = rig_counter(rig, "i2c_bytes");
		ASSERT_LE(8, bytes);

		for (int good = 0; good < bytes; good++) {
			rig_control(rig, "i2c-fail-after %d", good);
			EXPECT_EQ(2, rig_write(rig, rig_format("\r%c", 'a' + good), 2));
			EXPECT_EQ(good + 1, rig_attr_number(rig, "bus_errors"));
			rig_print(rig, "!");
			EXPECT_STREQ(rig_format("top|%c!", 'a' + good), rig_glass(rig));
			STOP_IF_FAILED("readable %d, after %d bytes", readable, good);
			rig_print(rig, "\r-");
		}
		EXPECT_STREQ("ok", rig_attr(rig, "status"));
		expect_rules_kept_despite_breaks(_metadata, rig);
		rig_down(rig);
	}
}

TEST(a_transfer_may_fail_during_probe_or_a_repair)
{
	struct rig *rig = BACKPACK(.rows = 4, .cols = 27, .i2c_hz = 100000,
				   .sim_dt = "sim,commands = \"i2c-fail-after 9\";");

	EXPECT_EQ(1, rig_attr_number(rig, "bus_errors"));
	for (int good = 0; good < 100; good += 7) {
		card_write(rig, good);
		EXPECT_STREQ(card_glass(rig, good), rig_glass(rig));
		STOP_IF_FAILED("before %d bytes", good);

		rig_control(rig, "i2c-fail-after %d", good);
		EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
		EXPECT_STREQ(card_glass(rig, good), rig_glass(rig));
	}
	expect_rules_kept_despite_breaks(_metadata, rig);
}

TEST(nothing_answers_at_the_address)
{
	struct rig *rig = BACKPACK(.address = 0x3f, .sim_dt = "sim,commands = \"i2c-silent 1\";");
	const char *log = rig_kmsg();

	EXPECT_EQ(1, rig_count_lines(log, "lcd44780-pcf8574"));
	EXPECT_EQ(1, rig_count_lines(log, "address 0x3f does not answer"));
	EXPECT_STREQ("absent", rig_attr(rig, "status"));
	EXPECT_EQ(-ENXIO, RIG_WRITE(rig, "kept"));
	EXPECT_STREQ("", rig_kmsg());

	rig_control(rig, "i2c-silent 0");
	rig_print(rig, " too");
	EXPECT_STREQ("kept too|", rig_glass(rig));
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST_HARNESS_MAIN
