// SPDX-License-Identifier: GPL-2.0-only
/* The boot text, and the attributes for shutdown. repair/shutdown-test.c shuts down. */

#include <kselftest_harness.h>

#include "user.h"

#define BOOT_TEXT	.display_dt = "hit,boot-text = \"Starting 5€\\nplease wait\";"
#define BOOT_LOOK	"Starting 5" EURO "|please wait"

TEST(the_boot_text_lasts_until_the_first_write)
{
	static const struct rig_config wirings[] = {
		{ BOOT_TEXT },
		{ BOOT_TEXT, .bus = RIG_BACKPACK, .readable = true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_up(&wirings[i]);

		EXPECT_LOOK(rig, BOOT_LOOK);
		EXPECT_STREQ("Starting 5€     |please wait     |", read_back(rig->fd));
		EXPECT_EQ(0, turn_off(rig, LCD44780_MODE_BACKLIGHT));
		EXPECT_LOOK(rig, BOOT_LOOK " +unlit");

		say(rig->fd, "up");
		EXPECT_LOOK(rig, "up| +unlit");
		say(rig->fd, " now");
		EXPECT_LOOK(rig, "up now| +unlit");
		EXPECT_EQ(0, rig_violations(rig));
		rig_down(rig);
	}
}

TEST(the_first_write_goes_where_the_cursor_was_put)
{
	struct rig *rig = RIG(BOOT_TEXT);

	EXPECT_EQ(0, set_cursor(rig, 1, 2));
	say(rig->fd, "here");
	EXPECT_LOOK(rig, "|  here");
}

TEST(a_frame_ends_the_boot_text_unless_it_is_refused)
{
	struct lcd44780_frame frame = { .height = 1, .width = 1, .cells = { '\n' } };
	struct rig *rig = RIG(BOOT_TEXT);

	EXPECT_EQ(-EINVAL, ask(rig->fd, LCD44780_COMMIT, &frame));
	EXPECT_EQ(0, fsync(rig->fd));
	EXPECT_LOOK(rig, BOOT_LOOK);

	frame.cells[0] = 'F';
	EXPECT_EQ(0, ask(rig->fd, LCD44780_COMMIT, &frame));
	EXPECT_LOOK(rig, "F|");
}

TEST(the_boot_text_has_the_escapes_of_the_device)
{
	const char *text = "gone\f\033[L-\033[L*\033[LG1" BELL ";\033[2;3H\001°\033[";
	char source[128];
	struct rig *rig;

	snprintf(source, sizeof(source), "hit,raw-charset; hit,boot-text = \"%s\";", text);
	rig = RIG(.display_dt = source);
	EXPECT_LOOK(rig, "|  {" BELL "}<df>");
	rig_sleep_ms(4500);
	EXPECT_LOOK(rig, "|  {" BELL "}<df> +unlit");

	/* The escape that it left unfinished is not the program's. */
	say(rig->fd, "2J");
	EXPECT_LOOK(rig, "2J| +unlit");
}

TEST(a_panel_that_comes_late_gets_the_boot_text)
{
	struct rig *rig = RIG(BOOT_TEXT, .bus = RIG_BACKPACK, .refresh_ms = 1000,
			      .sim_dt = "sim,commands = \"i2c-silent 1\";");

	EXPECT_LOOK(rig, "| +dark +lines=1");
	rig_control(rig, "i2c-silent 0");
	rig_sleep_ms(2000);
	EXPECT_LOOK(rig, BOOT_LOOK);
}

TEST(a_text_that_is_no_string_is_refused)
{
	static const char *const names[] = { "hit,boot-text", "hit,shutdown-text" };
	struct rig *rig = RIG_NEW();

	rig_add_sim(rig);
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		char source[64];

		snprintf(source, sizeof(source), "%s = <0x41414141>;", names[i]);
		rig->config.display_dt = source;
		EXPECT_FALSE(rig_add_display(rig));
		EXPECT_EQ(1, rig_count_lines(rig_kmsg(), names[i]));
		rig_remove_display(rig);
	}
}

TEST(the_shutdown_texts_in_sysfs)
{
	struct rig *rig = RIG(.display_dt = "hit,shutdown-text = \"Off\";");
	char text[1026] = {};
	int fd;

	EXPECT_STREQ("Off", rig_attr(rig, "shutdown_text"));
	EXPECT_STREQ("", rig_attr(rig, "reboot_text"));
	EXPECT_EQ(0, rig_set_attr(rig, "reboot_text", "100%s\nsoon\n"));
	EXPECT_STREQ("100%s\nsoon", rig_attr(rig, "reboot_text"));

	memset(text, 'x', 1025);
	EXPECT_EQ(-E2BIG, rig_set_attr(rig, "shutdown_text", text));
	fd = open(rig_format("/sys/class/lcd44780/%s/shutdown_text", rig->name), O_WRONLY);
	EXPECT_EQ(-EINVAL, result(write(fd, "a\0b", 3)));
	close(fd);
	EXPECT_STREQ("Off", rig_attr(rig, "shutdown_text"));

	text[1024] = '\n';
	EXPECT_EQ(0, rig_set_attr(rig, "shutdown_text", text));
	EXPECT_EQ(1024, strlen(rig_attr(rig, "shutdown_text")));
	EXPECT_EQ(0, rig_set_attr(rig, "shutdown_text", "\n"));
	EXPECT_STREQ("", rig_attr(rig, "shutdown_text"));

	/* An unbind is no shutdown. */
	EXPECT_EQ(0, rig_set_attr(rig, "shutdown_text", "Off"));
	rig_print(rig, "Playing");
	rig_unbind(rig);
	EXPECT_LOOK(rig, "Playing|");
}

TEST_HARNESS_MAIN
