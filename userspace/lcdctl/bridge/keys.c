// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keys of a display's board, for LCDd. It opens an input device only once and
 * by a fixed name, so it is given a FIFO, which outlasts the device.
 */

#include <linux/input.h>

#include "bridge.h"

int keys_open(const struct display *lcd)
{
	const char *dir = first_path(format("%s/device/input/*/event*", lcd->sysfs));
	const char *path = *dir ? format("/dev/input/%s", last_part(dir)) : dir;
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	/* Otherwise Up and Enter would also reach a shell on the console. */
	if (fd >= 0 && ioctl(fd, EVIOCGRAB, 1))
		warn("cannot grab %s", path);
	return fd;
}

/* With no reader the open fails, so a program that starts later gets no old presses. */
static void deliver(const struct input_event *event, const char *fifo)
{
	int fd = open(fifo, O_WRONLY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0)
		return;
	if (write(fd, event, sizeof(*event)) < 0 && errno != EAGAIN && errno != EPIPE)
		warn("cannot write to %s", fifo);
	close(fd);
}

bool keys_forward(int fd, const char *fifo)
{
	struct input_event event;
	ssize_t length;

	/* LCDd takes one event at each poll, so any other kind would only hold presses up. */
	while ((length = read(fd, &event, sizeof(event))) == sizeof(event))
		if (event.type == EV_KEY && event.value)
			deliver(&event, fifo);
	return length < 0 && errno == EAGAIN;
}
