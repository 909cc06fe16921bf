// SPDX-License-Identifier: GPL-2.0-only
/* Backlight chips: those that the display works itself, and LEDs with the kernel's drivers. */

#include <errno.h>
#include <fcntl.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include <kselftest_harness.h>

#include "../simulator/light-levels.h"
#include "card.h"

#define SETTLE_MS	100
#define PATIENCE_MS	5000
#define DARK		"0 0 0"
#define WHITE		"255 255 255"

#define MODULE		.bus = RIG_CONTROL_BYTE, .chip = "aip31068", .no_backlight = true
#define SIM_LIGHT(model, address) \
	"sim,light = \"" model "\"; sim,light-address = <" #address ">;"
#define CHIP(name)	"hit,backlight-chip = \"" name "\";"
#define DFROBOT		MODULE, .sim_dt = SIM_LIGHT("sn3193", 0x6b), .display_dt = CHIP("sn3193")

static const char *led_file(struct rig *rig, const char *attribute)
{
	return rig_format("/sys/class/leds/%s:rgb:backlight/%s", rig->name, attribute);
}

/* Workers set the light. This is for one that they should leave as it is. */
static const char *settled(struct rig *rig)
{
	rig_sleep_ms(SETTLE_MS);
	return light_levels(rig);
}

static const char *awaited(struct rig *rig, const char *levels)
{
	for (int ms = 0; ms < PATIENCE_MS && strcmp(levels, light_levels(rig)); ms += 10)
		rig_sleep_ms(10);
	return light_levels(rig);
}

#define SIM_DRIVER	"/sys/bus/platform/drivers/lcd44780-sim-backpack"

#define EXPECT_LIGHT(levels) do {			\
	const char *wanted = (levels);			\
							\
	EXPECT_STREQ(wanted, awaited(rig, wanted));	\
} while (0)

static const char *awaited_status(struct rig *rig, const char *status)
{
	const char *name = "backlight_chip/status";

	for (int ms = 0; ms < PATIENCE_MS && strcmp(status, rig_attr(rig, name)); ms += 10)
		rig_sleep_ms(10);
	return rig_attr(rig, name);
}

static void set_led(struct rig *rig, const char *attribute, const char *value)
{
	int err = rig_write_file(led_file(rig, attribute), value);

	if (err)
		rig_die("%s: %s", attribute, strerror(-err));
}

FIXTURE(board) {
	struct rig *rig;
};

/* The levels are those of the chip's outputs. Orange is 255 128 0. */
FIXTURE_VARIANT(board) {
	const char *sim_dt, *display_dt, *white, *orange, *half_orange;
	int microamps;
};

FIXTURE_VARIANT_ADD(board, grove_v4) {
	SIM_LIGHT("pca9633", 0x62), CHIP("pca9633"), WHITE, "0 128 255", "0 64 128", 0,
};

FIXTURE_VARIANT_ADD(board, waveshare_rgb) {
	SIM_LIGHT("pca9633", 0x60), CHIP("pca9633") "hit,backlight-address = <0x60>;",
	WHITE, "0 128 255", "0 64 128", 0,
};

/* It has 192 steps. */
FIXTURE_VARIANT_ADD(board, grove_v5) {
	SIM_LIGHT("ktd2026", 0x30), CHIP("ktd2026"), WHITE, "255 128 0", "128 65 0", 24000,
};

FIXTURE_VARIANT_ADD(board, dfrobot_colour) {
	SIM_LIGHT("sn3193", 0x6b), CHIP("sn3193"), WHITE, "0 128 255", "0 64 128", 10000,
};

FIXTURE_VARIANT_ADD(board, dfrobot_mono) {
	SIM_LIGHT("sn3193", 0x6b), CHIP("sn3193-mono"), "255 0 0", "255 0 0", "128 0 0", 10000,
};

FIXTURE_VARIANT_ADD(board, waveshare_mono) {
	SIM_LIGHT("sn3193", 0x6b), CHIP("sn3193-waveshare"), "255 0 0", "255 0 0", "128 0 0", 42000,
};

FIXTURE_VARIANT_ADD(board, dfrobot_v2) {
	SIM_LIGHT("dfrobot-v2", 0x2d), CHIP("dfrobot-v2"), WHITE, "255 128 0", "128 64 0", 0,
};

FIXTURE_SETUP(board)
{
	self->rig = RIG(MODULE, .sim_dt = variant->sim_dt, .display_dt = variant->display_dt);
}

FIXTURE_TEARDOWN(board)
{
}

TEST_F(board, is_coloured_switched_and_repaired)
{
	struct rig *rig = self->rig;

	EXPECT_STREQ(variant->white, light_levels(rig));
	EXPECT_EQ(variant->microamps, rig_state(rig, "light_microamps"));
	expect_card_shows(_metadata, rig, 0);

	set_led(rig, "multi_intensity", "255 128 0");
	EXPECT_LIGHT(variant->orange);
	rig_print(rig, "\e[L-");
	EXPECT_STREQ(DARK, light_levels(rig));
	set_led(rig, "brightness", "128");
	EXPECT_STREQ(DARK, settled(rig));
	rig_print(rig, "\e[L+");
	EXPECT_LIGHT(variant->half_orange);

	/* A refresh is not seen in a healthy light, and brings back one that has lost power. */
	rig_reset(rig);
	ASSERT_EQ(0, rig_set_attr(rig, "refresh_interval_ms", "200"));
	while (rig_attr_number(rig, "refreshes") < 2)
		rig_sleep_ms(10);
	EXPECT_EQ(0, rig_counter(rig, "light_changes"));

	rig_control(rig, "power-dip");
	EXPECT_LIGHT(variant->half_orange);
	EXPECT_LT(0, rig_counter(rig, "light_changes"));
	EXPECT_EQ(variant->microamps, rig_state(rig, "light_microamps"));

	rig_unbind(rig);
	EXPECT_STREQ(variant->half_orange, settled(rig));
	EXPECT_EQ(0, rig_count_lines(rig_kmsg(), "backlight"));
}

TEST(text_sends_the_light_nothing)
{
	struct rig *rig = RIG(DFROBOT);

	settled(rig);
	rig_control(rig, "light-dip");
	expect_card_shows(_metadata, rig, 0);
	EXPECT_STREQ(DARK, settled(rig));
}

TEST(the_light_is_repaired_with_the_panel)
{
	struct rig *rig = RIG(DFROBOT);

	settled(rig);
	rig_control(rig, "power-dip");
	rig_print(rig, "\e[LI");
	EXPECT_LIGHT(WHITE);

	rig_control(rig, "absent 1");
	EXPECT_EQ(-ENXIO, RIG_WRITE(rig, "gone"));
	rig_control(rig, "present");
	EXPECT_STREQ(DARK, settled(rig));
	rig_print(rig, "back");
	EXPECT_LIGHT(WHITE);
}

TEST(a_silent_chip_costs_only_the_light)
{
	struct rig *rig = RIG(DFROBOT, .refresh_ms = 200);

	EXPECT_STREQ("sn3193", rig_attr(rig, "backlight_chip/name"));
	EXPECT_STREQ("0x6b", rig_attr(rig, "backlight_chip/address"));
	EXPECT_STREQ("ok", rig_attr(rig, "backlight_chip/status"));

	rig_control(rig, "light-silent 1");
	rig_print(rig, "\e[L-");
	rig_sleep_ms(1000);
	expect_card_shows(_metadata, rig, 0);
	EXPECT_STREQ("ok", rig_attr(rig, "status"));
	EXPECT_STREQ("absent", awaited_status(rig, "absent"));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "sn3193 at I2C address 0x6b does not answer"));

	rig_control(rig, "light-silent 0");
	EXPECT_LIGHT(DARK);
	EXPECT_STREQ("ok", awaited_status(rig, "ok"));
}

TEST(so_does_an_address_that_is_taken)
{
	struct rig *rig = RIG(DFROBOT, .root_dt = "sim0 { gyro@6b { compatible = \"st,lsm6ds3\";"
						  "reg = <0x6b>; }; };");

	expect_card_shows(_metadata, rig, 0);
	set_led(rig, "brightness", "128");
	EXPECT_STREQ(DARK, settled(rig));
	EXPECT_STREQ("address-taken", rig_attr(rig, "backlight_chip/status"));
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "hit,backlight-address"));
}

TEST(wrong_properties_are_named)
{
	static const struct rig_config wrong[] = {
		{ MODULE, .display_dt = CHIP("candle") },
		{ MODULE, .display_dt = "hit,backlight-chip;" },
		{ .bus = RIG_GPIO, .display_dt = CHIP("pca9633") },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++) {
		struct rig *rig = rig_new(&wrong[i]);

		rig_add_sim(rig);
		EXPECT_FALSE(rig_add_display(rig));
		EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "hit,backlight-chip"));
		rig_down(rig);
	}
}

TEST(any_adapter_will_do)
{
	static const char * const adapters[] = { "sim,smbus = \"byte-data\";", "sim,gmbus;" };

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		const char *sim_dt = rig_format("%s%s", SIM_LIGHT("sn3193", 0x6b), adapters[i]);
		struct rig *rig = RIG(MODULE, .sim_dt = strdupa(sim_dt),
				      .display_dt = CHIP("sn3193"));

		set_led(rig, "multi_intensity", "1 2 3");
		EXPECT_LIGHT("3 2 1");
		rig_down(rig);
	}
}

TEST(no_led_module_is_needed)
{
	struct rig *rig;

	ASSERT_EQ(0, syscall(SYS_delete_module, "lcd44780_rgb", 0));
	rig = RIG(DFROBOT);
	EXPECT_STREQ(WHITE, light_levels(rig));
	rig_print(rig, "\e[L-");
	EXPECT_STREQ(DARK, light_levels(rig));
	rig_insmod("lcd44780-rgb", NULL);
}

static const char *adapter_of(struct rig *rig)
{
	return rig_format("%d", atoi(rig->device));
}

static void configure(const char *name, const char *value)
{
	const char *path = rig_format("/config/lcd44780/lit/%s", name);

	if (strpbrk(name, "-") && !mkdir(path, 0755))
		path = rig_format("%s/value", path);
	if (rig_write_file(path, value))
		rig_die("cannot write %s", path);
}

TEST(configfs_gives_a_display_its_chip)
{
	struct rig *rig = RIG(MODULE, .sim_dt = SIM_LIGHT("ktd2026", 0x30));

	rig_remove_display(rig);
	rig_insmod("lcd44780-configfs", NULL);
	ASSERT_EQ(0, mkdir("/config", 0755));
	ASSERT_EQ(0, mount("none", "/config", "configfs", 0, NULL));
	ASSERT_EQ(0, mkdir("/config/lcd44780/lit", 0755));
	configure("compatible", "icore,aip31068");
	configure("i2c_bus", adapter_of(rig));
	configure("address", rig_format("%d", rig->config.address));
	configure("display-height-chars", "2");
	configure("display-width-chars", "16");
	configure("hit,backlight-chip", "\"ktd2026\"");
	EXPECT_STREQ(DARK, light_levels(rig));
	configure("live", "1");
	EXPECT_STREQ(WHITE, light_levels(rig));
	set_led(rig, "multi_intensity", "0 255 0");
	EXPECT_LIGHT("0 255 0");
	configure("live", "0");
}

/* Newer kernels set every LED of the system from one worker. */
TEST(a_stuck_bus_holds_up_no_led_worker)
{
	struct rig *rig = RIG(DFROBOT);

	settled(rig);
	rig_control(rig, "i2c-latency 300000");
	set_led(rig, "brightness", "128");
	rig_sleep_ms(SETTLE_MS);

	/* A new trigger waits for the LED's worker, which is done long before the chip is. */
	set_led(rig, "trigger", "timer");
	set_led(rig, "trigger", "none");
	EXPECT_STREQ(WHITE, light_levels(rig));

	rig_control(rig, "i2c-latency 0");
	EXPECT_LIGHT(DARK);
}

TEST(the_light_is_out_while_the_system_sleeps)
{
	struct rig *rig = RIG(DFROBOT);

	set_led(rig, "multi_intensity", "1 2 3");
	EXPECT_LIGHT("3 2 1");
	rig_reset(rig);
	ASSERT_EQ(0, rig_write_file("/sys/module/suspend/parameters/pm_test_delay", "0"));
	ASSERT_EQ(0, rig_write_file("/sys/power/pm_test", "devices"));
	ASSERT_EQ(0, rig_write_file("/sys/power/state", "freeze"));
	EXPECT_LIGHT("3 2 1");
	EXPECT_EQ(2 * 3, rig_counter(rig, "light_changes"));
}

/* A trigger, the refresh and the repair of a light that has just failed are all under way. */
TEST(the_adapter_may_go_at_any_moment)
{
	for (int ms = 0; ms < 24; ms += 4) {
		struct rig *rig = RIG(DFROBOT, .refresh_ms = 100);

		set_led(rig, "trigger", "timer");
		set_led(rig, "delay_on", "1");
		set_led(rig, "delay_off", "1");
		rig_control(rig, "light-silent %d", ms % 8 == 0);
		rig_sleep_ms(90 + ms);
		ASSERT_EQ(0, rig_write_file(SIM_DRIVER "/unbind", rig->sim));
		EXPECT_EQ(-ENODEV, RIG_WRITE(rig, "late"));
		EXPECT_EQ(-1, access(led_file(rig, ""), F_OK));
		rig_down(rig);
	}
}

/* The nodes that the overlay of 1.1.0 made. The kernel's drivers check the models too. */
#define LED(label, output) \
	#label ": led@" #output " { reg = <" #output ">; label = \"" #label "\"; };"
#define LED_CHIP(compatible, address, leds)						\
	"sim0 { leds@" #address " { compatible = \"" compatible "\"; reg = <0x" #address ">;"	\
	"#address-cells = <1>; #size-cells = <0>;" leds "}; };"
#define RGB_CHILD(leds) \
	"rgb-backlight { compatible = \"hit,hd44780-rgb-backlight\"; leds = <" leds ">; };"
#define OLD_GROVE_V4 MODULE, .sim_dt = SIM_LIGHT("pca9633", 0x62), \
	.root_dt = LED_CHIP("nxp,pca9633", 62, LED(blue, 0) LED(green, 1) LED(red, 2))

static void load_driver(const char *module)
{
	rig_insmod(module, NULL);
	rig_sleep_ms(SETTLE_MS);
}

TEST(leds_with_a_driver_are_one_led_under_the_same_switch)
{
	struct rig *rig = RIG(OLD_GROVE_V4, .display_dt = RGB_CHILD("&red &green &blue"));

	/* The text does not wait for the light's driver. */
	expect_card_shows(_metadata, rig, 0);
	load_driver("leds-pca963x");
	EXPECT_LIGHT(WHITE);

	set_led(rig, "multi_intensity", "255 128 0");
	EXPECT_LIGHT("0 128 255");
	rig_print(rig, "\e[L-");
	EXPECT_LIGHT(DARK);
	set_led(rig, "brightness", "128");
	EXPECT_STREQ(DARK, settled(rig));
	EXPECT_EQ(0, rig_write_file("/sys/class/leds/lcd0::backlight/brightness", "1"));
	EXPECT_LIGHT("0 64 128");

	rig_unbind(rig);
	EXPECT_STREQ("0 64 128", settled(rig));
	EXPECT_EQ(0, rig_bind(rig));
	EXPECT_LIGHT(WHITE);
}

/* The kernel ties the two together by itself, but only when the display first binds. */
TEST(their_driver_may_go_and_come_back)
{
	struct rig *rig = RIG(OLD_GROVE_V4, .display_dt = RGB_CHILD("&red &green &blue"));
	const char *chip = strdupa(rig_format("%s-0062", adapter_of(rig)));

	load_driver("leds-pca963x");
	rig_unbind(rig);
	ASSERT_EQ(0, rig_bind(rig));
	ASSERT_EQ(0, access(led_file(rig, ""), F_OK));

	ASSERT_EQ(0, rig_write_file("/sys/bus/i2c/drivers/leds-pca963x/unbind", chip));
	EXPECT_EQ(-1, access(led_file(rig, ""), F_OK));
	rig_print(rig, "\e[L-");
	rig_print(rig, "\e[L+");
	expect_card_shows(_metadata, rig, 0);

	ASSERT_EQ(0, rig_write_file("/sys/bus/i2c/drivers/leds-pca963x/bind", chip));
	EXPECT_LIGHT(WHITE);
}

TEST(the_other_old_nodes_still_light)
{
	struct rig *rig = RIG(MODULE, .sim_dt = SIM_LIGHT("ktd2026", 0x30),
			      .display_dt = RGB_CHILD("&red &green &blue"),
			      .root_dt = LED_CHIP("kinetic,ktd2026", 30,
						  LED(red, 0) LED(green, 1) LED(blue, 2)));

	load_driver("regmap-i2c");
	load_driver("leds-ktd202x");
	set_led(rig, "multi_intensity", "255 128 0");
	EXPECT_LIGHT("255 128 0");
	rig_down(rig);

	rig = RIG(MODULE, .sim_dt = SIM_LIGHT("sn3193", 0x6b),
		  .root_dt = LED_CHIP("si-en,sn3193", 6b, LED(blue, 1) LED(green, 2) LED(red, 3)));
	load_driver("leds-is31fl319x");
	ASSERT_EQ(0, rig_write_file("/sys/class/leds/red/brightness", "200"));
	EXPECT_LIGHT("0 0 200");
	EXPECT_EQ(42000, rig_state(rig, "light_microamps"));
}

TEST(wrong_leds_cost_only_the_light)
{
	struct rig *rig = RIG(OLD_GROVE_V4, .display_dt = RGB_CHILD("&red &green"));

	load_driver("leds-pca963x");
	expect_card_shows(_metadata, rig, 0);
	EXPECT_EQ(1, rig_count_lines(rig_kmsg(), "leds must be"));
}

TEST_HARNESS_MAIN
