// SPDX-License-Identifier: GPL-2.0-only
/* The requests of <linux/lcd44780.h>. Each checks its whole argument before it acts. */

#include <linux/backlight.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "file.h"
#include "ioctl.h"
#include "notice.h"
#include "panel/readback.h"
#include "pass.h"
#include "settings.h"
#include "text/unicode.h"
#include "timers.h"

#define UNICODE_MAX	0x10ffff

union argument {
	u32 number;
	struct lcd44780_info info;
	struct lcd44780_frame frame;
	struct lcd44780_position position;
	struct lcd44780_modes modes;
	struct lcd44780_shift shift;
	struct lcd44780_glyph glyph;
	struct lcd44780_chip_status status;
	struct lcd44780_ram ram;
	struct winsize winsize;
	struct {
		struct lcd44780_view view;
		/* Scratch space, which is not copied out. */
		struct lcd44780_codes codes;
		struct lcd44780_image image;
	};
};

static bool is_zero(const void *bytes, size_t size)
{
	return !memchr_inv(bytes, 0, size);
}

static bool are_dots(const u8 *rows, unsigned int count)
{
	while (count--)
		if (rows[count] & ~LCD44780_GLYPH_DOTS)
			return false;
	return true;
}

static bool is_character(u32 ch)
{
	bool surrogate = ch >= 0xd800 && ch <= 0xdfff;

	return ch >= ' ' && ch != 0x7f && ch <= UNICODE_MAX && !surrogate &&
	       !lcd44780_is_zero_width(ch);
}

static bool is_position(const struct lcd44780_canvas *canvas, u32 modes,
			struct lcd44780_position position)
{
	return position.row < canvas->rows && position.col < lcd44780_width(canvas, modes);
}

static bool is_slot(const struct lcd44780_screen *screen, u32 slot)
{
	return slot < LCD44780_GLYPHS && !(lcd44780_is_tall(screen->modes) && slot % 2);
}

/* Leaves out a UTF-8 character that does not fit whole. @copy starts as zeros. */
static void copy_label(char *copy, size_t size, const char *label)
{
	size_t length = strnlen(label, size - 1);

	while (length && (label[length] & 0xc0) == 0x80)
		length--;
	memcpy(copy, label, length);
}

static int get_info(struct lcd44780 *lcd, union argument *arg)
{
	const struct lcd44780_config *config = &lcd->config;
	const struct lcd44780_canvas *canvas = lcd->screen.canvas;
	struct lcd44780_info *info = &arg->info;

	info->caps = lcd->caps;
	info->rows = canvas->rows;
	info->cols = canvas->cols;
	info->canvas_cols = canvas->wide_cols;
	info->shift_period = canvas->ring_length;
	info->controllers = canvas->cells / LCD44780_DDRAM_SIZE;
	info->bus_width = config->bus_kind == LCD44780_BUS_4BIT ? 4 : 8;
	info->max_contrast = config->chip->max_contrast;
	if (config->chip->self_lit)
		info->max_brightness = config->chip->max_contrast;
	else if (lcd->backlight.dimmer)
		info->max_brightness = lcd->backlight.dimmer->props.max_brightness;
	strscpy_pad(info->chip, config->chip->name, sizeof(info->chip));
	strscpy_pad(info->rom, lcd->renderer.rom->name, sizeof(info->rom));
	copy_label(info->label, sizeof(info->label), config->label);
	return 0;
}

static int get_winsize(struct lcd44780 *lcd, union argument *arg)
{
	arg->winsize.ws_row = lcd->screen.canvas->rows;
	arg->winsize.ws_col = lcd44780_screen_width(&lcd->screen);
	return 0;
}

static int get_view(struct lcd44780_file *file, union argument *arg)
{
	struct lcd44780 *lcd = file->lcd;

	file->edits_seen = lcd->edits;
	lcd44780_render(&lcd->renderer, &lcd->screen, &arg->codes);
	lcd44780_draw(lcd, &arg->codes, &arg->image);
	lcd44780_image_view(&arg->image, &lcd->screen, &lcd->renderer, &arg->view);
	return 0;
}

static int check_frame(const struct lcd44780 *lcd, const struct lcd44780_frame *frame)
{
	const struct lcd44780_canvas *canvas = lcd->screen.canvas;
	u32 modes = (lcd->screen.modes & ~frame->modes.mask) | frame->modes.bits;

	if ((frame->flags & ~(LCD44780_FRAME_CURSOR | LCD44780_FRAME_CAPITALS)) ||
	    frame->glyph_mask >> LCD44780_GLYPHS ||
	    !is_zero(frame->padding, sizeof(frame->padding)))
		return -EINVAL;

	if ((frame->flags & LCD44780_FRAME_CURSOR) && !is_position(canvas, modes, frame->cursor))
		return -EINVAL;

	if (!is_position(canvas, modes, frame->origin) ||
	    frame->height > canvas->rows - frame->origin.row ||
	    frame->width > lcd44780_width(canvas, modes) - frame->origin.col)
		return -EINVAL;

	for (unsigned int i = 0; i < frame->height * frame->width; i++)
		if (!is_character(frame->cells[i]))
			return -EINVAL;

	for (unsigned int slot = 0; slot < LCD44780_GLYPHS; slot++)
		if ((frame->glyph_mask & BIT(slot)) &&
		    !are_dots(frame->glyphs[slot], LCD44780_GLYPH_ROWS))
			return -EINVAL;

	return lcd44780_check_modes(lcd, frame->modes.mask, frame->modes.bits);
}

/* Where a request puts the cursor, every open file goes on. */
static void gather_writers(struct lcd44780_file *file)
{
	lcd44780_place_gather(&file->parser.place, &file->lcd->screen);
}

static void move_cursor(struct lcd44780_file *file, struct lcd44780_position position)
{
	lcd44780_screen_move(&file->lcd->screen, position.row, position.col);
	gather_writers(file);
}

static int commit(struct lcd44780_file *file, union argument *arg)
{
	const struct lcd44780_frame *frame = &arg->frame;
	struct lcd44780 *lcd = file->lcd;
	struct lcd44780_screen *screen = &lcd->screen;
	const u32 *ch = frame->cells;
	int err = check_frame(lcd, frame);

	if (err)
		return err;

	lcd44780_dismiss_boot_text(lcd);
	lcd44780_screen_set_modes(screen, frame->modes.mask, frame->modes.bits);

	for (unsigned int slot = 0; slot < LCD44780_GLYPHS; slot++)
		if (frame->glyph_mask & BIT(slot))
			lcd44780_screen_define_glyph(screen, slot, frame->glyphs[slot],
						     LCD44780_GLYPH_ROWS);

	for (unsigned int row = 0; row < frame->height; row++)
		for (unsigned int col = 0; col < frame->width; col++)
			lcd44780_screen_set_cell(screen, frame->origin.row + row,
						 frame->origin.col + col, *ch++);

	if (frame->flags & LCD44780_FRAME_CAPITALS)
		while (ch > frame->cells)
			lcd->renderer.slots.capitals.asked |= lcd44780_script(*--ch);
	if (frame->flags & LCD44780_FRAME_CURSOR)
		move_cursor(file, frame->cursor);
	return 0;
}

static int clear(struct lcd44780_file *file, union argument *arg)
{
	lcd44780_screen_clear(&file->lcd->screen);
	gather_writers(file);
	return 0;
}

static int home(struct lcd44780_file *file, union argument *arg)
{
	lcd44780_screen_home(&file->lcd->screen);
	gather_writers(file);
	return 0;
}

static int get_cursor(struct lcd44780_file *file, union argument *arg)
{
	struct lcd44780_cursor cursor;

	cursor = lcd44780_place_peek(&file->parser.place, &file->lcd->screen);
	arg->position.row = cursor.row;
	arg->position.col = cursor.col;
	return 0;
}

static int set_cursor(struct lcd44780_file *file, union argument *arg)
{
	struct lcd44780_screen *screen = &file->lcd->screen;

	if (!is_position(screen->canvas, screen->modes, arg->position))
		return -EINVAL;

	move_cursor(file, arg->position);
	return 0;
}

static int get_modes(struct lcd44780 *lcd, union argument *arg)
{
	arg->number = lcd->screen.modes;
	return 0;
}

static int set_modes(struct lcd44780 *lcd, union argument *arg)
{
	int err = lcd44780_check_modes(lcd, arg->modes.mask, arg->modes.bits);

	if (err)
		return err;

	lcd44780_screen_set_modes(&lcd->screen, arg->modes.mask, arg->modes.bits);
	return 0;
}

static int shift(struct lcd44780_file *file, union argument *arg)
{
	struct lcd44780_screen *screen = &file->lcd->screen;

	if (arg->shift.target == LCD44780_SHIFT_DISPLAY) {
		lcd44780_screen_shift(screen, arg->shift.count);
	} else if (arg->shift.target == LCD44780_SHIFT_CURSOR) {
		lcd44780_place_use(&file->parser.place, screen);
		lcd44780_screen_step(screen, arg->shift.count);
		gather_writers(file);
	} else {
		return -EINVAL;
	}
	return 0;
}

static int get_offset(struct lcd44780 *lcd, union argument *arg)
{
	arg->number = lcd->screen.offset;
	return 0;
}

static int set_offset(struct lcd44780 *lcd, union argument *arg)
{
	if (arg->number >= lcd->screen.canvas->ring_length)
		return -EINVAL;

	lcd->screen.offset = arg->number;
	return 0;
}

static bool names_glyph(const struct lcd44780_screen *screen, const struct lcd44780_glyph *glyph)
{
	return is_slot(screen, glyph->slot) && !(glyph->flags & ~LCD44780_GLYPH_DEFINED) &&
	       is_zero(glyph->padding, sizeof(glyph->padding));
}

/* The rows that a tall glyph has in the slot after its own. */
static unsigned int extra_rows(const struct lcd44780_screen *screen)
{
	return lcd44780_is_tall(screen->modes) ? LCD44780_TALL_ROWS - LCD44780_GLYPH_ROWS : 0;
}

static int get_glyph(struct lcd44780 *lcd, union argument *arg)
{
	const struct lcd44780_screen *screen = &lcd->screen;
	struct lcd44780_glyph *glyph = &arg->glyph;

	if (!names_glyph(screen, glyph))
		return -EINVAL;

	memset(glyph->rows, 0, sizeof(glyph->rows));
	for (unsigned int row = 0; row < LCD44780_GLYPH_ROWS + extra_rows(screen); row++)
		glyph->rows[row] = screen->glyphs[glyph->slot + row / LCD44780_GLYPH_ROWS]
						 [row % LCD44780_GLYPH_ROWS];
	glyph->flags = screen->user_glyphs & BIT(glyph->slot) ? LCD44780_GLYPH_DEFINED : 0;
	return 0;
}

static int set_glyph(struct lcd44780 *lcd, union argument *arg)
{
	const struct lcd44780_glyph *glyph = &arg->glyph;
	struct lcd44780_screen *screen = &lcd->screen;
	unsigned int rows = LCD44780_GLYPH_ROWS + extra_rows(screen);

	if (!names_glyph(screen, glyph) || !are_dots(glyph->rows, rows) ||
	    !is_zero(glyph->rows + rows, LCD44780_TALL_ROWS - rows))
		return -EINVAL;

	lcd44780_screen_define_glyph(screen, glyph->slot, glyph->rows, LCD44780_GLYPH_ROWS);
	if (extra_rows(screen))
		lcd44780_screen_define_glyph(screen, glyph->slot + 1,
					     glyph->rows + LCD44780_GLYPH_ROWS, extra_rows(screen));
	return 0;
}

static int release_glyph(struct lcd44780 *lcd, union argument *arg)
{
	if (!is_slot(&lcd->screen, arg->number))
		return -EINVAL;

	lcd44780_screen_release_glyph(&lcd->screen, arg->number);
	if (extra_rows(&lcd->screen))
		lcd44780_screen_release_glyph(&lcd->screen, arg->number + 1);
	return 0;
}

static int get_contrast(struct lcd44780 *lcd, union argument *arg)
{
	arg->number = lcd->contrast;
	return 0;
}

static int set_contrast(struct lcd44780 *lcd, union argument *arg)
{
	return lcd44780_set_contrast(lcd, arg->number);
}

static int get_brightness(struct lcd44780 *lcd, union argument *arg)
{
	if (lcd->config.chip->self_lit)
		return get_contrast(lcd, arg);

	arg->number = READ_ONCE(lcd->backlight.dimmer->props.brightness);
	return 0;
}

static int set_brightness(struct lcd44780 *lcd, union argument *arg)
{
	if (lcd->config.chip->self_lit)
		return set_contrast(lcd, arg);
	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return -EOPNOTSUPP;
	return backlight_device_set_brightness(lcd->backlight.dimmer, arg->number);
}

static int light_for(struct lcd44780 *lcd, union argument *arg)
{
	return lcd44780_light_for(lcd, arg->number);
}

static int get_light_idle(struct lcd44780 *lcd, union argument *arg)
{
	arg->number = lcd->timers.idle_ms;
	return 0;
}

static int set_light_idle(struct lcd44780 *lcd, union argument *arg)
{
	return lcd44780_set_light_idle(lcd, arg->number);
}

static int read_status(struct lcd44780 *lcd, union argument *arg)
{
	return lcd44780_readback_status(&lcd->panel, &arg->status);
}

static int read_ram(struct lcd44780 *lcd, union argument *arg)
{
	return lcd44780_readback_ram(&lcd->panel, &arg->ram);
}

static int repair(struct lcd44780 *lcd, union argument *arg)
{
	lcd44780_demand(lcd, LCD44780_REPAIR_ALL);
	return 0;
}

/* A request runs under lcd->lock, unless it works on the hardware, under lcd->bus_lock. */
#define CHANGES		BIT(0)
#define ON_BUS		BIT(1)

static const struct request {
	unsigned int cmd;
	int (*run)(struct lcd44780 *lcd, union argument *arg);
	u8 flags;
	u8 caps;
	/* In place of run, for a request that depends on which open file makes it. */
	int (*run_for)(struct lcd44780_file *file, union argument *arg);
} requests[] = {
	{ LCD44780_COMMIT,		.run_for = commit, .flags = CHANGES },
	{ LCD44780_GET_INFO,		get_info },
	{ LCD44780_GET_VIEW,		.run_for = get_view },
	{ LCD44780_CLEAR,		.run_for = clear, .flags = CHANGES },
	{ LCD44780_HOME,		.run_for = home, .flags = CHANGES },
	{ LCD44780_GET_CURSOR,		.run_for = get_cursor },
	{ LCD44780_SET_CURSOR,		.run_for = set_cursor, .flags = CHANGES },
	{ LCD44780_GET_MODES,		get_modes },
	{ LCD44780_SET_MODES,		set_modes,	CHANGES },
	{ LCD44780_SHIFT,		.run_for = shift, .flags = CHANGES },
	{ LCD44780_GET_OFFSET,		get_offset },
	{ LCD44780_SET_OFFSET,		set_offset,	CHANGES },
	{ LCD44780_GET_GLYPH,		get_glyph },
	{ LCD44780_SET_GLYPH,		set_glyph,	CHANGES },
	{ LCD44780_RELEASE_GLYPH,	release_glyph,	CHANGES },
	{ LCD44780_GET_CONTRAST,	get_contrast,	0, LCD44780_CAP_CONTRAST },
	{ LCD44780_SET_CONTRAST,	set_contrast,	CHANGES, LCD44780_CAP_CONTRAST },
	{ LCD44780_GET_BRIGHTNESS,	get_brightness,	0, LCD44780_CAP_BRIGHTNESS },
	{ LCD44780_SET_BRIGHTNESS,	set_brightness,	CHANGES, LCD44780_CAP_BRIGHTNESS },
	{ LCD44780_LIGHT_FOR,		light_for,	CHANGES },
	{ LCD44780_GET_LIGHT_IDLE,	get_light_idle },
	{ LCD44780_SET_LIGHT_IDLE,	set_light_idle,	CHANGES },
	{ LCD44780_READ_STATUS,		read_status,	ON_BUS, LCD44780_CAP_READ },
	{ LCD44780_READ_RAM,		read_ram,	ON_BUS, LCD44780_CAP_READ },
	{ LCD44780_REPAIR,		repair,		CHANGES },
	{ TIOCGWINSZ,			get_winsize },
};

static int run_on_bus(struct lcd44780 *lcd, const struct request *request, union argument *arg)
{
	int err = lcd44780_lock_panel(lcd);

	if (err)
		return err;

	err = request->run(lcd, arg);
	lcd44780_unlock_panel(lcd);
	return err;
}

static int run_on_screen(struct file *filp, const struct request *request, union argument *arg)
{
	struct lcd44780_file *file = filp->private_data;
	struct lcd44780 *lcd = file->lcd;
	int err = lcd44780_lock(lcd);

	if (err)
		return err;

	err = request->run ? request->run(lcd, arg) : request->run_for(file, arg);
	if (err || !(request->flags & CHANGES)) {
		mutex_unlock(&lcd->lock);
		return err;
	}

	lcd44780_file_unlock_edited(file);
	return lcd44780_file_flush(filp);
}

static const struct request *find_request(unsigned int cmd)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(requests); i++)
		if (requests[i].cmd == cmd)
			return &requests[i];
	return NULL;
}

long lcd44780_ioctl(struct file *filp, unsigned int cmd, unsigned long address)
{
	const struct request *request = find_request(cmd);
	struct lcd44780_file *file = filp->private_data;
	struct lcd44780 *lcd = file->lcd;
	void __user *user = (void __user *)address;
	size_t in = cmd & IOC_IN ? _IOC_SIZE(cmd) : 0;
	size_t out = cmd & IOC_OUT ? _IOC_SIZE(cmd) : 0;
	union argument *arg;
	int err;

	if (!request)
		return -ENOTTY;
	if (READ_ONCE(lcd->gone))
		return -ENODEV;
	if ((request->flags & CHANGES) && !(filp->f_mode & FMODE_WRITE))
		return -EBADF;
	if (request->caps & ~lcd->caps)
		return -EOPNOTSUPP;

	/* It is older than the encoding of sizes into numbers. */
	if (cmd == TIOCGWINSZ)
		out = sizeof(struct winsize);

	arg = kzalloc(sizeof(*arg), GFP_KERNEL);
	if (!arg)
		return -ENOMEM;

	if (copy_from_user(arg, user, in))
		err = -EFAULT;
	else if (request->flags & ON_BUS)
		err = run_on_bus(lcd, request, arg);
	else
		err = run_on_screen(filp, request, arg);

	if (!err && copy_to_user(user, arg, out))
		err = -EFAULT;
	kfree(arg);
	return err;
}
