/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_FILE_H
#define LCD44780_FILE_H

#include <linux/fs.h>
#include <linux/mutex.h>

#include "display.h"
#include "text/parser.h"

/**
 * struct lcd44780_file - an open /dev/lcdN
 * @lcd: the display
 * @edits_seen: lcd->edits when this file last looked; under lcd->lock
 * @last_edit: lcd->edits after this file's last edit; under lcd->lock
 * @lock: for the members below. Taken before the display's locks.
 * @parser: also under lcd->lock, as it edits the screen
 * @page: where a write is copied to, so that no page fault holds up other writers
 * @text: what read() is part way through
 * @text_length: its length
 */
struct lcd44780_file {
	struct lcd44780 *lcd;
	u64 edits_seen;
	u64 last_edit;

	struct mutex lock; /* threads can share a file */
	struct lcd44780_parser parser;
	u8 *page;
	u8 text[LCD44780_MAX_CELLS * LCD44780_UTF8_MAX + LCD44780_MAX_ROWS];
	size_t text_length;
};

struct lcd44780_file *lcd44780_file_alloc(fmode_t mode);
void lcd44780_file_free(struct lcd44780_file *file);

/* Drops lcd->lock after an edit that was made through @file. */
void lcd44780_file_unlock_edited(struct lcd44780_file *file);

/* Sends the edits on their way, and waits for them unless @filp is O_NONBLOCK. */
int lcd44780_file_flush(struct file *filp);

#endif
