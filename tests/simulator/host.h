/* SPDX-License-Identifier: GPL-2.0-only */
/* A host that clocks bytes into the model, meeting every bus rule with nothing to spare. */
#ifndef LCD44780_SIM_HOST_H
#define LCD44780_SIM_HOST_H

#include <kunit/test.h>

#include "sim/model/expander.h"
#include "sim/model/faults.h"

#define RS	BIT(SIM_RS)
#define RW	BIT(SIM_RW)
#define E	BIT(SIM_E)
#define E2	BIT(SIM_E2)
#define CONTROL	(RS | RW | E | E2 | BIT(SIM_BACKLIGHT) | BIT(SIM_SUPPLY))

struct sim_host {
	struct sim_panel panel;
	struct sim_counters *count;
	struct sim_registers *reg;	/* of the first chip */
	u64 now, fell_at;
	u16 enable;			/* the lines that a cycle pulses */
	bool nibbles;
	char glass[SIM_MAX_ROWS * (SIM_MAX_COLS + 1)];
};

/* A panel, 16x2 unless told otherwise, at the instant of power-on. */
#define COLD(...) host_cold(test, (struct sim_panel_config) { __VA_ARGS__ })
/* The same, later: in the line mode of its glass, with the display on. */
#define READY(...) host_ready(COLD(__VA_ARGS__))
/* Instructions, each given time to finish. */
#define RUN(host, literal) host_run(host, false, literal, sizeof(literal) - 1)
#define TYPE(host, literal) host_run(host, true, literal, sizeof(literal) - 1)
#define EXPECT_GLASS(host, rows) KUNIT_EXPECT_STREQ(test, host_glass(host), rows)
#define EXPECT(actual, expected) KUNIT_EXPECT_EQ(test, actual, expected)

struct sim_host *host_cold(struct kunit *test, struct sim_panel_config config);
struct sim_host *host_ready(struct sim_host *host);
/* Waits, and then sets every line. */
void host_pins(struct sim_host *host, u32 after_ns, u16 levels);
/* One E cycle. Returns what was on the bus just before E fell. */
u8 host_cycle(struct sim_host *host, u16 levels);
/* One byte, with no wait before or after. @lines is any of RS and RW. */
u8 host_byte(struct sim_host *host, u16 lines, u8 byte);
void host_rest(struct sim_host *host);
void host_run(struct sim_host *host, bool data, const char *bytes, size_t count);
u8 host_read(struct sim_host *host);
/* The rows without trailing blanks, joined by '|'. */
const char *host_glass(struct sim_host *host);

#endif
