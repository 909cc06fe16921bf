/* SPDX-License-Identifier: GPL-2.0-only */
/* All that a module holds: one or two controllers on shared lines, and the glass. */
#ifndef LCD44780_SIM_PANEL_STATE_H
#define LCD44780_SIM_PANEL_STATE_H

#include <linux/bits.h>

#include "chip-state.h"

#define SIM_MAX_CHIPS	2
#define SIM_MAX_ROWS	4
#define SIM_MAX_COLS	80
#define SIM_LOG_SIZE	4096

/* Bit numbers in a set of levels, and the line numbers of the GPIO chip. */
enum sim_line {
	SIM_D0,
	SIM_D4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E,
	SIM_E2,
	SIM_BACKLIGHT,
	SIM_SUPPLY,
	SIM_LINES,
	SIM_RESET = SIM_LINES,	/* active low; only a chip with a serial interface has it */
	SIM_SERIAL_LINES
};

#define SIM_DATA_LINES	0xffU

/* How the host finds the chips. All but the first are warm: lit, and full of '#'. */
enum sim_start {
	SIM_START_POWER_ON,
	SIM_START_8BIT,
	SIM_START_4BIT,
	SIM_START_MID_BYTE,	/* 4-bit, with a high nibble pending */
};

enum sim_fault {
	SIM_NO_FAULT,
	SIM_EXTRA_PULSE,	/* the chip sees the cycle twice, or a serial byte shifted */
	SIM_LOST_PULSE,
	SIM_POWER_DIP,
};

enum sim_presence {
	SIM_PRESENT,
	SIM_ABSENT_LOW,		/* unplugged, and the bus reads all 0 */
	SIM_ABSENT_HIGH,	/* ... or all 1 */
};

/* Only rows and cols must be set. */
struct sim_panel_config {
	struct sim_chip_config chip;
	u8 rows, cols;
	u8 chips;			/* 1, or 2 if there are over 80 cells */
	bool four_wires;		/* D0-D3 are not connected, and read high */
	bool split;			/* one row, its right half at 0x40 */
	bool one_line;			/* set by init: a row a chip, not split */
	bool explicit_rows;		/* or else init fills in the next two */
	u8 row_address[SIM_MAX_ROWS];
	u8 row_chip[SIM_MAX_ROWS];
	bool switched_supply;		/* powered only while SIM_SUPPLY is high */
	enum sim_start start;
	u8 start_nibble;
};

struct sim_log_entry {
	u64 time;
	u8 chip;
	bool data;
	u8 byte;
};

/* The newest SIM_LOG_SIZE bytes executed; entry n is at n % SIM_LOG_SIZE. */
struct sim_log {
	u32 count;
	struct sim_log_entry entry[SIM_LOG_SIZE];
};

/* Something visible, its value when counting began, and when it last left that value. */
struct sim_excursion {
	int home;
	u64 since;
};

/* One enable line, and the cycle on it. */
struct sim_enable {
	u64 may_rise_at, rose_at;
	u64 wrong_lines_since;
	struct sim_excursion cursor, shift;
	bool timed;			/* this cycle's rising edge was seen */
	enum sim_fault fault;
};

struct sim_panel {
	struct sim_panel_config config;
	struct sim_chip chip[SIM_MAX_CHIPS];
	struct sim_counters count;
	struct sim_log *log;		/* optional; the caller sets it after init */
	bool rw_tied_low;		/* the caller may set it while R/W is low */
	u8 reads_low, reads_high;	/* data lines that read so, whatever the chip answers */
	u16 stuck_lines, stuck_levels;	/* lines that are shorted to a rail */
	u16 swapped_lines;		/* none, or two that are crossed on the way */

	/* The rest is the model's own. */
	struct sim_enable enable[SIM_MAX_CHIPS];
	enum sim_presence presence;
	enum sim_fault fault;
	u32 fault_countdown;
	u16 levels, driven;
	bool powered, contending;
	u64 address_settles_at, data_settles_at;
	u64 address_held_until, data_held_until;
	u64 reset_fell_at;
};

struct sim_glass {
	u8 code[SIM_MAX_ROWS][SIM_MAX_COLS];	/* SIM_BLANK where nothing is lit */
	u8 cursors;				/* cells with an underline or a blink */
	u8 cursor_row, cursor_col;		/* the first of them */
};

#endif
