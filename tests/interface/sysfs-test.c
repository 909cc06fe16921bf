// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of /sys/class/lcd44780/lcdN, and what decides N. */

#include <kselftest_harness.h>

#include "user.h"

#define LONG_LABEL	"the panel beside the cellar door, upper"
/* lcd0 is kept for a node that is no display yet. */
#define ALIASES		"aliases { lcd0 = \"/spare\"; lcd7 = \"/display0\"; }; spare { };"

TEST(identity)
{
	struct rig *rig = RIG(.rows = 4, .cols = 20, .display_dt = "label = \"" LONG_LABEL "\";");
	struct lcd44780_info info;

	EXPECT_STREQ("4", rig_attr(rig, "rows"));
	EXPECT_STREQ("20", rig_attr(rig, "columns"));
	EXPECT_STREQ("hd44780", rig_attr(rig, "controller"));
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_STREQ(LONG_LABEL, rig_attr(rig, "label"));
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_INFO, &info));
	EXPECT_STREQ("the panel beside the cellar doo", info.label);

	EXPECT_EQ(-EACCES, rig_set_attr(rig, "rows", "2"));
	EXPECT_EQ(-ENOENT, rig_set_attr(rig, "contrast", "2"));
}

TEST(a_new_rom_redraws_the_text)
{
	struct rig *rig = RIG();
	struct lcd44780_info info;

	rig_print(rig, "°é\xdf");
	EXPECT_STREQ("a00", rig_attr(rig, "rom"));
	EXPECT_EQ(0, rig_set_attr(rig, "rom", "a02\n"));
	EXPECT_LOOK(rig, "<b0><e9><df>|");
	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_INFO, &info));
	EXPECT_STREQ("a02", info.rom);

	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "rom", "a0"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "rom", "western1"));
	rig_print(rig, "\e[LI°");
	EXPECT_STREQ("a02", rig_attr(rig, "rom"));
	EXPECT_LOOK(rig, "<b0>|");
}

TEST(the_character_set_is_for_files_opened_later)
{
	struct rig *rig = RIG();
	int later;

	EXPECT_STREQ("utf-8", rig_attr(rig, "charset"));
	EXPECT_EQ(0, rig_set_attr(rig, "charset", "raw\n"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "charset", "latin1"));
	EXPECT_STREQ("raw", rig_attr(rig, "charset"));

	later = open_again(rig, O_WRONLY);
	say(later, "\e%G\ec°");
	rig_print(rig, "°");
	say(later, "\e%G°");
	EXPECT_LOOK(rig, "<c2><b0><df><df>|");
}

TEST(modes)
{
	static const struct {
		const char *name;
		__u32 mode;
		const char *look;
	} modes[] = {
		{ "display", LCD44780_MODE_DISPLAY, "| +dark" },
		{ "cursor", LCD44780_MODE_CURSOR, "b|12345678 +cursor @0,1" },
		{ "blink", LCD44780_MODE_BLINK, "b|12345678 +blink @0,1" },
		{ "wrap", LCD44780_MODE_WRAP, "a|b2345678" },
		{ "scroll", LCD44780_MODE_SCROLL, "12345678|b" },
		{ "wide", LCD44780_MODE_WIDE, "b|12345678" },
	};
	struct rig *rig = RIG(.cols = 8);
	long usual = get_number(rig, LCD44780_GET_MODES);

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		const char *name = modes[i].name;
		bool on = usual & modes[i].mode;

		EXPECT_EQ(on, rig_attr_number(rig, name));
		EXPECT_EQ(0, rig_set_attr(rig, name, on ? "0\n" : "1\n"));
		EXPECT_EQ(-EINVAL, rig_set_attr(rig, name, "2"));
		EXPECT_EQ(!on, rig_attr_number(rig, name));
		EXPECT_EQ(usual ^ modes[i].mode, get_number(rig, LCD44780_GET_MODES));
		rig_print(rig, "\n12345678a\nb");
		EXPECT_LOOK(rig, modes[i].look);
		rig_print(rig, "\ec");
	}

	/* The panel follows with no write to the node. */
	EXPECT_EQ(0, rig_set_attr(rig, "cursor", "on"));
	EXPECT_LOOK(rig, "| +cursor @0,0");
}

TEST(contrast)
{
	struct rig *rig = RIG(.chip = "st7036");

	EXPECT_STREQ("st7036", rig_attr(rig, "controller"));
	EXPECT_STREQ("", rig_attr(rig, "label"));
	EXPECT_EQ(0, rig_set_attr(rig, "contrast", "45\n"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "contrast", "64"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "contrast", "-1"));
	EXPECT_EQ(45, rig_attr_number(rig, "contrast"));
	EXPECT_EQ(45, rig_state(rig, "contrast"));
}

TEST(refresh_and_repair)
{
	struct rig *rig = RIG(.refresh_ms = RIG_DEFAULT);

	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "refresh_interval_ms", "99"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "refresh_interval_ms", "86400001"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "refresh_interval_ms", "soon"));
	EXPECT_EQ(5000, rig_attr_number(rig, "refresh_interval_ms"));
	EXPECT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "86400000"));

	rig_control(rig, "instruction 0x08");
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "repair", "0"));
	EXPECT_LOOK(rig, "| +dark");
	EXPECT_EQ(0, rig_set_attr(rig, "repair", "1\n"));
	EXPECT_LOOK(rig, "|");
	EXPECT_EQ(1, rig_attr_number(rig, "repairs"));
}

TEST(a_setting_holds_while_the_panel_is_away)
{
	struct rig *rig = RIG(.readable = true);

	rig_control(rig, "absent 0");
	EXPECT_EQ(0, rig_set_attr(rig, "cursor", "1"));
	EXPECT_STREQ("absent", rig_attr(rig, "status"));
	EXPECT_EQ(-ENXIO, rig_set_attr(rig, "repair", "1"));

	rig_control(rig, "present");
	rig_sleep_ms(50);
	EXPECT_EQ(0, rig_set_attr(rig, "repair", "1"));
	EXPECT_LOOK(rig, "| +cursor @0,0");
}

TEST(aliases_fix_the_numbers)
{
	struct rig *first = RIG(.root_dt = ALIASES), *second = RIG();
	struct rig *third = RIG_NEW(.root_dt = "aliases { lcd1 = \"/display2\"; };");

	EXPECT_STREQ("/dev/lcd7", first->node);
	EXPECT_STREQ("/dev/lcd1", second->node);
	EXPECT_EQ(0, rig_write_file("/dev/lcd7", "seven"));
	EXPECT_EQ(0, rig_write_file("/dev/lcd1", "one"));
	EXPECT_LOOK(first, "seven|");
	EXPECT_LOOK(second, "one|");

	/* Even while a file of the old display is still open. */
	rig_unbind(first);
	EXPECT_EQ(0, rig_bind(first));
	EXPECT_STREQ("/dev/lcd7", first->node);

	/* An alias that comes too late gets no other number instead. */
	rig_add_sim(third);
	EXPECT_FALSE(rig_add_display(third));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "check the aliases"));
}

TEST(a_long_label_is_not_cut_inside_a_character)
{
	struct rig *rig = RIG(.display_dt = "label = \"индикаторподвальный\";");
	struct lcd44780_info info;

	EXPECT_EQ(0, ask(rig->fd, LCD44780_GET_INFO, &info));
	EXPECT_STREQ("индикаторподвал", info.label);
}

TEST_HARNESS_MAIN
