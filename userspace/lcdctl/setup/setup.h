/* SPDX-License-Identifier: GPL-2.0-only */
/* lcdctl setup: from a display that is plugged in to one that shows text after every boot. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "hardware/hardware.h"

/* options.c */

struct options {
	const struct args *args;
	struct plan given;	/* the settings that the flags give */
	const char *bus;	/* a number or a name, or NULL */
	bool add, restore, undo, yes;
	bool may_ask;		/* there is a terminal, and neither --yes nor --dry-run */
};

extern const struct flag_spec setup_flags[];
void list_catalog(void);

/* Each of these exits on a mistake in the flags. */
void parse_options(struct options *options, const struct args *args);
void apply_settings(const struct options *options, struct plan *plan);
void plan_check_or_exit(const struct plan *plan);

/* bus.c: the bus with this number or name, or else it exits; and the one to search, or UNSET. */
int named_bus(const char *name);
int choose_bus(bool may_ask);

/* search.c and wired.c: each completes @plan and leaves its display up, if it finds one. */
bool search_i2c(struct plan *plan, const struct options *options);
bool set_up_wired(struct plan *plan, const struct options *options);

/* Offers the products that cannot be searched for. NULL if the user picks none. */
const struct product *choose_wired_product(void);

/* Whether the GPIO pins that @plan has, and @old has not, are free. Prints each clash. */
bool has_free_new_pins(const struct plan *plan, const struct plan *old);

/*
 * glass.c: tries one guess at the display. If it holds, completes @plan and leaves the display up.
 * With nobody to ask, any guess that the driver accepts holds. @doubts_light: the backlight's
 * polarity is a guess too.
 */
bool try_plan(struct plan *plan, const struct options *options, bool doubts_light);

/* Gives @plan what nobody has said and nobody will be asked. Exits if the supply is unknown. */
void assume_the_rest(struct plan *plan);
void greet(const struct plan *plan);

/* live.c: the /dev/lcdN that is in the place of @plan, whoever made it; or an empty string. */
struct string plan_node(const struct plan *plan);

/* False if the display can start only with the next boot. */
bool live_is_possible(const struct plan *plan);

/* Brings the display up, in place of an earlier try. Says why, if it fails. */
bool live_start(const struct plan *plan);

/* Returns false if the display stays, because the firmware made it. */
bool live_stop(const struct plan *plan);

/* configfs.c */
bool configfs_add(const struct plan *plan);
void configfs_remove(const char *name);
struct string configfs_device(const char *name);

/* Removes the displays of a setup that was killed before it could record them. */
void configfs_remove_unrecorded(void);

/* overlay.c: the Pi's overlay for @plan, with the parameters that differ from its defaults. */

#define MAX_PARAMETERS	32

struct overlay {
	const char *name;
	struct string parameters[MAX_PARAMETERS];
	int count;
};

void plan_overlay(const struct plan *plan, struct overlay *overlay);

/* firmware.c: each returns whether it changed a file. */
bool add_to_firmware(const struct plan *plan);
bool remove_from_firmware(const struct plan *plan);

/* system.c. After --dry-run each of these prints what it would do, and does nothing. */

extern bool dry_run;

/* Runs a program, with no shell. Returns whether it succeeded. @argv ends with NULL. */
bool run_program(const char *const *argv);
#define RUN(...)	run_program((const char *const[]) { __VA_ARGS__, NULL })
bool has_program(const char *name);

/* Loads a module, even in a dry run, unless @sign exists. */
void load_module(const char *name, const char *sign);

/* Replaces the file in one step, unless it holds @text already. Returns whether it did not. */
bool replace_file(const char *path, const char *text);
void remove_file(const char *path);

#endif
