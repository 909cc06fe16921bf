// SPDX-License-Identifier: GPL-2.0-only
/* What boards have besides a panel: keys, and a coloured backlight on the expander's pins. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "card.h"

#define TAP_MS		60
#define RED		1
#define GREEN		2
#define BLUE		4

static int open_keys(void)
{
	glob_t found;
	char name[32] = "";
	int fd;

	if (glob("/dev/input/event*", 0, NULL, &found) || found.gl_pathc != 1)
		rig_die("there is not exactly one input device");
	fd = rig_open_stacked(found.gl_pathv[0], O_RDONLY | O_NONBLOCK);
	globfree(&found);
	if (ioctl(fd, EVIOCGNAME(sizeof(name)), name) < 0 || strcmp(name, "lcd44780 keys"))
		rig_die("the input device is \"%s\"", name);
	return fd;
}

/* What has happened since the last call, as "+28 -28". */
static const char *events(int fd)
{
	const char *text = "";
	struct input_event event;

	rig_sleep_ms(TAP_MS);
	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY)
			text = rig_format("%s%s%c%d", text, *text ? " " : "",
					  event.value ? '+' : '-', event.code);
	return text;
}

static void expect_keys(struct __test_metadata *_metadata, struct rig *rig, int first_pin,
			const int *codes, int count)
{
	int fd = open_keys();

	EXPECT_STREQ("", events(fd));
	for (int key = 0; key < count; key++) {
		rig_control(rig, "key %d 1", first_pin + key);
		expect_card_shows(_metadata, rig, key);
		EXPECT_STREQ(rig_format("+%d", codes[key]), events(fd));
		rig_control(rig, "key %d 0", first_pin + key);
		EXPECT_STREQ(rig_format("-%d", codes[key]), events(fd));
	}
}

TEST(the_plate_has_five_keys)
{
	static const int codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

	expect_keys(_metadata, RIG(.bus = RIG_MCP23017), 0, codes, ARRAY_SIZE(codes));
}

TEST(the_piface_has_eight)
{
	static const int codes[] = {
		BTN_0, BTN_1, BTN_2, BTN_3, BTN_4, KEY_ENTER, KEY_LEFT, KEY_RIGHT,
	};

	expect_keys(_metadata, RIG(.bus = RIG_MCP23S17), 0, codes, ARRAY_SIZE(codes));
}

TEST(a_key_can_share_the_port_of_the_panel)
{
	static const int codes[] = { KEY_POWER };
	struct rig *rig = RIG(.bus = RIG_MCP23008, .pins = "KSE4567B",
			      .display_dt = "hit,key-pins = <0>; linux,keycodes = <116>;");

	expect_keys(_metadata, rig, 0, codes, 1);
}

TEST(a_reset_or_an_outage_presses_no_key)
{
	struct rig *rig = RIG(.bus = RIG_MCP23017);
	int fd = open_keys();

	rig_control(rig, "expander-reset");
	EXPECT_STREQ("", events(fd));
	rig_control(rig, "key 0 1");
	EXPECT_STREQ("+28", events(fd));
	rig_control(rig, "i2c-silent 1");
	EXPECT_STREQ("-28", events(fd));
	EXPECT_EQ(0, rig_counter(rig, "keys_driven"));
}

TEST(keys_cost_nothing_until_opened_and_outlive_the_driver)
{
	struct rig *rig = RIG(.bus = RIG_MCP23017);
	struct input_event event;
	int fd;

	rig_reset(rig);
	rig_sleep_ms(1000);
	EXPECT_EQ(0, rig_counter(rig, "i2c_messages"));

	fd = open_keys();
	EXPECT_STREQ("", events(fd));
	EXPECT_LT(0, rig_counter(rig, "i2c_messages"));
	rig_unbind(rig);
	EXPECT_EQ(ENODEV, rig_errno(read(fd, &event, sizeof(event))));
	EXPECT_EQ(-ENODEV, RIG_WRITE(rig, "late"));
}

/* The LED core sets the light from a worker. */
static void set_led(struct rig *rig, const char *attribute, const char *value)
{
	const char *path = rig_format("/sys/class/leds/%s:rgb:backlight/%s", rig->name, attribute);
	int err = rig_write_file(path, value);

	if (err)
		rig_die("%s: %s", path, strerror(-err));
	rig_sleep_ms(200);
}

TEST(the_plate_keeps_its_color_through_the_switch_and_a_reset)
{
	struct rig *rig = RIG(.bus = RIG_MCP23017);

	EXPECT_EQ(RED | GREEN | BLUE, rig_state(rig, "colors"));
	for (int colors = 0; colors < 8; colors++) {
		set_led(rig, "multi_intensity",
			rig_format("%d %d %d", colors & 1, colors >> 1 & 1, colors >> 2));
		expect_card_shows(_metadata, rig, colors);
		EXPECT_EQ(colors, rig_state(rig, "colors"));
	}

	rig_print(rig, "\e[L-");
	set_led(rig, "multi_intensity", "1 0 1");
	EXPECT_EQ(0, rig_state(rig, "colors"));
	rig_print(rig, "\e[L+");
	EXPECT_EQ(RED | BLUE, rig_state(rig, "colors"));

	rig_control(rig, "expander-reset");
	card_write(rig, 0);
	EXPECT_STREQ(card_glass(rig, 0), rig_glass(rig));
	EXPECT_EQ(RED | BLUE, rig_state(rig, "colors"));

	rig_unbind(rig);
	EXPECT_EQ(RED | BLUE, rig_state(rig, "colors"));
}

TEST_HARNESS_MAIN
