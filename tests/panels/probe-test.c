// SPDX-License-Identifier: GPL-2.0-only
/* A display's life on GPIO lines: every wiring, size and speed, from any state, to its removal. */

#include <errno.h>
#include <fcntl.h>
#include <linux/lcd44780.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/time.h>

#include <kselftest_harness.h>

#include "card.h"

/* In the simulator's "levels". */
#define RW_AND_E 0x600

static void rebind(struct rig *rig)
{
	if (rig_bind(rig))
		rig_die("cannot bind again:\n%s", rig_kmsg());
}

FIXTURE(wiring) {};
FIXTURE_SETUP(wiring) {}
FIXTURE_TEARDOWN(wiring) {}

FIXTURE_VARIANT(wiring) {
	struct rig_config config;
};

FIXTURE_VARIANT_ADD(wiring, six_lines) { { .no_backlight = true } };
FIXTURE_VARIANT_ADD(wiring, stock_compatible) { { .compatible = "hit,hd44780", .rw = true } };
FIXTURE_VARIANT_ADD(wiring, eight_bit) { { .width = 8, .rw = true } };
FIXTURE_VARIANT_ADD(wiring, readable) { { .readable = true } };
FIXTURE_VARIANT_ADD(wiring, active_low) { { .active_low = true, .rw = true } };

FIXTURE_VARIANT_ADD(wiring, active_low_readable) {
	{ .active_low = true, .readable = true, .width = 8 }
};

FIXTURE_VARIANT_ADD(wiring, sleeping) { { .bus = RIG_SLEEPING_GPIO, .readable = true } };
FIXTURE_VARIANT_ADD(wiring, expander) { { .bus = RIG_EXPANDER_GPIO, .pins = "4567EWSb" } };

FIXTURE_VARIANT_ADD(wiring, expander_readable) {
	{ .bus = RIG_EXPANDER_GPIO, .readable = true, .i2c_hz = 400000 }
};

TEST_F(wiring, works)
{
	const struct rig_config *config = &variant->config;
	struct rig *rig = rig_up(config);
	struct lcd44780_chip_status status = {};
	struct lcd44780_info info;

	EXPECT_STREQ("|", rig_glass(rig));
	EXPECT_EQ(config->width == 8, rig_state(rig, "eight_bit"));
	EXPECT_EQ(!config->no_backlight, rig_state(rig, "backlight"));
	EXPECT_EQ(0, rig_count_lines(rig_kmsg(), rig->device));
	expect_card_shows(_metadata, rig, 0);

	ASSERT_EQ(0, ioctl(rig->fd, LCD44780_GET_INFO, &info));
	EXPECT_EQ(rig->config.width, info.bus_width);
	EXPECT_EQ(config->readable, !!(info.caps & LCD44780_CAP_READ));
	EXPECT_EQ(!config->no_backlight, !!(info.caps & LCD44780_CAP_BACKLIGHT));

	/* Everything that might tempt the driver to read. */
	rig_print(rig, "\e[L-\e[2;3H");
	EXPECT_EQ(0, ioctl(rig->fd, LCD44780_REPAIR));
	EXPECT_EQ(config->readable ? 0 : EOPNOTSUPP,
		  rig_errno(ioctl(rig->fd, LCD44780_READ_STATUS, &status)));
	EXPECT_EQ(config->readable ? 0x42 : 0, status.address);
	rig_unbind(rig);

	EXPECT_EQ(config->readable, rig_counter(rig, "rw_highs") > 0);
	EXPECT_EQ(0, rig_state(rig, "levels") & RW_AND_E);
	EXPECT_EQ(0, rig_state(rig, "backlight"));
	EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));
	EXPECT_EQ(0, rig_violations(rig));
}

/* family-test.c has the sizes that need more than these properties. */
TEST(every_size_has_its_rows_at_the_usual_addresses)
{
	static const struct {
		int cols, rows, addresses[4];
	} sizes[] = {
		{ 8, 1, { 0x00 } }, { 16, 1, { 0x00 } }, { 20, 1, { 0x00 } }, { 32, 1, { 0x00 } },
		{ 8, 2, { 0x00, 0x40 } }, { 16, 2, { 0x00, 0x40 } }, { 20, 2, { 0x00, 0x40 } },
		{ 32, 2, { 0x00, 0x40 } }, { 40, 2, { 0x00, 0x40 } },
		{ 16, 4, { 0x00, 0x40, 0x10, 0x50 } }, { 20, 4, { 0x00, 0x40, 0x14, 0x54 } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		struct rig *rig = RIG(.cols = sizes[i].cols, .rows = sizes[i].rows,
				      .no_backlight = true);
		const uint8_t *ddram;

		rig_write(rig, "A\nB\nC\nD", 2 * sizes[i].rows - 1);
		ddram = rig_ddram(rig, 0);
		for (int row = 0; row < sizes[i].rows; row++)
			EXPECT_EQ('A' + row, ddram[sizes[i].addresses[row]]);
		EXPECT_EQ(sizes[i].rows > 1, rig_state(rig, "two_line"));
		expect_card_shows(_metadata, rig, 5);
		STOP_IF_FAILED("%dx%d", sizes[i].cols, sizes[i].rows);
		rig_down(rig);
	}
}

FIXTURE(start) {
	struct rig *rig;
};

FIXTURE_VARIANT(start) {
	struct rig_config config;
	int oscillators_khz[5];
};

FIXTURE_SETUP(start)
{
	self->rig = rig_up(&variant->config);
}

FIXTURE_TEARDOWN(start) {}

FIXTURE_VARIANT_ADD(start, four_bit) { { .cols = 8 }, { 140, 190, 270, 350 } };
FIXTURE_VARIANT_ADD(start, eight_bit) { { .cols = 8, .width = 8 }, { 140, 190, 270, 350 } };
FIXTURE_VARIANT_ADD(start, readable) { { .cols = 8, .readable = true }, { 100, 350 } };

TEST_F(start, at_any_speed)
{
	struct rig *rig = self->rig;

	for (const int *khz = variant->oscillators_khz; *khz; khz++) {
		rig_unbind(rig);
		rig_control(rig, "oscillator %d", *khz * 1000);
		rig_control(rig, "power-dip");
		rebind(rig);
		rig_print(rig, "\e[LG0ff;\e[LL\e[LC");
		EXPECT_EQ(0x1f, rig_cgram(rig, 0)[0]);
		rig_print(rig, "\e[LR");
		expect_card_shows(_metadata, rig, 0);
		STOP_IF_FAILED("%d kHz", *khz);
	}
}

/* With the slowest chip, where a nibble that completes a Home costs most. */
TEST_F(start, from_any_state)
{
	struct rig *rig = self->rig;

	for (int nibble = -2; nibble < 16; nibble++) {
		rig_unbind(rig);
		rig_control(rig, "oscillator %d", variant->oscillators_khz[0] * 1000);
		if (nibble < 0)
			rig_control(rig, nibble == -2 ? "8-bit" : "4-bit");
		else
			rig_control(rig, "mid-byte %d", nibble);
		rebind(rig);
		rig_print(rig, "%d\n%d", nibble, -nibble);
		EXPECT_STREQ(rig_format("%d|%d", nibble, -nibble), rig_glass(rig));
		EXPECT_EQ(0, rig_attr_number(rig, "repairs"));
		STOP_IF_FAILED("nibble %d", nibble);
	}
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(the_function_set_goes_twice)
{
	struct rig *rig = RIG();

	/* The four lines that are not wired read as ones. */
	EXPECT_STREQ("I3f I3f I3f I2f I28 I08 I01 I06", strndupa(rig_log(rig), 31));
}

static long long frame_ns(struct rig *rig, int card)
{
	uint64_t start = rig_now_ns();

	card_write(rig, card);
	return rig_now_ns() - start;
}

TEST(clock_frequency_sets_the_waits)
{
	struct rig *rig = RIG(.clock_hz = 70000, .osc_hz = 70000);

	expect_card_shows(_metadata, rig, 0);

	/* Too high a figure loses bytes, which shows that it is believed. */
	rig_remove_display(rig);
	rig->config.clock_hz = 350000;
	ASSERT_TRUE(rig_add_display(rig));
	EXPECT_LT(0, rig_counter(rig, "busy_writes"));
}

static void on_alarm(int signal)
{
}

TEST(a_signal_shortens_no_wait_for_a_slow_chip)
{
	struct rig *rig = RIG(.osc_hz = 140000, .sim_dt = "sim,clear-us = <2600>;");
	struct itimerval often = { { .tv_usec = 500 }, { .tv_usec = 500 } }, never = {};

	rig_print(rig, "old text");
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = on_alarm }, NULL);
	setitimer(ITIMER_REAL, &often, NULL);
	EXPECT_EQ(9, RIG_WRITE(rig, "\fWrapTest"));
	setitimer(ITIMER_REAL, &never, NULL);
	EXPECT_STREQ("WrapTest|", rig_glass(rig));

	/* Only starting afresh sends a Clear. */
	rig_reset(rig);
	setitimer(ITIMER_REAL, &often, NULL);
	EXPECT_EQ(13, RIG_WRITE(rig, "\e[LI\nWrapTest"));
	setitimer(ITIMER_REAL, &never, NULL);
	EXPECT_STREQ("|WrapTest", rig_glass(rig));
	EXPECT_EQ(1, rig_counter(rig, "clears"));
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(a_clone_whose_clear_keeps_the_address)
{
	struct rig *rig = RIG(.sim_dt = "sim,clear-keeps-address;");

	rig_print(rig, "abc");
	rig_print(rig, "\fX");
	EXPECT_STREQ("X|", rig_glass(rig));
	rig_print(rig, "bc");
	rig_print(rig, "\e[LIY");
	EXPECT_STREQ("Y|", rig_glass(rig));
}

TEST(a_readable_chip_may_slow_by_30_percent)
{
	for (int width = 4; width <= 8; width += 4) {
		struct rig *rig = RIG(.readable = true, .width = width, .osc_hz = 140000);
		long long before = frame_ns(rig, 0);

		rig_control(rig, "oscillator 98000");
		card_write(rig, 1);
		EXPECT_STREQ(card_glass(rig, 1), rig_glass(rig));
		EXPECT_EQ(1, rig_attr_number(rig, "repairs"));

		/* It has been measured again, so nothing more is lost. */
		rig_reset(rig);
		EXPECT_LT(before, frame_ns(rig, 2));
		EXPECT_STREQ(card_glass(rig, 2), rig_glass(rig));
		EXPECT_EQ(0, rig_violations(rig));

		/* A lost shift or cursor mode leaves no trace in the address counter. */
		rig_control(rig, "oscillator 68000");
		rig_print(rig, "\e[LL\e[LL\e[LL\e[LB");
		EXPECT_EQ(3, rig_state(rig, "shift"));
		EXPECT_EQ(1, rig_state(rig, "blink"));
		STOP_IF_FAILED("%d lines", width);
		rig_down(rig);
	}
}

TEST(probe_waits_quietly_for_the_gpio_chip)
{
	struct rig *rig = RIG_NEW();

	ASSERT_FALSE(rig_add_display(rig));
	EXPECT_NE(NULL, strstr(rig_read_file("/sys/kernel/debug/devices_deferred"), rig->device));
	rig_add_sim(rig);
	ASSERT_TRUE(rig_open(rig));
	expect_card_shows(_metadata, rig, 0);
	EXPECT_EQ(0, rig_count_lines(rig_kmsg(), rig->device));
}

static void expect_gone(struct __test_metadata *_metadata, int fd)
{
	static const unsigned long requests[] = {
		LCD44780_GET_INFO, LCD44780_GET_VIEW, LCD44780_COMMIT, LCD44780_CLEAR,
		LCD44780_HOME, LCD44780_GET_CURSOR, LCD44780_SET_CURSOR, LCD44780_GET_MODES,
		LCD44780_SET_MODES, LCD44780_SHIFT, LCD44780_GET_OFFSET, LCD44780_SET_OFFSET,
		LCD44780_GET_GLYPH, LCD44780_SET_GLYPH, LCD44780_RELEASE_GLYPH,
		LCD44780_GET_CONTRAST, LCD44780_SET_CONTRAST, LCD44780_GET_BRIGHTNESS,
		LCD44780_SET_BRIGHTNESS, LCD44780_READ_STATUS, LCD44780_READ_RAM, LCD44780_REPAIR,
		TIOCGWINSZ,
	};
	struct pollfd events = { .fd = fd, .events = POLLIN | POLLOUT };
	char bytes[1024] = {};

	EXPECT_EQ(ENODEV, rig_errno(write(fd, "x", 1)));
	EXPECT_EQ(ENODEV, rig_errno(write(fd, "", 0)));
	EXPECT_EQ(ENODEV, rig_errno(read(fd, bytes, sizeof(bytes))));
	EXPECT_EQ(ENODEV, rig_errno(fsync(fd)));
	EXPECT_EQ(ENODEV, rig_errno(lseek(fd, 0, SEEK_SET)));
	EXPECT_EQ(ENODEV, rig_errno(open(rig_format("/proc/self/fd/%d", fd), O_RDWR)));
	for (size_t i = 0; i < ARRAY_SIZE(requests); i++) {
		EXPECT_EQ(ENODEV, rig_errno(ioctl(fd, requests[i], bytes)))
			TH_LOG("request %#lx", requests[i]);
	}
	EXPECT_EQ(1, poll(&events, 1, -1));
	EXPECT_EQ(POLLHUP | POLLERR, events.revents);

	fcntl(fd, F_SETFL, O_NONBLOCK);
	EXPECT_EQ(ENODEV, rig_errno(write(fd, "x", 1)));
}

TEST(one_display_is_unbound_and_the_others_go_on)
{
	struct rig *first = RIG(), *second = RIG(.bus = RIG_BACKPACK), *third = RIG();
	int old = rig_open_stacked(first->node, O_RDWR);

	EXPECT_STREQ("/dev/lcd0", first->node);
	EXPECT_STREQ("/dev/lcd1", second->node);
	EXPECT_STREQ("/dev/lcd2", third->node);
	rig_print(first, "1");
	rig_print(second, "2");
	rig_print(third, "3");

	rig_unbind(first);
	EXPECT_EQ(ENOENT, rig_errno(access(first->node, F_OK)));
	expect_gone(_metadata, old);
	rig_print(second, "b");
	rig_print(third, "c");
	EXPECT_STREQ("1|", rig_glass(first));
	EXPECT_STREQ("2b|", rig_glass(second));
	EXPECT_STREQ("3c|", rig_glass(third));

	/* The number is used again, but the old descriptor does not lead to it. */
	rebind(first);
	EXPECT_STREQ("/dev/lcd0", first->node);
	EXPECT_EQ(ENODEV, rig_errno(write(old, "old", 3)));
	close(old);
	rig_print(first, "new");
	EXPECT_STREQ("new|", rig_glass(first));
}

/* Each with a frame, a refresh and the end of a flash still to come. */
TEST(an_open_node_outlives_its_overlay_or_its_bus)
{
	static const struct {
		enum rig_bus bus;
		void (*remove)(struct rig *rig);
	} ends[] = {
		{ RIG_GPIO, rig_remove_display }, { RIG_GPIO, rig_remove_sim },
		{ RIG_BACKPACK, rig_remove_display },
	};

	for (size_t i = 0; i < ARRAY_SIZE(ends); i++) {
		struct rig *rig = RIG(.bus = ends[i].bus, .readable = true, .refresh_ms = 1000,
				      .display_dt = "label = \"goes with the overlay\";");

		fcntl(rig->fd, F_SETFL, O_NONBLOCK);
		rig_print(rig, "last\e[L*");
		fcntl(rig->fd, F_SETFL, 0);
		ends[i].remove(rig);
		rig_sleep_ms(5000);
		expect_gone(_metadata, rig->fd);
		if (ends[i].remove == rig_remove_display)
			EXPECT_STREQ("last|", rig_glass(rig));
		EXPECT_EQ(0, rig_count_lines(rig_kmsg(), "OF:"));
		STOP_IF_FAILED("case %zu", i);
		rig_down(rig);
	}
}

TEST_HARNESS_MAIN
