/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated panel with the real driver bound to it, for guest tests:
 *
 *	TEST(hello)
 *	{
 *		struct rig *rig = RIG(.rows = 4, .cols = 20, .readable = true);
 *
 *		rig_print(rig, "hello");
 *		EXPECT_STREQ("hello", rig_text(rig, 0));
 *		EXPECT_EQ(0, rig_violations(rig));
 *	}
 *
 * A call that returns no error aborts the test, with a message, if it fails.
 * Rigs go when the process ends. A returned string lasts for the thread's next
 * 15 such calls. Documentation/simulator.md lists the counters, state fields
 * and control commands.
 */
#ifndef RIG_H
#define RIG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define RIG_PRINTF(text, args) __attribute__((format(printf, text, args)))

enum rig_bus {
	RIG_GPIO,
	RIG_SLEEPING_GPIO,
	RIG_BACKPACK,		/* lcd44780-pcf8574 */
	RIG_EXPANDER_GPIO,	/* the same backpack, through gpio-pcf857x */
	RIG_CONTROL_BYTE,	/* the chip's own I2C */
	RIG_MCP23008,		/* each expander is wired as on its commonest board */
	RIG_MCP23008_GPIO,	/* the same, through pinctrl-mcp23s08 */
	RIG_MCP23017,
	RIG_SPI,		/* the chip's own SPI */
	RIG_MCP23S17,
	RIG_74HC595,
	RIG_BUSES
};

/* Zero in any field gives the value in its comment. */
struct rig_config {
	int rows, cols;		/* 2, 16 */
	enum rig_bus bus;
	int width;		/* 4 data lines */
	bool readable;		/* hit,bus-readable; implies rw */
	bool rw;		/* R/W is wired; always so on a backpack with one enable */
	bool no_backlight;	/* the display node has no backlight-gpios */
	bool active_low;	/* every GPIO line is inverted and flagged so */
	int enables;		/* 1, or 2 if there are over 80 cells */
	bool split;		/* hit,split-row */
	bool switched_supply;	/* a regulator-fixed on the supply line, as vdd-supply */
	bool reset;		/* a chip with a serial interface has reset-gpios */

	const char *chip;	/* "hd44780", or any other sim,chip */
	const char *compatible;	/* the one for that chip and bus */
	int osc_hz;		/* the chip's real oscillator: its nominal one */
	int clock_hz;		/* the display's clock-frequency: none */
	int refresh_ms;		/* hit,refresh-interval-ms: 0; RIG_DEFAULT for none */
	int supply_mv;		/* 5000; a Sitronix chip gets sitronix,vdd-microvolt */
	bool kernel_driver;	/* bind the kernel's hd44780, and open /dev/lcd */

	int i2c_hz;		/* 100000 */
	int spi_hz;		/* 1000000 */
	int address;		/* 0x27; on SPI, chip select 0 */
	/*
	 * What is on the expander's pins, for both nodes, as in sim,pins. The usual
	 * board's, or "SFEB4567" for a PCF8574 with two enables.
	 */
	const char *pins;

	/*
	 * More device tree source. In display_dt and root_dt, &sim is the simulator
	 * (lines: 0-7 data, 8 RS, 9 R/W, 10 E, 11 E2, 12 backlight, 13 supply, 14 reset).
	 * display_dt may set a property again, or say "/delete-property/ rs-gpios;".
	 * So may sim_dt, for any property that Documentation/simulator.md lists.
	 */
	const char *display_dt;
	const char *sim_dt;
	const char *root_dt;	/* nodes that come and go with the display */
};

#define RIG_DEFAULT (-1)

struct rig {
	struct rig_config config;	/* may be changed before rig_add_display() */
	int fd;				/* the display, O_RDWR; -1 if not open */
	char name[16];			/* "lcd0" */
	char node[24];			/* "/dev/lcd0" */
	char device[32];		/* the display's name on its bus */
	char sim[32];			/* the simulator's name in debugfs */

	/* The rest is the rig's own. */
	int id;
	int sim_overlay, enable_overlay, display_overlay;
};

/* Simulator and display, bound and open. The counters include the probe. */
#define RIG(...) rig_up(&(struct rig_config){ __VA_ARGS__ })
struct rig *rig_up(const struct rig_config *config);
void rig_down(struct rig *rig);

/* The same in steps, in either order. */
#define RIG_NEW(...) rig_new(&(struct rig_config){ __VA_ARGS__ })
struct rig *rig_new(const struct rig_config *config);
void rig_add_sim(struct rig *rig);
bool rig_try_sim(struct rig *rig);
/* Returns whether a driver bound; if so, as after rig_open(). */
bool rig_add_display(struct rig *rig);
/* These and rig_unbind() leave rig->fd open, to be tried for ENODEV. */
void rig_remove_display(struct rig *rig);
void rig_remove_sim(struct rig *rig);

/* Waits a while for the driver, then fills in the names and replaces rig->fd. */
bool rig_open(struct rig *rig);
void rig_unbind(struct rig *rig);
/* 0, as after rig_open(); or -errno from the probe. */
int rig_bind(struct rig *rig);

/* Waits for the blanks that a clear may have left for later. */
void rig_await_blanks(int fd);
/* One write() to rig->fd. rig_print() then awaits the blanks; rig_write() gives -errno. */
void rig_print(struct rig *rig, const char *format, ...) RIG_PRINTF(2, 3);
int rig_write(struct rig *rig, const void *bytes, size_t length);
/* A string literal, which may hold NUL. */
#define RIG_WRITE(rig, literal) rig_write(rig, "" literal, sizeof(literal) - 1)

/* The chip's codes in a row of the glass: config.cols of them, then NUL. */
const char *rig_row(struct rig *rig, int row);
/* The same without trailing blanks. */
const char *rig_text(struct rig *rig, int row);
/* Every rig_text(), joined by '|': "top|bottom". */
const char *rig_glass(struct rig *rig);
/* The first @count codes of a row, as "41 42 00 43". */
const char *rig_hex(struct rig *rig, int row, int count);
/* 128 bytes by address (0 where there is no cell), and 64 bytes. */
const uint8_t *rig_ddram(struct rig *rig, int chip);
const uint8_t *rig_cgram(struct rig *rig, int chip);

/*
 * A field of the panel ("backlight", "powered", "cursors", "cursor_row",
 * "cursor_col"), or of a chip: a member of struct sim_registers, "lit", "busy"
 * or "mid_byte". The second chip's are "1.shift" and so on.
 */
long long rig_state(struct rig *rig, const char *field);
/*
 * A member of struct sim_counters, "violations", "glass_changes", or on I2C
 * "i2c_messages", "i2c_bytes", "i2c_longest_ns". Times are CLOCK_MONOTONIC.
 */
long long rig_counter(struct rig *rig, const char *name);
/* The total of broken rules; prints those that are not zero. */
long long rig_violations(struct rig *rig);
/* The whole of one of the simulator's files, to look at many things at one instant. */
const char *rig_snapshot(struct rig *rig, const char *file);
/* The whole state on one line, less what changes with no effect on the glass. */
const char *rig_settings(struct rig *rig);
/* Zeroes the counters and empties both logs. */
void rig_reset(struct rig *rig);
/* What was executed, as "I80 D41 D42"; the second chip's in lower case, "i80". */
const char *rig_log(struct rig *rig);
/* What was written to the expander, as "49 4d 49". */
const char *rig_port_log(struct rig *rig);

/* One of the commands that Documentation/simulator.md lists. */
void rig_control(struct rig *rig, const char *format, ...) RIG_PRINTF(2, 3);

/* The display's sysfs attributes. Reading drops the newline; writing gives 0 or -errno. */
const char *rig_attr(struct rig *rig, const char *name);
long long rig_attr_number(struct rig *rig, const char *name);
int rig_set_attr(struct rig *rig, const char *name, const char *value);

/* Kernel messages since the last mark or call, a line each. rig_new() marks. */
void rig_kmsg_mark(void);
const char *rig_kmsg(void);
int rig_count_lines(const char *text, const char *containing);

/* Odds and ends. */
const char *rig_format(const char *format, ...) RIG_PRINTF(1, 2);
const char *rig_read_file(const char *path);
int rig_write_file(const char *path, const char *text);
/* Exit closes it before the rigs go. An open /dev/i2c-N would hold them up for ever. */
int rig_open_stacked(const char *path, int flags);
void rig_insmod(const char *name, const char *parameters);
/* The errno of a system call that returned @returned, or 0 if it succeeded. */
int rig_errno(long returned);
uint64_t rig_now_ns(void);
void rig_sleep_ms(int ms);
void rig_die(const char *format, ...) RIG_PRINTF(1, 2) __attribute__((noreturn));

#endif
