/* SPDX-License-Identifier: GPL-2.0-only */
/* All that one controller holds. */
#ifndef LCD44780_SIM_CHIP_STATE_H
#define LCD44780_SIM_CHIP_STATE_H

#include <linux/types.h>

#define SIM_DDRAM_SIZE	80
#define SIM_CGRAM_SIZE	64
#define SIM_ADDRESSES	128
#define SIM_BLANK	0x20

enum sim_model {
	SIM_HD44780,
	SIM_HD44780A,	/* Home loses four cells; one Clear or Home leaves the shift */
	SIM_KS0073,
	SIM_ST7036,
	SIM_WS0010,
	SIM_ST7032,
	SIM_AIP31068,
	SIM_US2066,
	SIM_MODELS
};

/* The highest bit that is set names an instruction; those below are its flags. */
enum sim_opcode {
	SIM_OP_NONE,
	SIM_OP_CLEAR,
	SIM_OP_HOME,
	SIM_OP_ENTRY_MODE,
	SIM_OP_DISPLAY,
	SIM_OP_SHIFT,
	SIM_OP_FUNCTION,
	SIM_OP_CGRAM_ADDRESS,
	SIM_OP_DDRAM_ADDRESS,
};

/* Zero in any field picks the usual part. */
struct sim_chip_config {
	enum sim_model model;
	u32 osc_hz;			/* 270 kHz; Sitronix 380 kHz; WS0010 250 kHz */
	u32 clear_us;			/* Clear takes at least this long */
	u32 supply_mv;			/* 5000; matters to the Sitronix chips */
	bool clear_keeps_address;
	bool quick_home;		/* Home takes no longer than any instruction */
	bool gpio_supply;		/* US2066: its GPIO pin switches the glass's supply */
	bool counter_runs_on;		/* from 0x27 to 0x28, where there is no cell */
	bool three_line_pin;		/* ST7036: N3; a panel of three rows sets it */
};

struct sim_counters {
	/* Broken rules. */
	u64 busy_writes;	/* write strobes while busy; the byte is lost */
	u64 busy_reads;		/* RAM reads while busy */
	u64 stale_reads;	/* RAM reads with no address set before them */
	u64 bad_addresses;	/* accesses to an address with no DDRAM */
	u64 address_setup;	/* RS or R/W changed under 140 ns before E rose */
	u64 data_setup;		/* data changed under 195 ns before E fell */
	u64 hold;		/* RS or R/W moved with E high; any within 10 ns after */
	u64 pulse_width;	/* E high for under 460 ns, or reset low for under 100 us */
	u64 cycle_time;		/* E rose twice within 1200 ns */
	u64 early_samples;	/* data sampled under 360 ns after E rose */
	u64 contention;		/* both sides drove a data line */
	u64 forbidden;		/* instructions that the datasheet forbids in that state */
	u64 bad_clocks;		/* serial messages that were too fast, or in the wrong SPI mode */
	u64 illegal_reads;	/* reads of a chip that only listens */
	u64 keys_driven;	/* times that an expander made a key's pin an output */

	/* Things that happened, none of them wrong in itself. */
	u64 e_cycles;
	u64 instructions;
	u64 data_writes;	/* to either RAM */
	u64 cgram_writes;
	u64 status_reads;
	u64 data_reads;
	u64 clears;
	u64 homes;
	u64 shifts;		/* display shift instructions */
	u64 display_offs;	/* times that a lit glass went dark */
	u64 cursor_flashes;	/* CGRAM writes while the cursor was shown */
	u64 rw_highs;		/* times that the host raised R/W */
	u64 backlight_changes;
	u64 early_backlights;	/* times that the backlight came on before the supply */
	u64 resets;		/* power-on resets */
	u64 cell_changes;	/* visible cells that took another code */
	u64 glyph_changes;	/* changed rows of a visible glyph */
	u64 cursor_changes;	/* the shown cursor came, went or moved */
	u64 shift_changes;	/* the lit glass was panned */
	u64 line_mode_changes;
	u64 wrong_lines_ns;	/* longest finished stay in a mode unfit for the glass */
	u64 cursor_away_ns;	/* longest that the cursor was not as when counting began */
	u64 text_away_ns;	/* the same for the display shift */
	u64 done_ns;		/* when the last instruction or write ends */
};

/* All that instructions set, and that a reset puts back. */
struct sim_registers {
	u8 address;		/* the address counter */
	u8 shift;		/* position in its line of the cell at the left edge */
	u8 lines;		/* 1 to 4, as the bits below work out */
	bool in_cgram;
	bool in_icon_ram;	/* which none of these panels shows */
	bool eight_bit, two_line, tall_font;
	bool display, cursor, blink;
	bool increment, autoshift;

	/* KS0073 */
	bool extended, four_line, shifts_display;
	u8 shifting_lines;

	/* ST7036 and ST7032 */
	u8 table, contrast, amplifier, trim;
	bool bias_fifth, three_line, booster, follower, icons, double_height;

	/* WS0010 */
	u8 font_bank;
	bool graphic, dcdc;

	/* US2066, which also has extended, four_line, table, contrast and font_bank */
	u8 awaited;		/* the instruction whose parameter comes next, or 0 */
	u8 glyph_option, scroll, oled_clock, segments, phases, vcomh, vsl, fade;
	bool oled_table, upright, reversed, wide_font;
};

struct sim_chip {
	struct sim_chip_config config;
	struct sim_registers reg;
	u8 ddram[SIM_ADDRESSES];	/* line after line; see sim_chip_peek() */
	u8 cgram[SIM_CGRAM_SIZE];

	bool stuck;			/* busy for ever */
	bool hung;			/* AiP31068: deaf until its power is cut */
	bool mid_byte;			/* the next nibble is a low one */
	bool spoiled;			/* the high nibble came while busy */
	u8 high_nibble;
	u8 zero_nibbles;		/* WS0010: how many in a row */
	bool takes_function;		/* WS0010: a function set works even while lit */
	u8 data_register;
	bool prefetched;
	u8 old_address;			/* what a status read gives until ready_at */

	u32 clock_ps;
	u64 flag_falls_at;
	u64 ready_at;			/* later than that by tADD after a RAM access */
	u64 failed_home_at;		/* HD44780A; 0 if none */
};

#endif
