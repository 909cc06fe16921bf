// SPDX-License-Identifier: GPL-2.0-only
/* Timing a frame, by the glass and by the CPU. */

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

#define FRAMES		10
#define IDLE_FILE	"/sys/kernel/debug/lcd44780-testbed/idle_us"

/* The few cells are a counter that goes up in fives: one digit changes, then two. */
static void make_frame(enum load load, int n, char rows[ROWS][COLS + 1])
{
	for (int row = 0; row < ROWS; row++) {
		for (int col = 0; col < COLS; col++)
			rows[row][col] = 'A' + (row + col + (load == EVERY_CELL ? n : 0)) % 26;
		rows[row][COLS] = '\0';
	}
	if (load != EVERY_CELL) {
		rows[1][10] = '0' + n / 2 % 10;
		rows[1][11] = '0' + n % 2 * 5;
	}
}

double read_number(int fd)
{
	char text[32] = "";

	if (read(fd, text, sizeof(text) - 1) <= 0)
		rig_die("cannot read a counter of the kernel");
	return atof(text);
}

void start(struct stopwatch *watch)
{
	watch->idle_fd[0] = open(IDLE_FILE, O_RDONLY);
	watch->idle_fd[1] = open(IDLE_FILE, O_RDONLY);
	watch->idle_us = read_number(watch->idle_fd[0]);
	watch->start_ns = rig_now_ns();
}

double elapsed_us(const struct stopwatch *watch)
{
	return (rig_now_ns() - watch->start_ns) / 1e3;
}

double stop_cpu_us(struct stopwatch *watch)
{
	double cpu = elapsed_us(watch);

	cpu -= read_number(watch->idle_fd[1]) - watch->idle_us;
	close(watch->idle_fd[0]);
	close(watch->idle_fd[1]);
	return cpu;
}

struct result send_frame(struct rig *rig, enum load load, int n, bool nonblock)
{
	const char *text = load == FEW_AFTER_FORM_FEED ? "\f" : "\033[H";
	char rows[ROWS][COLS + 1];
	struct stopwatch watch;
	struct result result;
	int length;

	make_frame(load, n, rows);
	for (int row = 0; row < rig->config.rows; row++) {
		rows[row][rig->config.cols] = '\0';
		text = rig_format("%s%s\n", text, rows[row]);
	}
	length = strlen(text);
	rig_sleep_ms(20);
	rig_reset(rig);

	start(&watch);
	result.valid = write(rig->fd, text, length) == length;
	result.us[RETURNED] = elapsed_us(&watch);
	if (nonblock)
		result.valid &= !fsync(rig->fd);
	result.us[CPU] = stop_cpu_us(&watch);

	result.us[GLASS] = (rig_counter(rig, "done_ns") - watch.start_ns) / 1e3;
	result.clears = rig_counter(rig, "clears");
	result.valid &= !rig_violations(rig);
	for (int row = 0; row < rig->config.rows; row++)
		result.valid &= !strcmp(rig_row(rig, row), rows[row]);
	return result;
}

struct result run(struct rig *rig, enum load load, bool nonblock)
{
	struct result mean = { .valid = true };

	fcntl(rig->fd, F_SETFL, nonblock ? O_NONBLOCK : 0);
	send_frame(rig, load, 0, nonblock);
	for (int n = 1; n <= FRAMES; n++) {
		struct result frame = send_frame(rig, load, n, nonblock);

		for (int figure = 0; figure < FIGURES; figure++)
			mean.us[figure] += frame.us[figure] / FRAMES;
		mean.clears += frame.clears;
		mean.valid &= frame.valid;
	}
	return mean;
}
