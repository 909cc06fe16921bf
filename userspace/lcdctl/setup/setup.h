/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcdctl setup: from a display that is plugged in to one that shows text after every boot.
 * A function that returns a "cause" returns an empty string if it succeeds.
 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "advice/advice.h"

/* options.c */

struct options {
	const struct args *args;
	struct plan given;	/* the settings that the flags give */
	const char *bus;	/* a number or a name, or NULL */
	bool add, restore, undo, yes;
	bool may_ask;		/* there is a terminal, and neither --yes nor --dry-run */
};

extern bool dry_run;
extern const struct flag_spec setup_flags[];
void list_catalog(void);

/* Each of these exits on a mistake in the flags. */
void parse_options(struct options *options, const struct args *args);
void apply_settings(const struct options *options, struct plan *plan);
void plan_check_or_exit(const struct plan *plan);

/* Whether any flag says where a display is, and whether all of those fit @plan. */
bool names_a_place(const struct options *options);
bool is_meant(const struct plan *plan, const struct options *options);

/* Whether a flag gives the overlay's parameter @name a value, or takes it away. */
bool is_asked_for(const struct options *options, const char *name, const struct plan *plan);

/* outcome.c. A search that fails ends with the miss that got furthest. */

enum progress { NO_ANSWER, NO_DISPLAY, NOT_TRIED, NOT_SEEN };

/* Each prints the fact and returns false. @cure may be NULL, as may the @type looked for. */
bool miss(enum progress progress, struct string fact, const char *cure);
bool miss_for_display(const char *display, const struct product *type);

/* Whether the search has met what may well be the display. */
bool has_found_something(void);

/* These return the exit status, or exit. The first is for a display that setup did not make. */
int leave_alone(const char *display, const struct plan *given);
int end_without_display(const struct options *options);
void announce(const struct plan *plan);

/* bus.c: the bus with this number or name, or else it exits; and the one to search, or UNSET. */
int named_bus(const char *name);
int choose_bus(bool may_ask);

/* search.c and wired.c: each completes @plan and leaves its display up, if it finds one. */
bool search_i2c(struct plan *plan, const struct options *options);
bool set_up_wired(struct plan *plan, const struct options *options);

/* Offers the products that cannot be searched for. NULL if the user picks none. */
const struct product *choose_wired_product(void);

/* Exits unless the GPIO pins that @plan has, and any @old has not, are free. */
void check_new_pins(const struct plan *plan, const struct plan *old);

/*
 * glass.c: tries one guess at the display. If it holds, completes @plan and leaves the display up.
 * With nobody to ask, any guess that the driver accepts holds. @doubts_light: the backlight's
 * polarity is a guess too.
 */
bool try_plan(struct plan *plan, const struct options *options, bool doubts_light);

/* Exits, before any question about the display, if it could not be started or saved. */
void check_ready(const struct plan *plan);

/* Gives @plan what nobody has said and nobody will be asked. Exits if the supply is unknown. */
void assume_the_rest(struct plan *plan);
void greet(const struct plan *plan);

/* live.c. Nothing that these or stage_file() do lasts, unless commit() follows. */

bool is_up(const struct plan *plan);

/* False if the display can start only with the next boot. */
bool live_is_possible(const struct plan *plan);
bool awaits_restoring(const struct plan *plan);

/* Brings the display up, in place of an earlier try. Returns the cause of a failure. */
struct string live_start(const struct plan *plan);
void live_start_or_exit(const struct plan *plan);
void give_up_try(const struct plan *plan);

/* Returns false if the display stays, because the firmware made it. */
bool live_stop(const struct plan *plan);
struct string live_turn_i2c_on(void);

/* Returns whether a file has changed. */
bool commit(void);
void remake_missing_nodes(void);

/* screens.c */
void keep_screens(void);
void give_screens_back(void);

/* configfs.c. The first two return a cause; a driver's refusal is none, and is in the log. */
struct string reach_configfs(void);
struct string configfs_add(const struct plan *plan);
void configfs_remove(const char *name);

/* Removes the displays of a setup that was killed before it could record them. */
void configfs_remove_unrecorded(void);

/* dtoverlay.c. Those that return a string return a cause. */
struct string load_overlay(const struct plan *plan);
bool unload_overlay(const struct plan *plan);
struct string turn_i2c_on(void);
void turn_i2c_off(void);

/* overlay.c: the Pi's overlay for @plan, and a list of what differs from its defaults. */
const char *overlay_name(const struct plan *plan);
struct string overlay_parameters(const struct plan *plan);

/* The part of that list that is not about the bus or the pins. */
struct string panel_parameters(const struct plan *plan);

/* A parameter of @plan that configfs has no property for, or NULL. */
const char *needs_overlay(const struct plan *plan);

/* block.c */

struct block {
	const char *start, *end;	/* in the file's text; NULL if it has no such block */
	struct string body;
};

struct block find_block(const char *path, const char *text, const char *name);
struct string empty_body(const char *overlay);
struct string body_parameters(const char *body);

/* What keeps edit_body() from knowing the meaning of @body, or NULL. */
const char *find_obstacle(const char *body);
struct string edit_body(const char *body, struct string dropped, struct string added);
struct string with_markers(const char *name, const char *body);

/* What is left of @body without the display, if the user has added anything else. */
struct string users_lines(const char *body);

/* @text with @lines in the place of @old, or else at its end. The caller frees it. */
char *replace_block(const char *text, struct block old, struct string lines);

/* firmware.c */

bool suits_firmware(const struct plan *plan);
void check_files_writable(const struct plan *plan);
bool has_block(const char *name);
bool is_edited(const struct plan *plan);

/* Each stages its changes. @old is the plan that the block was made for. */
void add_to_firmware(const struct plan *plan, const struct plan *old,
		     const struct options *options);
void remove_from_firmware(const char *name);

/* files.c. Each exits if it fails. */

void check_writable(const char *path);

/* A NULL @text removes the file. Returns whether that is a change. */
bool stage_file(const char *path, const char *text);
void stage_record(const struct plan *plan);
bool commit_files(void);

#endif
