// SPDX-License-Identifier: GPL-2.0-only
/* Every way to get an ioctl wrong gives its errno, and changes nothing. */

#include <limits.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include <kselftest_harness.h>

#include "user.h"

#define CHANGED		1

/* REFUSAL(SET_CURSOR, position, .row = 2) */
#define REFUSAL(request, type, ...) \
	refusal(rig, rig->fd, LCD44780_##request, &(struct lcd44780_##type){ __VA_ARGS__ })
#define NUMBER_REFUSAL(request, number) \
	refusal(rig, rig->fd, LCD44780_##request, &(__u32){ number })

#define BIT(n)		(1U << (n))
#define LIGHT		"light: light { compatible = \"gpio-backlight\"; gpios = <&sim 12 0>; };"

static const struct {
	unsigned int number;
	bool changes;
} requests[] = {
	{ LCD44780_GET_INFO, false },
	{ LCD44780_GET_VIEW, false },
	{ LCD44780_COMMIT, true },
	{ LCD44780_CLEAR, true },
	{ LCD44780_HOME, true },
	{ LCD44780_GET_CURSOR, false },
	{ LCD44780_SET_CURSOR, true },
	{ LCD44780_GET_MODES, false },
	{ LCD44780_SET_MODES, true },
	{ LCD44780_SHIFT, true },
	{ LCD44780_GET_OFFSET, false },
	{ LCD44780_SET_OFFSET, true },
	{ LCD44780_GET_GLYPH, false },
	{ LCD44780_SET_GLYPH, true },
	{ LCD44780_RELEASE_GLYPH, true },
	{ LCD44780_GET_CONTRAST, false },
	{ LCD44780_SET_CONTRAST, true },
	{ LCD44780_GET_BRIGHTNESS, false },
	{ LCD44780_SET_BRIGHTNESS, true },
	{ LCD44780_READ_STATUS, false },
	{ LCD44780_READ_RAM, false },
	{ LCD44780_REPAIR, true },
	{ LCD44780_LIGHT_FOR, true },
	{ LCD44780_GET_LIGHT_IDLE, false },
	{ LCD44780_SET_LIGHT_IDLE, true },
	{ TIOCGWINSZ, false },
};

/* Shows its cursor and uses a glyph, so that any change to either needs the bus. */
static struct rig *in_use(struct rig *rig)
{
	rig_print(rig, "\e[LG0" BELL ";\e[LG7" BOX ";\7some\ntext\e[LC\e[LL");
	return rig;
}

static struct rig *with_every_capability(void)
{
	return in_use(RIG(.chip = "st7036", .readable = true, .no_backlight = true,
			  .root_dt = LIGHT, .display_dt = "backlight = <&light>;"));
}

/* The request's result; or CHANGED if the modes moved, or the panel had to be told anything. */
static int refusal(struct rig *rig, int fd, unsigned int request, void *argument)
{
	long long cycles = rig_counter(rig, "e_cycles");
	long modes = get_number(rig, LCD44780_GET_MODES);
	int err = ask(fd, request, argument);

	if (fsync(rig->fd) || cycles != rig_counter(rig, "e_cycles") ||
	    modes != get_number(rig, LCD44780_GET_MODES))
		return CHANGED;
	return err;
}

TEST(cursor_shift_and_modes)
{
	struct rig *rig = in_use(RIG());

	EXPECT_EQ(-EINVAL, REFUSAL(SET_CURSOR, position, .row = 2));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_CURSOR, position, .col = 16));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_CURSOR, position, .row = 256));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_CURSOR, position, .col = UINT_MAX));
	EXPECT_EQ(-EINVAL, REFUSAL(SHIFT, shift, .target = 2, .count = 1));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(SET_OFFSET, 40));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(SET_OFFSET, 256));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(SET_OFFSET, UINT_MAX));
	for (int bit = 11; bit < 32; bit++)
		EXPECT_EQ(-EINVAL, REFUSAL(SET_MODES, modes, BIT(bit) | LCD44780_MODE_DISPLAY, 0));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_MODES, modes, LCD44780_MODE_DISPLAY, LCD44780_MODE_WRAP));

	EXPECT_EQ(CHANGED, REFUSAL(SET_MODES, modes, LCD44780_MODE_WIDE, LCD44780_MODE_WIDE));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_CURSOR, position, .col = 40));
	EXPECT_EQ(CHANGED, REFUSAL(SET_CURSOR, position, .col = 39));
}

TEST(glyphs)
{
	struct rig *rig = in_use(RIG(.rows = 1));

	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .slot = 8));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .slot = UINT_MAX));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .flags = 2));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .rows[0] = 0x80));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .rows[7] = 0x20));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .rows[8] = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .rows[10] = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .padding[0] = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .padding[4] = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(GET_GLYPH, glyph, .slot = 8));
	EXPECT_EQ(-EINVAL, REFUSAL(GET_GLYPH, glyph, .flags = BIT(31)));
	EXPECT_EQ(-EINVAL, REFUSAL(GET_GLYPH, glyph, .padding[4] = 1));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(RELEASE_GLYPH, 8));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(RELEASE_GLYPH, 256));

	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_TALL_FONT));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .slot = 7));
	EXPECT_EQ(-EINVAL, REFUSAL(GET_GLYPH, glyph, .slot = 1));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(RELEASE_GLYPH, 7));
	EXPECT_EQ(-EINVAL, REFUSAL(SET_GLYPH, glyph, .rows[10] = 0x20));
	EXPECT_EQ(CHANGED, REFUSAL(SET_GLYPH, glyph, .rows[10] = 0x1f));
}

/* Every part of this frame would change the panel, so none may be applied before all is checked. */
static const struct lcd44780_frame good_frame = {
	.flags = LCD44780_FRAME_CURSOR,
	.glyph_mask = BIT(0) | BIT(7),
	.height = 2,
	.width = 2,
	.modes = { LCD44780_MODE_BLINK, LCD44780_MODE_BLINK },
	.cells = { 'a', 'b', 'c', 'd', 'e', 'f' },
};

#define FRAME_REFUSAL(member, value) ({						\
	struct lcd44780_frame frame = good_frame;				\
										\
	frame.member = (value);							\
	refusal(rig, rig->fd, LCD44780_COMMIT, &frame);				\
})

TEST(frames)
{
	static const __u32 no_characters[] = {
		0, '\n', 0x1f, 0x7f, 0x85, 0x301, 0x200b, 0xfeff, 0xd800, 0xdfff, 0x110000, UINT_MAX
	};
	struct rig *rig = in_use(RIG());

	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(flags, 4));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(glyph_mask, BIT(8)));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(origin.row, 1));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(origin.row, UINT_MAX));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(origin.col, 15));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(origin.col, UINT_MAX));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(height, 3));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(height, BIT(31)));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(width, BIT(31)));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(cursor.row, 2));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(cursor.col, 16));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(modes.mask, UINT_MAX));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(modes.bits, LCD44780_MODE_WIDE));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(padding[0], 1));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(padding[5], BIT(31)));
	EXPECT_EQ(-EINVAL, FRAME_REFUSAL(glyphs[7][7], 0x20));
	for (size_t i = 0; i < ARRAY_SIZE(no_characters); i++)
		EXPECT_EQ(-EINVAL, FRAME_REFUSAL(cells[3], no_characters[i]));
	EXPECT_EQ(CHANGED, FRAME_REFUSAL(origin.col, 14));

	/* A frame that narrows the canvas must fit what is left. */
	EXPECT_EQ(0, turn_on(rig, LCD44780_MODE_WIDE));
	EXPECT_EQ(-EINVAL, REFUSAL(COMMIT, frame, .modes.mask = LCD44780_MODE_WIDE,
				   .origin.col = 16, .height = 1, .width = 1, .cells = { 'a' }));
}

TEST(reads_and_levels)
{
	struct rig *rig = with_every_capability();

	EXPECT_EQ(-EINVAL, REFUSAL(READ_STATUS, chip_status, .controller = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_STATUS, chip_status, .padding = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .controller = 1, .length = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .ram = 2, .length = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .length = 0));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .length = 81));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .address = 1, .length = UINT_MAX));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .address = 0x28, .length = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .address = 0x67, .length = 2));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .address = 0x100, .length = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .ram = 1, .address = 64, .length = 1));
	EXPECT_EQ(-EINVAL, REFUSAL(READ_RAM, ram, .ram = 1, .address = 1, .length = 64));

	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(SET_CONTRAST, 64));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(SET_CONTRAST, 256));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(SET_BRIGHTNESS, 2));
	EXPECT_EQ(-EINVAL, NUMBER_REFUSAL(SET_BRIGHTNESS, UINT_MAX));
	EXPECT_EQ(1, get_number(rig, LCD44780_GET_BRIGHTNESS));
}

TEST(features_that_the_display_lacks)
{
	struct rig *rig = in_use(RIG(.rw = true));
	__u32 modes;

	EXPECT_EQ(-EOPNOTSUPP, REFUSAL(READ_STATUS, chip_status));
	EXPECT_EQ(-EOPNOTSUPP, REFUSAL(READ_RAM, ram, .length = 1));
	EXPECT_EQ(0, rig_counter(rig, "rw_highs"));
	EXPECT_EQ(-EOPNOTSUPP, NUMBER_REFUSAL(GET_CONTRAST, 0));
	EXPECT_EQ(-EOPNOTSUPP, NUMBER_REFUSAL(SET_CONTRAST, 0));
	EXPECT_EQ(-EOPNOTSUPP, NUMBER_REFUSAL(GET_BRIGHTNESS, 0));
	EXPECT_EQ(-EOPNOTSUPP, NUMBER_REFUSAL(SET_BRIGHTNESS, 0));

	rig = in_use(RIG(.rows = 3, .chip = "st7036"));
	modes = LCD44780_MODE_TALL_FONT | LCD44780_MODE_BLINK;
	EXPECT_EQ(-EOPNOTSUPP, REFUSAL(SET_MODES, modes, modes, modes));
	modes = LCD44780_MODE_ONE_LINE | LCD44780_MODE_BLINK;
	EXPECT_EQ(-EOPNOTSUPP, REFUSAL(SET_MODES, modes, modes, modes));
	EXPECT_EQ(-EOPNOTSUPP, REFUSAL(COMMIT, frame, .modes = { modes, modes }));

	/* Saved modes can always be put back. */
	modes = get_number(rig, LCD44780_GET_MODES);
	EXPECT_EQ(0, REFUSAL(SET_MODES, modes, 2 * LCD44780_MODE_WIDE - 1, modes));
}

TEST(bad_pointers)
{
	struct rig *rig = with_every_capability();
	long page = getpagesize();
	char *pages = mmap(NULL, 2 * page, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	ASSERT_EQ(0, mprotect(pages + page, page, PROT_NONE));
	for (size_t i = 0; i < ARRAY_SIZE(requests); i++) {
		unsigned int request = requests[i].number, size = _IOC_SIZE(request);

		if (!size && request != TIOCGWINSZ)
			continue;

		/* Nowhere; and all there but for the last byte. */
		EXPECT_EQ(-EFAULT, refusal(rig, rig->fd, request, NULL))
			TH_LOG("request %#x", request);
		EXPECT_EQ(-EFAULT, refusal(rig, rig->fd, request, pages + page + 1 - size))
			TH_LOG("request %#x", request);

		/* Zeros are a good argument here, but the answer cannot be stored. */
		if (!requests[i].changes && request != LCD44780_READ_RAM)
			EXPECT_EQ(-EFAULT, ask(rig->fd, request, pages));
	}
}

TEST(a_read_only_descriptor_can_look_but_not_touch)
{
	struct rig *rig = with_every_capability();
	int reader = open_again(rig, O_RDONLY), writer = open_again(rig, O_WRONLY);

	EXPECT_EQ(-EBADF, result(write(reader, "\f", 1)));
	EXPECT_EQ(-EBADF, result(read(writer, &(char){ 0 }, 1)));
	for (size_t i = 0; i < ARRAY_SIZE(requests); i++) {
		unsigned int request = requests[i].number;
		union {
			struct lcd44780_view largest;
			struct lcd44780_ram ram;
		} zeros = { };

		zeros.ram.length = request == LCD44780_READ_RAM;
		if (requests[i].changes) {
			EXPECT_EQ(-EBADF, refusal(rig, reader, request, &zeros));
		} else {
			EXPECT_EQ(0, ask(reader, request, &zeros));
			EXPECT_EQ(0, ask(writer, request, &zeros));
		}
	}
	EXPECT_EQ(1, rig_state(rig, "backlight"));
}

TEST(unknown_requests)
{
	static const unsigned int unknown[] = {
		_IO(LCD44780_IOC_MAGIC, 0x16),
		_IO(LCD44780_IOC_MAGIC + 1, 0x03),
		_IOW(LCD44780_IOC_MAGIC, 0x06, __u32),
		_IOWR(LCD44780_IOC_MAGIC, 0x06, struct lcd44780_position),
		TIOCSWINSZ, TCGETS,
	};
	struct rig *rig = in_use(RIG());
	char zeros[64] = { };

	for (size_t i = 0; i < ARRAY_SIZE(unknown); i++)
		EXPECT_EQ(-ENOTTY, refusal(rig, rig->fd, unknown[i], zeros));

	rig_unbind(rig);
	for (size_t i = 0; i < ARRAY_SIZE(requests); i++)
		EXPECT_EQ(-ENODEV, ask(rig->fd, requests[i].number, &(struct lcd44780_view){ }));
}

TEST_HARNESS_MAIN
