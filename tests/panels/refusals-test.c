// SPDX-License-Identifier: GPL-2.0-only
/* A device tree that cannot work fails probe, with one line that names the property. */

#include <kselftest_harness.h>

#include "card.h"

#define SIZE(cols, rows)	"display-width-chars = <" #cols ">;" \
				"display-height-chars = <" #rows ">;"
#define TWO_ENABLES		"enable-gpios = <&sim 10 0 &sim 11 0>;"
#define ST7036			"compatible = \"sitronix,st7036\";"

struct bad_tree {
	const char *property;
	const char *source;
};

static void expect_refusals(struct __test_metadata *_metadata, struct rig *rig,
			    const struct bad_tree *trees, size_t count)
{
	rig_add_sim(rig);
	rig_reset(rig);
	for (size_t i = 0; i < count; i++) {
		const char *log;

		rig->config.display_dt = trees[i].source;
		rig_kmsg_mark();
		EXPECT_FALSE(rig_add_display(rig));
		rig_remove_display(rig);

		/* The driver core adds a line of its own. */
		log = rig_kmsg();
		EXPECT_EQ(1, rig_count_lines(log, trees[i].property));
		EXPECT_EQ(1, rig_count_lines(log, "failed with error"));
		EXPECT_EQ(2, rig_count_lines(log, ""));
		STOP_IF_FAILED("%s\n%s", trees[i].source, log);
	}

	/* None sent the panel anything, or kept a line or a number. */
	EXPECT_EQ(0, rig_counter(rig, "e_cycles"));
	rig->config.display_dt = NULL;
	ASSERT_TRUE(rig_add_display(rig));
	EXPECT_STREQ("lcd0", rig->name);
	expect_card_shows(_metadata, rig, 0);
}

TEST(lines)
{
	static const struct bad_tree trees[] = {
		{ "data-gpios", "/delete-property/ data-gpios;" },
		{ "data-gpios", "data-gpios = <&sim 4 0 &sim 5 0 &sim 6 0>;" },
		{ "data-gpios", "data-gpios = <&sim 4 0 &sim 5 0 &sim 6 0 &sim 6 0>;" },
		{ "enable-gpios", "/delete-property/ enable-gpios;" },
		{ "enable-gpios", "enable-gpios = <&sim 10 0 &sim 11 0 &sim 0 0>;" },
		{ "rs-gpios", "/delete-property/ rs-gpios;" },
		{ "rw-gpios", "rw-gpios = <&sim 10 0>;" },
		{ "backlight-gpios", "backlight-gpios = <&sim 8 0>;" },
		{ "rw-gpios", "hit,bus-readable;" },
	};

	expect_refusals(_metadata, RIG_NEW(.no_backlight = true), trees, ARRAY_SIZE(trees));
}

TEST(sizes)
{
	static const struct bad_tree trees[] = {
		{ "display-height-chars", "/delete-property/ display-height-chars;" },
		{ "display-height-chars", "display-height-chars = <0>;" },
		{ "display-height-chars", "display-height-chars = <0x102>;" },
		{ "display-height-chars", TWO_ENABLES },
		{ "display-width-chars", "/delete-property/ display-width-chars;" },
		{ "display-width-chars", "display-width-chars = <0>;" },
		{ "display-width-chars", "display-width-chars = <41>;" },
		{ "enable-gpios", SIZE(40, 4) },
		{ "enable-gpios", SIZE(27, 4) },
	};

	expect_refusals(_metadata, RIG_NEW(.no_backlight = true), trees, ARRAY_SIZE(trees));
}

TEST(rows)
{
	static const struct bad_tree trees[] = {
		{ "internal-buffer-width", "internal-buffer-width = <15>;" },
		{ "internal-buffer-width", SIZE(16, 4) "internal-buffer-width = <25>;" },
		{ "hit,split-row", "hit,split-row;" },
		{ "hit,split-row", SIZE(15, 1) "hit,split-row;" },
		{ "hit,split-row", SIZE(16, 1) "hit,split-row; hit,row-addresses = <0>;" },
		{ "hit,row-addresses", "hit,row-addresses = <0>;" },
		{ "hit,row-addresses", "hit,row-addresses = <0 0x59>;" },
		{ "hit,row-addresses", "hit,row-addresses = <0 0x0f>;" },
	};

	expect_refusals(_metadata, RIG_NEW(.no_backlight = true), trees, ARRAY_SIZE(trees));
}

TEST(settings)
{
	static const struct bad_tree trees[] = {
		{ "clock-frequency", "clock-frequency = <0>;" },
		{ "clock-frequency", "clock-frequency = <350001>;" },
		{ "clock-frequency", "clock-frequency = [01];" },
		{ "hit,refresh-interval-ms", "hit,refresh-interval-ms = <99>;" },
		{ "hit,refresh-interval-ms", "hit,refresh-interval-ms = <86400001>;" },
		{ "hit,character-rom", "hit,character-rom = \"western1\";" },
		{ "label", "label = <0x41424344>;" },
		{ "sitronix,vdd-microvolt", ST7036 },
		{ "sitronix,vdd-microvolt", ST7036 "sitronix,vdd-microvolt = <3300>;" },
		{ "sitronix,contrast",
		  ST7036 "sitronix,vdd-microvolt = <5000000>; sitronix,contrast = <64>;" },
	};

	expect_refusals(_metadata, RIG_NEW(.no_backlight = true), trees, ARRAY_SIZE(trees));
}

TEST(backpack_pins)
{
	static const struct bad_tree trees[] = {
		{ "hit,data-pins", "hit,data-pins = <4 5 6>;" },
		{ "hit,data-pins", "hit,data-pins = <4 5 6 8>;" },
		{ "hit,enable-pins", "hit,enable-pins = <2 1 3>;" },
		{ "hit,enable-pins", SIZE(40, 4) },
		{ "hit,backlight-pin", "hit,rs-pin = <3>; hit,backlight-pin = <3>;" },
		{ "hit,rs-pin", "hit,enable-pins = <0>;" },
		{ "hit,rw-pin", SIZE(40, 4) "hit,enable-pins = <2 1>; hit,bus-readable;" },
	};

	expect_refusals(_metadata, RIG_NEW(.bus = RIG_BACKPACK), trees, ARRAY_SIZE(trees));
}

TEST(on_spi)
{
	static const struct bad_tree trees[] = {
		{ "rs-gpios", "/delete-property/ rs-gpios;" },
		{ "rs-gpios", "reset-gpios = <&sim 8 1>;" },
		{ "backlight-gpios", "reset-gpios = <&sim 14 1>; backlight-gpios = <&sim 14 0>;" },
		{ "sitronix,vdd-microvolt", "/delete-property/ sitronix,vdd-microvolt;" },
		{ "sitronix,bias", "sitronix,bias = <3>;" },
		{ "sitronix,booster", "sitronix,booster = <2>;" },
		{ "sitronix,follower-gain", "sitronix,follower-gain = <8>;" },
		{ "display-width-chars", SIZE(40, 4) },
	};

	expect_refusals(_metadata, RIG_NEW(.bus = RIG_SPI, .chip = "st7036", .no_backlight = true),
			trees, ARRAY_SIZE(trees));
}

TEST(with_a_control_byte)
{
	static const struct bad_tree trees[] = {
		{ "wisechip,brightness", "wisechip,brightness = <256>;" },
		{ "hit,character-rom", "hit,character-rom = \"a02\";" },
		{ "display-width-chars", "display-width-chars = <41>;" },
	};

	expect_refusals(_metadata, RIG_NEW(.bus = RIG_CONTROL_BYTE, .chip = "us2066"), trees,
			ARRAY_SIZE(trees));
}

TEST(expander_with_two_ports)
{
	static const struct bad_tree trees[] = {
		{ "hit,rs-pin", "hit,rs-pin = <16>;" },
		{ "hit,rs-pin", "hit,rs-pin = <5>;" },
		{ "hit,backlight-color-pins", "hit,backlight-color-pins = <6 7>;" },
		{ "hit,key-pins", "hit,rs-pin = <15>; hit,key-pins = <15>;" },
		{ "linux,keycodes", "hit,key-pins = <0 1>;" },
		{ "linux,keycodes", "linux,keycodes = <1 2 3 4 0x300>;" },
	};

	expect_refusals(_metadata, RIG_NEW(.bus = RIG_MCP23017), trees, ARRAY_SIZE(trees));
}

TEST(shift_register)
{
	static const struct bad_tree trees[] = {
		{ "hit,key-pins", "hit,key-pins = <0>; linux,keycodes = <1>;" },
		{ "hit,backlight-pin", "hit,backlight-pin = <8>;" },
	};

	expect_refusals(_metadata, RIG_NEW(.bus = RIG_74HC595), trees, ARRAY_SIZE(trees));
}

/* The kernel takes these for suppliers that may yet come, so the reason is in debugfs. */
TEST(phandles_that_lead_nowhere)
{
	static const struct bad_tree trees[] = {
		{ "rs-gpios", "rs-gpios = <&sim 99 0>;" },
		{ "backlight", "backlight = <&sim>;" },
		{ "vdd-supply", "vdd-supply = <&sim>;" },
	};
	struct rig *rig = RIG_NEW();

	rig_add_sim(rig);
	for (size_t i = 0; i < ARRAY_SIZE(trees); i++) {
		const char *waiting;

		rig->config.display_dt = trees[i].source;
		EXPECT_FALSE(rig_add_display(rig));
		waiting = rig_read_file("/sys/kernel/debug/devices_deferred");
		EXPECT_EQ(1, rig_count_lines(waiting, trees[i].property));
		STOP_IF_FAILED("%s\n%s", trees[i].source, waiting);
		rig_remove_display(rig);
	}
}

TEST_HARNESS_MAIN
