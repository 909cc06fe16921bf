// SPDX-License-Identifier: GPL-2.0-only
/* What each open /dev/lcdN has of its own, and how its edits reach the panel. */

#include <linux/slab.h>

#include "file.h"
#include "linger.h"
#include "pass.h"

void lcd44780_file_free(struct lcd44780_file *file)
{
	mutex_destroy(&file->lock);
	kfree(file->page);
	kfree(file);
}

struct lcd44780_file *lcd44780_file_alloc(fmode_t mode)
{
	struct lcd44780_file *file;

	file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	if (!file)
		return NULL;

	mutex_init(&file->lock);
	if (!(mode & FMODE_WRITE))
		return file;

	file->page = kmalloc(PAGE_SIZE, GFP_KERNEL_ACCOUNT);
	if (!file->page) {
		lcd44780_file_free(file);
		return NULL;
	}
	return file;
}

void lcd44780_file_unlock_edited(struct lcd44780_file *file)
{
	lcd44780_linger_edited(file->lcd, file);
	file->last_edit = file->lcd->edits + 1;
	lcd44780_unlock_edited(file->lcd);
}

int lcd44780_file_flush(struct file *filp)
{
	struct lcd44780_file *file = filp->private_data;
	int err = 0;

	if (filp->f_flags & O_NONBLOCK)
		lcd44780_flush_later(file->lcd);
	else
		err = lcd44780_flush(file->lcd);

	lcd44780_linger_flushed(file->lcd, file);
	return err;
}
