// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator as a device: its buses, properties and files. The host here is
 * the kernel's own hd44780 driver or i2c-dev, never the driver that it judges.
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include <kselftest_harness.h>

#include "light-levels.h"
#include "rig.h"

#define SIM(...) sim_up(&(struct rig_config){ __VA_ARGS__ })
#define WARM "sim,start = \"4-bit\";"

static struct rig *sim_up(const struct rig_config *config)
{
	struct rig *rig = rig_new(config);

	rig_add_sim(rig);
	return rig;
}

static const char *sim_file(struct rig *rig, const char *name)
{
	return rig_format("/sys/kernel/debug/lcd44780-sim/%s/%s", rig->sim, name);
}

static int open_i2c(struct rig *rig, int address)
{
	glob_t found;
	int fd;

	if (glob(rig_format("/sys/bus/platform/devices/%s/i2c-*", rig->sim), 0, NULL, &found))
		rig_die("no adapter");
	fd = rig_open_stacked(rig_format("/dev%s", strrchr(found.gl_pathv[0], '/')), O_RDWR);
	if (ioctl(fd, I2C_SLAVE, address))
		rig_die("cannot choose the address: %m");
	globfree(&found);
	return fd;
}

#define SEND(fd, literal) (write(fd, literal, sizeof(literal) - 1) < 0 ? -errno : 0)

#define TO(address, literal) { address, 0, sizeof(literal) - 1, (uint8_t *)literal }
#define TRANSFER(fd, ...) ({							\
	struct i2c_msg msgs[] = { __VA_ARGS__ };				\
	struct i2c_rdwr_ioctl_data call = { msgs, ARRAY_SIZE(msgs) };		\
	-rig_errno(ioctl(fd, I2C_RDWR, &call));					\
})

static int smbus(int fd, int direction, int command, int size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, data };

	return ioctl(fd, I2C_SMBUS, &call) ? -errno : 0;
}

TEST(the_kernels_driver_works_on_every_wiring)
{
	static const struct rig_config wirings[] = {
		{ .bus = RIG_GPIO },
		{ .bus = RIG_GPIO, .width = 8, .rw = true },
		{ .bus = RIG_SLEEPING_GPIO, .active_low = true },
		{ .bus = RIG_EXPANDER_GPIO },
		{ .bus = RIG_EXPANDER_GPIO, .pins = "4567EWSb", .address = 0x3f },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		struct rig *rig = rig_new(&wirings[i]);

		rig->config.kernel_driver = true;
		rig_add_sim(rig);
		ASSERT_TRUE(rig_add_display(rig));
		/* That driver holds the backlight on for its first four seconds. */
		rig_sleep_ms(5000);
		rig_print(rig, "\f\e[L-");
		EXPECT_EQ(0, rig_state(rig, "backlight"));
		rig_reset(rig);
		rig_print(rig, "\e[L+one\e[Lx1y1;2");
		EXPECT_STREQ("one| 2", rig_glass(rig));
		EXPECT_STREQ("D6f D6e D65 Ic1 D32", rig_log(rig));
		EXPECT_EQ(1, rig_state(rig, "backlight"));
		EXPECT_EQ(wirings[i].width == 8, rig_state(rig, "eight_bit"));
		EXPECT_EQ(0, rig_counter(rig, "busy_writes"));
		rig_down(rig);
	}
	EXPECT_EQ(0, rig_count_lines(rig_kmsg(), "OF:"));
}

TEST(views)
{
	struct rig *rig = SIM(.rows = 2, .cols = 4, .sim_dt = WARM);

	rig_control(rig, "data 65");
	rig_control(rig, "data 0x0b");
	rig_control(rig, "data 0xdf");
	rig_control(rig, "instruction 0x49");
	rig_control(rig, "data 0x11");
	EXPECT_STREQ("┌────┐\n"
		     "│A₃▒#│\n"
		     "│####│\n"
		     "└────┘\n", rig_read_file(sim_file(rig, "glass")));
	EXPECT_STREQ("41 0b df 23", rig_hex(rig, 0, 4));
	EXPECT_EQ(0xdf, rig_ddram(rig, 0)[2]);
	EXPECT_EQ(0, rig_ddram(rig, 0)[0x28]);
	EXPECT_EQ('#', rig_ddram(rig, 0)[0x67]);
	EXPECT_EQ(0x11, rig_cgram(rig, 0)[9]);
	EXPECT_EQ(10, rig_state(rig, "address"));
	EXPECT_EQ(1, rig_state(rig, "in_cgram"));
	EXPECT_EQ(3, rig_counter(rig, "glass_changes"));
}

TEST(rows_go_where_the_tree_puts_them)
{
	struct rig *rig = SIM(.rows = 2, .cols = 3, .enables = 2,
			      .sim_dt = WARM "sim,row-addresses = <1 0>;"
					     "sim,row-controllers = <1 0>;");

	rig_control(rig, "data 97 0");
	rig_control(rig, "data 98 1");
	rig_control(rig, "data 99 1");
	EXPECT_STREQ("c##|a##", rig_glass(rig));
	EXPECT_EQ(2, rig_state(rig, "1.address"));
}

TEST(commands)
{
	static const struct {
		const char *command, *field;
		int value;
	} steps[] = {
		{ "extra-pulse", "mid_byte", 1 },
		{ "8-bit", "eight_bit", 1 },
		{ "mid-byte 3", "mid_byte", 1 },
		{ "4-bit\n", "mid_byte", 0 },
		{ "stuck 1", "busy", 1 },
		{ "stuck 0", "busy", 0 },
		{ "lost-pulse", "fault_pending", 1 },
		{ "power-dip", "lit", 0 },
		{ "power-dip 9", "fault_pending", 1 },
		{ "absent 0", "powered", 0 },
		{ "present", "powered", 1 },
	};
	struct rig *rig = SIM(.sim_dt = WARM);
	uint8_t row = rig_cgram(rig, 0)[5];

	rig_control(rig, "scramble-cgram 7");
	EXPECT_NE(row, rig_cgram(rig, 0)[5]);

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_NE(steps[i].value, rig_state(rig, steps[i].field))
			TH_LOG("before %s", steps[i].command);
		rig_control(rig, "%s", steps[i].command);
		ASSERT_EQ(steps[i].value, rig_state(rig, steps[i].field))
			TH_LOG("after %s", steps[i].command);
	}
}

TEST(bad_commands)
{
	static const char * const bad[] = {
		"\n", "dance", "stuck", "stuck 2", "stuck 1 0", "present 1", "data 256", "data 1 1",
		"data x", "data -1", "mid-byte 16", "oscillator 0", "data 1 0 0",
		"data 000000000000000000000000000000000000000000000000000000000000000001",
	};
	struct rig *rig = SIM(.sim_dt = WARM);

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_EQ(-EINVAL, rig_write_file(sim_file(rig, "control"), bad[i]))
			TH_LOG("%s", bad[i]);
	}
	EXPECT_EQ(-EOPNOTSUPP, rig_write_file(sim_file(rig, "control"), "i2c-silent 1"));
	EXPECT_EQ(0, rig_counter(rig, "glass_changes"));
	EXPECT_EQ(0, rig_state(rig, "busy"));
}

TEST(bad_properties)
{
	static const struct {
		enum rig_bus bus;
		const char *source;
	} bad[] = {
		{ RIG_GPIO, "sim,chip = \"z80\";" },
		{ RIG_GPIO, "sim,rows = <5>;" },
		{ RIG_GPIO, "sim,columns = <80>; sim,rows = <4>;" },
		{ RIG_GPIO, "sim,row-addresses = <0 0x30>;" },
		{ RIG_GPIO, "sim,row-controllers = <0 1>;" },
		{ RIG_GPIO, "sim,commands = \"stuck 1\", \"dance\";" },
		{ RIG_BACKPACK, "sim,light = \"candle\";" },
		{ RIG_BACKPACK, "sim,light = \"sn3193\";" },
		{ RIG_BACKPACK, "sim,pins = \"SSEB4567\";" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		struct rig *rig = RIG_NEW(.bus = bad[i].bus, .sim_dt = bad[i].source);
		const char *name = strndupa(bad[i].source, strcspn(bad[i].source, " "));

		EXPECT_FALSE(rig_try_sim(rig));
		EXPECT_EQ(1, rig_count_lines(rig_kmsg(), name))
			TH_LOG("%s", name);
		rig_down(rig);
	}
}

TEST(start_state_holds_before_any_driver)
{
	struct rig *rig = SIM(.bus = RIG_BACKPACK, .pins = "S-EB4567",
			      .sim_dt = "sim,start = \"mid-byte\"; sim,start-nibble = <12>;"
					"sim,commands = \"instruction 0x0f\";");
	int fd = open_i2c(rig, 0x27);

	/* With no R/W, the fall of E from 0xff is a write: the low nibble of data. */
	EXPECT_EQ(1, rig_state(rig, "cursors"));
	ASSERT_EQ(0, SEND(fd, "\xfb"));
	EXPECT_STREQ("Dcf", rig_log(rig));
}

TEST(backpack_writes_and_reads_in_bus_time)
{
	struct rig *rig = SIM(.bus = RIG_BACKPACK, .sim_dt = "sim,start = \"8-bit\";");
	int fd = open_i2c(rig, 0x27);
	uint64_t start;
	uint8_t port;

	ASSERT_EQ(1, read(fd, &port, 1));
	EXPECT_EQ(0x0f, port & 0x0f);
	ASSERT_EQ(0, SEND(fd, "\xfb\x08\x2c\x28\x2c\x28\x8c\x88\x8c\x88\x0c\x08\x09"));
	EXPECT_STREQ("I2f I28 I80", rig_log(rig));
	EXPECT_EQ(0, rig_violations(rig));

	rig_reset(rig);
	start = rig_now_ns();
	ASSERT_EQ(0, SEND(fd, "\x4d\x49\x1d\x19"));
	EXPECT_STREQ("4d 49 1d 19", rig_port_log(rig));
	EXPECT_EQ('A', rig_row(rig, 0)[0]);
	EXPECT_EQ((1 + 5 * 9 + 1) * 10000, rig_counter(rig, "i2c_longest_ns"));
	EXPECT_GE(rig_counter(rig, "done_ns"), start + (1 + 5 * 9) * 10000 + 42592);
	EXPECT_EQ(1, rig_counter(rig, "i2c_messages"));
	EXPECT_EQ(4, rig_counter(rig, "i2c_bytes"));

	/* The status is 0x01, and the panel pulls the weak pins down. */
	ASSERT_EQ(0, SEND(fd, "\xfa\xfe"));
	ASSERT_EQ(1, read(fd, &port, 1));
	EXPECT_EQ(0x0e, port);
	ASSERT_EQ(0, SEND(fd, "\xfa\xfe"));
	ASSERT_EQ(1, read(fd, &port, 1));
	EXPECT_EQ(0x1e, port);
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(a_fast_bus_outruns_a_slow_chip)
{
	struct rig *rig = SIM(.bus = RIG_BACKPACK, .i2c_hz = 400000, .sim_dt = WARM);
	int fd = open_i2c(rig, 0x27);

	/* Two bytes take 45 us: more than the 42.6 of a write at 270 kHz, not so at 250. */
	ASSERT_EQ(0, SEND(fd, "\xfb\x09"));
	rig_control(rig, "4-bit");
	ASSERT_EQ(0, SEND(fd, "\x4d\x49\x1d\x19\x4d\x49\x2d\x29"));
	EXPECT_STREQ("D41 D42", rig_log(rig));
	rig_control(rig, "oscillator 250000");
	ASSERT_EQ(0, SEND(fd, "\x4d\x49\x3d\x39\x4d\x49\x4d\x49"));
	EXPECT_STREQ("D41 D42 D43", rig_log(rig));
	EXPECT_EQ(1, rig_counter(rig, "busy_writes"));
}

TEST(a_transfer_returns_no_sooner_than_it_ends)
{
	struct rig *rig = SIM(.bus = RIG_BACKPACK, .i2c_hz = 1000);
	int fd = open_i2c(rig, 0x27);
	uint64_t start = rig_now_ns();

	ASSERT_EQ(0, SEND(fd, "\xfb"));
	EXPECT_GE(rig_now_ns() - start, (1 + 2 * 9 + 1) * 1000000);
}

TEST(backpack_faults)
{
	struct rig *rig = SIM(.bus = RIG_BACKPACK, .sim_dt = "sim,max-write-length = <3>;");
	int fd = open_i2c(rig, 0x27);

	EXPECT_EQ(-ENXIO, SEND(open_i2c(rig, 0x26), "\x01"));
	EXPECT_EQ(-EOPNOTSUPP, SEND(fd, "\x01\x02\x03\x04"));
	rig_control(rig, "i2c-silent 1");
	EXPECT_EQ(-ENXIO, SEND(fd, "\x01"));
	rig_control(rig, "i2c-silent 0");

	rig_control(rig, "i2c-fail-after 4");
	EXPECT_EQ(0, SEND(fd, "\x10\x20\x30"));
	EXPECT_EQ(-EREMOTEIO, SEND(fd, "\x40\x50\x60"));
	EXPECT_EQ(0, SEND(fd, "\x70"));
	EXPECT_STREQ("10 20 30 40 70", rig_port_log(rig));

	EXPECT_EQ(0x70, rig_state(rig, "port"));
	rig_control(rig, "expander-reset");
	EXPECT_EQ(0xff, rig_state(rig, "port"));
}

TEST(a_byte_is_taken_though_its_ack_is_lost)
{
	struct rig *rig = SIM(.bus = RIG_CONTROL_BYTE, .chip = "st7032", .address = 0x3e);
	int fd = open_i2c(rig, 0x3e);

	rig_sleep_ms(50);
	rig_control(rig, "i2c-lose-ack 1");
	EXPECT_EQ(-EREMOTEIO, SEND(fd, "\x00\x38\x0c"));
	EXPECT_EQ(0, SEND(fd, "\x00\x38\x06"));
	EXPECT_STREQ("I38 I38 I06", rig_log(rig));

	rig_reset(rig);
	rig_control(rig, "i2c-weak-ack 0x39");
	rig_control(rig, "i2c-weak-ack 0x61 0x62");
	EXPECT_EQ(-EREMOTEIO, SEND(fd, "\x00\x38\x39\x14"));
	EXPECT_EQ(-EREMOTEIO, SEND(fd, "\x00\x39"));
	EXPECT_EQ(-EREMOTEIO, SEND(fd, "\x40\x60\x63\x62\x64"));
	rig_control(rig, "i2c-firm-ack");
	EXPECT_EQ(0, SEND(fd, "\x00\x39\x14"));
	EXPECT_STREQ("I38 I39 I39 D60 D63 D62 I39 I14", rig_log(rig));

	EXPECT_EQ(-EINVAL, rig_write_file(sim_file(rig, "control"), "i2c-weak-ack 2 1"));
	EXPECT_EQ(-EINVAL, rig_write_file(sim_file(rig, "control"), "i2c-weak-ack 2 256"));
}

/* Each second message sets the MCP23008's latch, unless it runs on from the first. */
TEST(gmbus_joins_a_short_write_to_the_next)
{
	struct rig *plain = SIM(.bus = RIG_MCP23008, .address = 0x20);
	struct rig *rig = SIM(.bus = RIG_MCP23008, .address = 0x20, .sim_dt = "sim,gmbus;");
	int fd = open_i2c(rig, 0x20);
	uint8_t byte = 0;

	EXPECT_EQ(0, TRANSFER(open_i2c(plain, 0x20), TO(0x20, "\x01\x00"), TO(0x20, "\x0a\x80")));
	EXPECT_EQ(0x80, rig_state(plain, "port") & 0xff);
	EXPECT_EQ(0, TRANSFER(fd, TO(0x20, "\x01\x00"), TO(0x20, "\x0a\x80")));
	EXPECT_EQ(0x00, rig_state(rig, "port") & 0xff);
	EXPECT_EQ(1, rig_counter(rig, "i2c_messages"));

	EXPECT_EQ(0, TRANSFER(fd, TO(0x20, "\x03"), { 0x20, I2C_M_RD, 1, &byte }));
	EXPECT_EQ(0x80, byte);
	EXPECT_EQ(1, rig_counter(rig, "i2c_reads"));
	EXPECT_EQ(0, SEND(fd, "\x05\x20"));
	EXPECT_EQ(0x20, rig_state(rig, "iocon"));
	EXPECT_EQ(0, TRANSFER(fd, TO(0x20, "\x01\x00\x00"), TO(0x20, "\x0a\x10")));
	EXPECT_EQ(0x10, rig_state(rig, "port") & 0xff);
	EXPECT_EQ(0, TRANSFER(fd, TO(0x20, "\x01"), TO(0x20, "\x00"), TO(0x20, "\x0a\x20")));
	EXPECT_EQ(0x20, rig_state(rig, "port") & 0xff);
}

TEST(gmbus_sends_a_refused_first_message_again)
{
	struct rig *rig = SIM(.bus = RIG_BACKPACK, .sim_dt = "sim,gmbus;");
	int fd = open_i2c(rig, 0x27);

	rig_control(rig, "i2c-lose-ack 1");
	EXPECT_EQ(0, SEND(fd, "\x10\x20\x30"));
	EXPECT_STREQ("10 20 10 20 30", rig_port_log(rig));

	rig_reset(rig);
	rig_control(rig, "i2c-weak-ack 0x40");
	EXPECT_EQ(-ENXIO, SEND(fd, "\x40\x50"));
	EXPECT_EQ(-ENXIO, TRANSFER(fd, TO(0x27, "\x10\x20\x30"), TO(0x27, "\x40\x50")));
	EXPECT_STREQ("40 40 10 20 30 40", rig_port_log(rig));
}

/* Writes each pair but the one numbered @left_out, and returns the levels of the outputs. */
static const char *light_after(struct rig *rig, int fd, const char *pairs, int left_out)
{
	unsigned char pair[2];

	rig_control(rig, "light-dip");
	for (int n = 0; sscanf(pairs, "%2hhx%2hhx", &pair[0], &pair[1]) == 2; n++) {
		if (n != left_out && write(fd, pair, sizeof(pair)) < 0)
			rig_die("the light does not answer: %m");
		pairs += 4 + !!pairs[4];
	}
	return light_levels(rig);
}

TEST(a_light_needs_all_of_its_makers_start_up)
{
	/*
	 * Registers and values as in Seeed's and DFRobot's libraries. It stays dark without
	 * write n if needed has bit n, and after any of the spoilers.
	 */
	static const struct {
		const char *chip, *start_up, *lit, *spoilers[3];
		unsigned int needed, microamps;
	} lights[] = {
		{ "pca9633", "0000 08ff 0120 0411 0322 0233", "51 34 17", { "0010", "067f" },
		  0x3, 0 },
		{ "ktd2026", "0007 0415 06bf 075f 0800", "255 127 1", { "0008", "0007", "042a" },
		  0x2, 24000 },
		{ "sn3193", "2f00 0020 0100 0201 0304 0611 0522 0433 07ff", "51 34 17",
		  { "0021", "0220", "1d00 0700" }, 0x102, 10000 },
		{ "dfrobot-v2", "0111 0222 0333", "17 34 51", { NULL }, 0, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(lights); i++) {
		struct rig *rig = SIM(.bus = RIG_BACKPACK,
				      .sim_dt = rig_format("sim,light = \"%s\"; %s", lights[i].chip,
							   "sim,light-address = <0x60>;"));
		const char *start_up = lights[i].start_up;
		int fd = open_i2c(rig, 0x60);

		EXPECT_STREQ("0 0 0", light_levels(rig));
		for (int n = 0; lights[i].needed >> n; n++)
			if (lights[i].needed >> n & 1)
				EXPECT_STREQ("0 0 0", light_after(rig, fd, start_up, n));
		for (int n = 0; n < 3 && lights[i].spoilers[n]; n++) {
			const char *spoiled = rig_format("%s %s", start_up, lights[i].spoilers[n]);

			EXPECT_STREQ("0 0 0", light_after(rig, fd, spoiled, -1));
		}

		rig_reset(rig);
		EXPECT_STREQ(lights[i].lit, light_after(rig, fd, start_up, -1));
		EXPECT_EQ(lights[i].microamps, rig_state(rig, "light_microamps"));
		EXPECT_LE(3, rig_counter(rig, "light_changes"));
		rig_control(rig, "power-dip");
		EXPECT_STREQ("0 0 0", light_levels(rig));
		rig_control(rig, "light-silent 1");
		EXPECT_EQ(-ENXIO, SEND(fd, "\x00\x00"));
	}
}

TEST(smbus_only_adapters)
{
	struct rig *bytes = SIM(.bus = RIG_BACKPACK, .sim_dt = "sim,smbus = \"byte\";");
	struct rig *blocks = SIM(.bus = RIG_BACKPACK, .sim_dt = "sim,smbus = \"i2c-block\";");
	union i2c_smbus_data data = { .block = { 2, 0x20, 0x30 } };
	int fd = open_i2c(blocks, 0x27);

	EXPECT_EQ(-EOPNOTSUPP, SEND(fd, "\x01"));
	EXPECT_EQ(0, smbus(fd, I2C_SMBUS_WRITE, 0x10, I2C_SMBUS_I2C_BLOCK_DATA, &data));
	EXPECT_STREQ("10 20 30", rig_port_log(blocks));

	fd = open_i2c(bytes, 0x27);
	EXPECT_EQ(-EOPNOTSUPP, smbus(fd, I2C_SMBUS_WRITE, 0x10, I2C_SMBUS_I2C_BLOCK_DATA, &data));
	EXPECT_EQ(0, smbus(fd, I2C_SMBUS_WRITE, 0x58, I2C_SMBUS_BYTE, NULL));
	EXPECT_EQ(0, smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data));
	EXPECT_EQ(0x58, data.byte);
}

TEST_HARNESS_MAIN
