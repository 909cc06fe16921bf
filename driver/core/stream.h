/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_STREAM_H
#define LCD44780_STREAM_H

#include "text/parser.h"
#include "timers.h"

/* Edits the screen as @bytes say, and does whatever else their escapes ask of the display. */
static inline void lcd44780_stream_feed(struct lcd44780 *lcd, struct lcd44780_parser *parser,
					const void *bytes, size_t count)
{
	unsigned int events;

	lockdep_assert_held(&lcd->lock);

	events = lcd44780_parser_feed(parser, bytes, count);
	if (events & LCD44780_EVENT_INIT)
		lcd44780_demand(lcd, LCD44780_INIT);
	if (events & LCD44780_EVENT_FLASH)
		lcd44780_flash(lcd);
}

#endif
