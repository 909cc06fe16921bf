/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_SYSTEM_H
#define LCDCTL_SETUP_SYSTEM_H

#include "sysfs.h"

/* Set by --dry-run. Each function here then prints what it would do, and does nothing. */
extern bool dry_run;

/* Runs a program, with no shell. Returns whether it succeeded. @argv ends with NULL. */
bool run_program(const char *const *argv);

bool has_program(const char *name);

/* Loads a module, even in a dry run, unless @sign exists. */
void load_module(const char *name, const char *sign);

/* A whole text file, which the caller frees; NULL if there is none. */
char *read_file(const char *path);

/* Replaces the file in one step, unless it holds @text already. Returns whether it did not. */
bool replace_file(const char *path, const char *text);
void remove_file(const char *path);

#endif
