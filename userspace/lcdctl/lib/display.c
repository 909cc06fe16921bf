// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display, opening it, and saying why it refuses something. */

#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "lib.h"

const char *const mode_names[] = {
	"display", "cursor", "blink", "backlight", "leftward", "autoshift", "tall-font",
	"one-line", "wrap", "scroll", "wide", NULL
};

struct string display_label(const struct display *lcd)
{
	struct string whole = {};
	int length = read_bytes(lcd->sysfs.text, "label", whole.text, sizeof(whole.text));

	return length ? format("%.*s", length - 1, whole.text) : format("%s", lcd->info.label);
}

/* @path is a display's directory in sysfs, or its node. */
static bool answers_to(const char *path, const char *name)
{
	struct string label = read_line(path, "label");
	const char *node = last_part(path);
	struct display lcd;

	if (!exists(path, "label") && !display_try_open(&lcd, format("%s", path), O_RDONLY)) {
		label = display_label(&lcd);
		close(lcd.fd);
	}
	return !strcmp(name, node) || !strcmp(name, node + strlen("lcd")) ||
	       !strcmp(name, label.text);
}

struct string node_of(const char *display)
{
	return format("/dev/%s", last_part(display));
}

struct string display_find(const char *name)
{
	bool any = !name || !*name;

	if (!any && strchr(name, '/'))
		return format("%s", name);

	/* A chroot or a container may have the nodes alone. */
	for_each_path(path, exists("/sys", "class") ? CLASS_DIR "/lcd*" : "/dev/lcd[0-9]*")
		if (any || answers_to(path, name))
			return node_of(path);
	return (struct string) {};
}

struct string display_path(const char *name)
{
	struct string path = display_find(name);

	if (*path.text)
		return path;
	if (!name || !*name)
		errx(EXIT_FAILURE, "there is no display; 'lcdctl doctor' looks for the reason");
	errx(EXIT_FAILURE, "there is no display '%s'; 'lcdctl doctor' lists them", name);
}

int display_try_open(struct display *lcd, struct string path, int access)
{
	struct stat st;
	int error;

	*lcd = (struct display) { .path = path };
	lcd->fd = open(path.text, access | O_CLOEXEC | O_NOCTTY);
	if (lcd->fd < 0)
		return errno;

	if (fstat(lcd->fd, &st) || ioctl(lcd->fd, LCD44780_GET_INFO, &lcd->info)) {
		error = errno == ENODEV ? ENODEV : ENOTTY;
		close(lcd->fd);
		lcd->fd = -1;
		return error;
	}
	lcd->sysfs = format("/sys/dev/char/%u:%u", major(st.st_rdev), minor(st.st_rdev));
	return 0;
}

void display_open(struct display *lcd, const char *name, int access)
{
	int error = display_try_open(lcd, display_path(name), access);

	if (error == ENOTTY)
		errx(EXIT_FAILURE, "%s is not an lcd44780 display; 'lcdctl doctor' lists them",
		     lcd->path.text);
	if (error)
		errx(EXIT_FAILURE, "cannot open %s: %s; %s", lcd->path.text, strerror(error),
		     error == EACCES ? "join the group lcd, or ask 'lcdctl doctor'" :
		     error == EBUSY ? "it is exclusive, and another program is writing to it" :
				      "'lcdctl doctor' looks for the reason");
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
	};
	struct string status = read_line(dir, "status");

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++)
		if (!strcmp(status.text, faults[i].status))
			return &faults[i];
	return NULL;
}

/* Exits if the error is one that trying again cannot cure. */
static void explain_error(const struct display *lcd, int error)
{
	const char *path = lcd->path.text;
	const struct fault *fault;

	if (error == ENODEV)
		errx(EXIT_FAILURE, "%s: the display was removed", path);
	if (error == EOPNOTSUPP)
		errx(EXIT_FAILURE, "%s cannot do that; 'lcdctl info' lists its capabilities", path);
	if (error == EINVAL)
		errx(EXIT_FAILURE, "%s: %s", path, strerror(error));
	if (lcd->failing)
		return;

	/* An errno says less than the status: EIO has several causes. */
	fault = find_fault(lcd->sysfs.text);
	if (fault)
		warnx("%s: %s; %s", path, fault->meaning, fault->cure);
	else
		warnx("%s: %s", path, strerror(error));
}

void display_ioctl(const struct display *lcd, unsigned long request, void *arg)
{
	if (!ioctl(lcd->fd, request, arg))
		return;

	explain_error(lcd, errno);
	exit(EXIT_FAILURE);
}

void display_send(struct display *lcd, unsigned long request, void *arg)
{
	bool failed = ioctl(lcd->fd, request, arg);

	if (failed)
		explain_error(lcd, errno);
	lcd->failing = failed;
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

struct lcd44780_frame display_row_ends(const struct display *lcd)
{
	struct lcd44780_frame frame = { .height = lcd->info.rows, .width = lcd->info.cols };

	for (unsigned int row = 0; row < frame.height; row++) {
		u32 *cells = &frame.cells[row * frame.width];

		for (unsigned int col = 0; col < frame.width; col++)
			cells[col] = col == frame.width - 1 ? '>' : col ? '-' : '1' + row;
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
