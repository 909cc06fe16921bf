// SPDX-License-Identifier: GPL-2.0-only
/* The two settings for programs that were written for the kernel's driver. */

#include <kselftest_harness.h>

#include "user.h"

/* "Test" in the katakana of ROM A00. Its first two bytes are also UTF-8. */
#define KATAKANA	"\xc3\xbd\xc4"

static int try_open(struct rig *rig, int flags)
{
	int fd = result(open(rig->node, flags));

	return fd < 0 ? fd : close(fd);
}

TEST(raw_bytes_from_the_device_tree)
{
	struct rig *rig = RIG(.display_dt = "hit,raw-charset;");

	EXPECT_STREQ("raw", rig_attr(rig, "charset"));
	rig_print(rig, KATAKANA "~");
	EXPECT_LOOK(rig, "<c3><bd><c4><7e>|");
}

TEST(one_writer_at_a_time)
{
	struct rig *rig = RIG(.display_dt = "hit,exclusive;");
	int reader = open_again(rig, O_RDONLY), copy = dup(rig->fd);

	EXPECT_STREQ("1", rig_attr(rig, "exclusive"));
	EXPECT_EQ(-EBUSY, try_open(rig, O_WRONLY));
	EXPECT_EQ(-EBUSY, try_open(rig, O_RDWR | O_NONBLOCK));

	/* Neither a reader's close nor that of one of two descriptors frees it. */
	EXPECT_EQ(0, try_open(rig, O_RDONLY));
	close(rig->fd);
	rig->fd = -1;
	EXPECT_EQ(-EBUSY, try_open(rig, O_WRONLY));

	say(copy, "first");
	close(copy);
	EXPECT_EQ(0, rig_write_file(rig->node, ", second"));
	EXPECT_LOOK(rig, "first, second|");
	EXPECT_STREQ("first, second   |                |", read_back(reader));
}

TEST(writers_from_before_the_setting_stay_and_count)
{
	struct rig *rig = RIG();
	int second = open_again(rig, O_WRONLY);

	EXPECT_STREQ("0", rig_attr(rig, "exclusive"));
	EXPECT_EQ(-EINVAL, rig_set_attr(rig, "exclusive", "2"));
	EXPECT_EQ(0, rig_set_attr(rig, "exclusive", "1\n"));
	say(second, "still");
	EXPECT_LOOK(rig, "still|");

	close(second);
	EXPECT_EQ(-EBUSY, try_open(rig, O_WRONLY));
	EXPECT_EQ(0, rig_set_attr(rig, "exclusive", "0\n"));
	EXPECT_EQ(0, try_open(rig, O_WRONLY));
}

TEST_HARNESS_MAIN
