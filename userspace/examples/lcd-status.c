// SPDX-License-Identifier: GPL-2.0-only
/*
 * A small daemon: the host name, the time and the load, once a second.
 *
 *   cc -o lcd-status lcd-status.c && ./lcd-status /dev/lcd0
 *
 * It commits a whole frame each time. The driver sends only what changed.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/lcd44780.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

static void put_row(struct lcd44780_frame *frame, unsigned int row, const char *ascii)
{
	for (unsigned int col = 0; col < frame->width; col++)
		frame->cells[row * frame->width + col] = *ascii ? *ascii++ : ' ';
}

static int draw(int fd, const struct lcd44780_info *info)
{
	struct lcd44780_frame frame = { .height = info->rows, .width = info->cols };
	char host[65] = "", status[32];
	time_t now = time(NULL);
	double load = 0;
	size_t len;

	gethostname(host, sizeof(host) - 1);
	getloadavg(&load, 1);
	len = strftime(status, sizeof(status), "%T", localtime(&now));
	snprintf(status + len, sizeof(status) - len, " %7.2f", load);

	for (unsigned int row = 0; row < frame.height; row++)
		put_row(&frame, row, row == 0 ? status : row == 1 ? host : "");
	return ioctl(fd, LCD44780_COMMIT, &frame);
}

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	const struct timespec second = { .tv_sec = 1 };
	struct lcd44780_info info;
	sigset_t stop;
	int fd;

	/* With O_NONBLOCK a loose wire is the driver's worry: the frame shows once it is fixed. */
	fd = open(path, O_WRONLY | O_NONBLOCK);
	if (fd < 0 || ioctl(fd, LCD44780_GET_INFO, &info))
		err(EXIT_FAILURE, "%s", path);

	sigemptyset(&stop);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	do {
		if (draw(fd, &info))
			err(EXIT_FAILURE, "%s", path);
	} while (sigtimedwait(&stop, NULL, &second) < 0);

	/* Text outlives its writer, and a clock that has stopped would mislead. */
	if (ioctl(fd, LCD44780_CLEAR) || fsync(fd))
		err(EXIT_FAILURE, "%s", path);
	return EXIT_SUCCESS;
}
