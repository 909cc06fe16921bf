/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcdctl setup: from a display that is plugged in to one that shows text after every boot.
 * A function that returns a "cause" returns NULL if it succeeds.
 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "advice/advice.h"

/* options.c */

extern struct options {
	struct plan given;	/* the settings that the flags give */
	const char *bus;	/* a number or a name, or NULL */
	bool add, restore, undo, yes;
	bool may_ask;		/* there is a terminal, and neither --yes nor --dry-run */
} options;

extern bool dry_run;
extern const struct flag_spec setup_flags[];
void list_catalog(void);

/* Each of these exits on a mistake in the flags. */
void parse_options(void);
void apply_settings(struct plan *plan);
void plan_check_or_exit(const struct plan *plan);

/* Whether any flag says where a display is, and whether all of those fit @plan. */
bool names_a_place(void);
bool is_meant(const struct plan *plan);

/* Whether a flag gives the overlay's parameter @name a value, or takes it away. */
bool is_asked_for(const char *name, const struct plan *plan);

/* outcome.c. A search that fails ends with the miss that got furthest. */

enum progress { NO_ANSWER, NO_DISPLAY, NOT_TRIED, NOT_SEEN };

/* Each prints the fact and returns false. @cure may be NULL, as may the @type looked for. */
bool miss(enum progress progress, const char *fact, const char *cure);
bool miss_for_display(const char *display, const struct product *type);

/* Exits, unless @cause is NULL. */
void fail_for(const char *cause);

/* Whether the search has met what may well be the display. */
bool has_found_something(void);

/* These return the exit status, or exit. The first is for a display that setup did not make. */
int leave_alone(const char *display);
int end_without_display(void);
void announce(const struct plan *plan);

/* bus.c: the bus with this number or name, or else it exits; and the one to search, or UNSET. */
int named_bus(const char *name);
int choose_bus(void);

/* search.c and wired.c: each completes @plan and leaves its display up, if it finds one. */
bool search_i2c(struct plan *plan);
bool set_up_wired(struct plan *plan);
extern int bus_fd;	/* the bus that is being searched, or -1 */

/* Offers the products that cannot be searched for. NULL if the user picks none. */
const struct product *choose_wired_product(void);

/* Exits unless the GPIO pins that @plan has, and any @old has not, are free. */
void check_new_pins(const struct plan *plan, const struct plan *old);

/*
 * glass.c: tries one guess at the display. If it holds, completes @plan and leaves the display up.
 * With nobody to ask, any guess that the driver accepts holds. @doubts_light: the backlight's
 * polarity is a guess too.
 */
bool try_plan(struct plan *plan, bool doubts_light);

/* Exits, before any question about the display, if it could not be started or saved. */
void check_ready(const struct plan *plan);

/* Gives @plan what nobody has said and nobody will be asked. Exits if the supply is unknown. */
void assume_the_rest(struct plan *plan);
void show_lines(const struct plan *plan, const wchar_t *first, const wchar_t *others);

/* live.c. Nothing that these or stage_file() do lasts, unless commit() follows. */

/* False if the display can start only with the next boot. */
bool live_is_possible(const struct plan *plan);
bool awaits_restoring(const struct plan *plan);

/* Brings the display up, in place of an earlier try. Returns the cause of a failure. */
const char *live_start(const struct plan *plan);
void give_up_try(const struct plan *plan);

/* Returns false if the display stays, because the firmware made it. */
bool live_stop(const struct plan *plan);
const char *live_turn_i2c_on(void);

/* Returns whether a file has changed. */
bool commit(void);
void remake_missing_nodes(void);

/* screens.c */
void keep_screens(void);
void give_screens_back(void);

/* configfs.c. The first two return a cause; a driver's refusal is none, and is in the log. */
const char *reach_configfs(void);
const char *configfs_add(const struct plan *plan);
void configfs_remove(const char *name);

/* Removes the displays of a setup that was killed before it could record them. */
void configfs_remove_unrecorded(void);

/* dtoverlay.c. The first two return a cause. Without a @plan, the last takes I2C_ON back. */
#define I2C_ON	"i2c_arm=on"
const char *change_tree(const char *const *argv);
const char *load_overlay(const struct plan *plan);
bool unload_overlay(const struct plan *plan);

/* overlay.c: the Pi's overlay for @plan, and a list of what differs from its defaults. */
const char *overlay_name(const struct plan *plan);
const char *overlay_parameters(const struct plan *plan);

/* The part of that list that is not about the bus or the pins. */
const char *panel_parameters(const struct plan *plan);

/* A parameter of @plan that configfs has no property for, or NULL. */
const char *needs_overlay(const struct plan *plan);

/* block.c */

struct block {
	const char *path, *text;	/* of its file; @text is NULL if there is none */
	const char *start, *end;	/* in @text; NULL if that has no such block */
	const char *body;
};

struct block find_block(const char *path, const char *name);
const char *new_body(const char *overlay, const char *settings);
const char *body_parameters(const char *body);

/* What keeps edit_body() from knowing the meaning of @body, or NULL. */
const char *find_obstacle(const char *body);
const char *edit_body(const char *body, const char *dropped, const char *added);
const char *with_markers(const char *name, const char *body);

/* What is left of @body without the display, if the user has added anything else. */
const char *users_lines(const char *body);

/* Stages the file with @lines in the place of @old, or else at its end. */
void replace_block(struct block old, const char *lines);

/* firmware.c */

bool suits_firmware(const struct plan *plan);
void check_files_writable(const struct plan *plan);
const char *find_body(const char *name);	/* NULL if no file has such a block */
bool is_edited(const struct plan *plan);

/* Each stages its changes. @old is the plan that the block was made for. */
void add_to_firmware(const struct plan *plan, const struct plan *old);
void remove_from_firmware(const char *name);

/* files.c. Each exits if it fails. */

void check_writable(const char *path);

/* A NULL @text removes the file. Returns whether that is a change. */
bool stage_file(const char *path, const char *text);
void stage_record(const struct plan *plan);
bool commit_files(void);

#endif
