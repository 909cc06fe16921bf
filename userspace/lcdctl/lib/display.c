// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display, opening it, and saying why it refuses something. */

#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "lib.h"

const char *const mode_names[] = {
	"display", "cursor", "blink", "backlight", "leftward", "autoshift", "tall-font",
	"one-line", "wrap", "scroll", "wide", NULL
};

const char *display_label(const struct display *lcd)
{
	char whole[ATTRIBUTE_SIZE];
	int length = read_bytes(lcd->sysfs, "label", whole, sizeof(whole));

	return length ? format("%.*s", length - 1, whole) : format("%s", lcd->info.label);
}

/* @path is a display's directory in sysfs, or its node. */
static bool answers_to(const char *path, const char *name)
{
	const char *label = read_line(path, "label"), *node = last_part(path);
	struct display lcd;

	if (!exists(path, "label") && !display_try_open(&lcd, path, O_RDONLY)) {
		label = display_label(&lcd);
		close(lcd.fd);
	}
	return is_among(name, LIST(node, node + strlen("lcd"), label));
}

const char *display_find(const char *name)
{
	/* A chroot or a container may have the nodes alone. */
	const char *pattern = exists("/sys", "class") ? CLASS_DIR "/lcd*" : "/dev/lcd[0-9]*";

	if (strchr(name, '/'))
		return name;
	for_each(path, find_paths(pattern))
		if (!*name || answers_to(path, name))
			return node_of(path);
	return "";
}

int display_try_open(struct display *lcd, const char *path, int access)
{
	struct stat st;
	int error;

	*lcd = (struct display) { .fd = open(path, access | O_CLOEXEC | O_NOCTTY) };
	if (lcd->fd < 0)
		return errno;

	if (fstat(lcd->fd, &st) || ioctl(lcd->fd, LCD44780_GET_INFO, &lcd->info)) {
		error = errno == ENODEV ? ENODEV : ENOTTY;
		close(lcd->fd);
		lcd->fd = -1;
		return error;
	}
	snprintf(lcd->path, sizeof(lcd->path), "%s", path);
	sprintf(lcd->sysfs, "/sys/dev/char/%u:%u", major(st.st_rdev), minor(st.st_rdev));
	return 0;
}

struct display *display_open(const char *name, int access)
{
	struct display *lcd = keep(malloc(sizeof(*lcd)));
	const char *path = display_find(name);
	int error = display_try_open(lcd, path, access);

	if (!*path && !*name)
		fail("there is no display; 'lcdctl doctor' looks for the reason");
	if (!*path)
		fail("there is no display '%s'; 'lcdctl doctor' lists them", name);
	if (error == ENOTTY)
		fail("%s is not an lcd44780 display; 'lcdctl doctor' lists them", path);
	if (error)
		fail("cannot open %s: %s; %s", path, strerror(error),
		     error == EACCES ? "join the group lcd, or ask 'lcdctl doctor'" :
		     error == EBUSY ? "it is exclusive, and another program is writing to it" :
				      "'lcdctl doctor' looks for the reason");
	return lcd;
}

const struct fault *find_fault(const char *dir)
{
	static const struct fault faults[] = {
		{ "absent", "the panel does not answer",
		  "check its power and every wire; the text returns with the panel" },
		{ "stuck", "the panel's busy flag never clears",
		  "check D7, E and R/W, and the order of the data pins" },
		{ "rw-tied-low", "the panel is unplugged, or its R/W pin is tied low",
		  "check its power and wires; if R/W goes to ground, say readable=off" },
		{ "write-only", "the panel's answers make no sense, so it is only written to",
		  "if the text is right, say readable=off; if not, check the wires" },
		{ "weak-ack", "the chip takes its bytes, but does not acknowledge them all",
		  "use pull-ups of 10 kOhm (on a Pi, an i2c-gpio bus), or a bus buffer" },
		{ "bus-error", "transfers to the panel fail",
		  "check the wires; on a long I2C cable, lower the bus speed" },
		{}
	};
	const char *status = read_line(dir, "status");

	return find_row(faults, status);
}

/* Exits if the error is one that trying again cannot cure. */
static void explain_error(const struct display *lcd, int error)
{
	TEMPORARY;
	/* An errno says less than the status: EIO has several causes. */
	const struct fault *fault = lcd->failing ? NULL : find_fault(lcd->sysfs);

	if (error == ENODEV)
		fail("%s: the display was removed", lcd->path);
	if (error == EOPNOTSUPP)
		fail("%s cannot do that; 'lcdctl info' lists its capabilities", lcd->path);
	if (error == EINVAL)
		fail("%s: %s", lcd->path, strerror(error));
	if (fault)
		warnx("%s: %s; %s", lcd->path, fault->meaning, fault->cure);
	else if (!lcd->failing)
		warnx("%s: %s", lcd->path, strerror(error));
}

void display_ioctl(const struct display *lcd, unsigned long request, void *arg)
{
	if (!ioctl(lcd->fd, request, arg))
		return;

	explain_error(lcd, errno);
	exit(EXIT_FAILURE);
}

void display_send(struct display *lcd, struct lcd44780_frame *frame)
{
	bool failed = ioctl(lcd->fd, LCD44780_COMMIT, frame);

	if (failed)
		explain_error(lcd, errno);
	lcd->failing = failed;
}

struct lcd44780_view display_view(const struct display *lcd)
{
	struct lcd44780_view view;

	display_ioctl(lcd, LCD44780_GET_VIEW, &view);
	return view;
}

u32 display_get(const struct display *lcd, unsigned long request)
{
	u32 value = 0;

	display_ioctl(lcd, request, &value);
	return value;
}

void display_set(const struct display *lcd, unsigned long request, u32 value)
{
	display_ioctl(lcd, request, &value);
}

int display_columns(const struct display *lcd)
{
	bool wide = display_get(lcd, LCD44780_GET_MODES) & LCD44780_MODE_WIDE;

	return wide ? lcd->info.canvas_cols : lcd->info.cols;
}

struct lcd44780_frame display_frame(const struct display *lcd, u32 cell)
{
	struct lcd44780_frame frame = { .height = lcd->info.rows, .width = lcd->info.cols };

	memset32(frame.cells, cell, frame.height * frame.width);
	return frame;
}

struct lcd44780_frame display_snapshot(const struct display *lcd, u32 mask)
{
	struct lcd44780_frame frame = display_frame(lcd, ' ');
	struct lcd44780_view view = {};

	ioctl(lcd->fd, LCD44780_GET_VIEW, &view);
	memcpy(frame.cells, view.chars, sizeof(view.chars));
	frame.modes = (struct lcd44780_modes) { mask, view.modes & mask };
	for (u32 slot = 0; slot < LCD44780_GLYPHS; slot++) {
		struct lcd44780_glyph glyph = { .slot = slot };

		if (ioctl(lcd->fd, LCD44780_GET_GLYPH, &glyph) || !glyph.flags)
			continue;
		frame.glyph_mask |= BIT(slot);
		memcpy(frame.glyphs[slot], glyph.rows, LCD44780_GLYPH_ROWS);
	}
	return frame;
}

struct lcd44780_frame display_row_ends(const struct display *lcd)
{
	struct lcd44780_frame frame = display_frame(lcd, '-');

	for (unsigned int row = 0; row < frame.height; row++) {
		frame.cells[row * frame.width] = '1' + row;
		frame.cells[(row + 1) * frame.width - 1] = '>';
	}
	return frame;
}

void frame_put(struct lcd44780_frame *frame, unsigned int row, const u32 *cells, size_t count,
	       enum align align)
{
	size_t spare = count < frame->width ? frame->width - count : 0;
	size_t indent = align == ALIGN_RIGHT ? spare : align == ALIGN_CENTER ? spare / 2 : 0;
	u32 *out = &frame->cells[row * frame->width];

	for (size_t col = 0; col < frame->width; col++)
		out[col] = col >= indent && col - indent < count ? cells[col - indent] : ' ';
}
