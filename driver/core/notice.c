// SPDX-License-Identifier: GPL-2.0-only
/* What the display shows when no program can write to it: at boot and at shutdown. */

#include <linux/kernel.h>
#include <linux/lockdep.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "linger.h"
#include "notice.h"
#include "stream.h"

#define MAX_NOTICE_BYTES	1024

/* As if a newly opened file had written @text, in UTF-8. */
static int put_text(struct lcd44780 *lcd, const char *text)
{
	struct lcd44780_parser *parser;

	/* It is too large for the stack. */
	parser = kmalloc(sizeof(*parser), GFP_KERNEL);
	if (!parser)
		return -ENOMEM;

	lcd44780_parser_init(parser, &lcd->screen, false);
	lcd44780_stream_feed(lcd, parser, text, strlen(text));
	lcd44780_parser_pause(parser);
	kfree(parser);

	/* No more text will follow, so no blank need wait for it. */
	lcd44780_linger_end(lcd);
	return 0;
}

static int put_boot_text(struct lcd44780 *lcd)
{
	int err;

	mutex_lock(&lcd->lock);
	err = put_text(lcd, lcd->config.boot_text);
	lcd44780_screen_home(&lcd->screen);
	lcd->notices.boot_text_shown = true;
	mutex_unlock(&lcd->lock);
	return err;
}

void lcd44780_dismiss_boot_text(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (!lcd->notices.boot_text_shown)
		return;

	/* Not a clear, since the program may have placed the cursor already. */
	for (unsigned int row = 0; row < lcd->screen.canvas->rows; row++)
		lcd44780_screen_erase(&lcd->screen, row, 0, INT_MAX);
	lcd->notices.boot_text_shown = false;
}

int lcd44780_set_notice(struct lcd44780 *lcd, char **text, const char *buf, size_t count)
{
	char *copy = NULL;

	if (count && buf[count - 1] == '\n')
		count--;
	if (count > MAX_NOTICE_BYTES)
		return -E2BIG;
	if (memchr(buf, '\0', count))
		return -EINVAL;

	if (count) {
		copy = kmemdup_nul(buf, count, GFP_KERNEL);
		if (!copy)
			return -ENOMEM;
	}

	mutex_lock(&lcd->lock);
	swap(*text, copy);
	mutex_unlock(&lcd->lock);
	kfree(copy);
	return 0;
}

/* The last program's modes and glyphs could hide the text. Only the light stays as it is. */
static void start_afresh(struct lcd44780_screen *screen, u32 light)
{
	lcd44780_screen_reset(screen);
	lcd44780_screen_set_modes(screen, LCD44780_MODE_BACKLIGHT, light);
}

bool lcd44780_put_shutdown_notice(struct lcd44780 *lcd)
{
	const char *text = lcd->notices.shutdown_text;
	bool reboot = system_state == SYSTEM_RESTART;

	lockdep_assert_held(&lcd->lock);

	if (!reboot && (lcd->config.options & LCD44780_DARK_AT_POWER_OFF)) {
		start_afresh(&lcd->screen, 0);
		return true;
	}

	if (reboot && lcd->notices.reboot_text)
		text = lcd->notices.reboot_text;
	if (!text)
		return false;

	/* Without memory the screen stays blank, which is still truer than the old text. */
	start_afresh(&lcd->screen, lcd->screen.modes & LCD44780_MODE_BACKLIGHT);
	put_text(lcd, text);
	return true;
}

static void free_notices(void *data)
{
	struct lcd44780_notices *notices = data;

	kfree(notices->shutdown_text);
	kfree(notices->reboot_text);
}

int devm_lcd44780_notices_init(struct lcd44780 *lcd)
{
	const struct lcd44780_config *config = &lcd->config;
	int err;

	if (*config->shutdown_text) {
		lcd->notices.shutdown_text = kstrdup(config->shutdown_text, GFP_KERNEL);
		if (!lcd->notices.shutdown_text)
			return -ENOMEM;
	}

	err = devm_add_action_or_reset(lcd->dev.parent, free_notices, &lcd->notices);
	if (err)
		return err;

	return *config->boot_text ? put_boot_text(lcd) : 0;
}
