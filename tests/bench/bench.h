/* SPDX-License-Identifier: GPL-2.0-only */
/* The benchmark's tables, and what they measure with. */
#ifndef BENCH_H
#define BENCH_H

#include <stdio.h>
#include <string.h>

#include "rig.h"

#define ROWS		4
#define COLS		20
#define OSC_HZ		270000
#define I2C_HZ		100000

#define PANEL(...)									\
	(&(struct rig_config){ .rows = ROWS, .cols = COLS, .osc_hz = OSC_HZ,		\
			       .i2c_hz = I2C_HZ, __VA_ARGS__ })

/* A 16x2, which is what most modules with a bus of their own are. */
#define MODULE(...)	(&(struct rig_config){ __VA_ARGS__ })

enum load { EVERY_CELL, FEW, FEW_AFTER_FORM_FEED };
enum figure { GLASS, RETURNED, CPU, FIGURES };

/* Means for a frame, in microseconds. */
struct result {
	double us[FIGURES];
	long long clears;
	bool valid;
};

/* The one CPU is busy whenever it is not idle, so workers and interrupts count. */
struct stopwatch {
	int idle_fd[2];
	double idle_us;
	uint64_t start_ns;
};

void start(struct stopwatch *watch);
double elapsed_us(const struct stopwatch *watch);
double stop_cpu_us(struct stopwatch *watch);
double read_number(int fd);

/* Frame @n of @load, timed and checked on the glass. */
struct result send_frame(struct rig *rig, enum load load, int n, bool nonblock);
/* The mean of ten. */
struct result run(struct rig *rig, enum load load, bool nonblock);

/* The end of a table's row. A target that is not @met fails the benchmark. */
const char *verdict(bool met);
/* A row of the table of costs. */
void report(const char *name, double value, const char *unit, double bound);

void speed(void);
void modules(void);
void scripts(void);
void refresh(void);
void cost(void);

#endif
