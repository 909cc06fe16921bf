// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN as a file: open, write, read, poll and fsync. */

#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "file.h"
#include "fops.h"
#include "ioctl.h"
#include "linger.h"
#include "notice.h"
#include "pass.h"
#include "stream.h"

static int admit(struct lcd44780 *lcd, struct lcd44780_file *file, fmode_t mode)
{
	lockdep_assert_held(&lcd->lock);

	if (mode & FMODE_WRITE) {
		if (lcd->exclusive && lcd->writers)
			return -EBUSY;
		lcd->writers++;
	}

	/* The inode's reference to the cdev keeps the display. */
	file->lcd = lcd;
	file->edits_seen = lcd->edits;
	lcd44780_parser_init(&file->parser, &lcd->screen, lcd->raw_by_default);
	return 0;
}

static int lcd44780_open(struct inode *inode, struct file *filp)
{
	struct lcd44780 *lcd = container_of(inode->i_cdev, struct lcd44780, cdev);
	struct lcd44780_file *file;
	int err;

	file = lcd44780_file_alloc(filp->f_mode);
	if (!file)
		return -ENOMEM;

	err = lcd44780_lock(lcd);
	if (err)
		goto free_file;

	err = admit(lcd, file, filp->f_mode);
	mutex_unlock(&lcd->lock);
	if (err)
		goto free_file;

	filp->private_data = file;
	return 0;

free_file:
	lcd44780_file_free(file);
	return err;
}

static int lcd44780_release(struct inode *inode, struct file *filp)
{
	struct lcd44780_file *file = filp->private_data;
	struct lcd44780 *lcd = file->lcd;
	bool lingers;

	mutex_lock(&lcd->lock);
	if (filp->f_mode & FMODE_WRITE)
		lcd->writers--;
	lcd44780_parser_exit(&file->parser);

	/* No more text can come, so blanks that were waiting for it go out now. */
	lingers = lcd->linger.owner == file;
	if (lingers)
		lcd44780_linger_end(lcd);
	mutex_unlock(&lcd->lock);
	if (lingers)
		lcd44780_file_flush(filp);

	lcd44780_file_free(file);
	return 0;
}

static int parse_page(struct lcd44780_file *file, size_t length, bool last)
{
	struct lcd44780 *lcd = file->lcd;
	int err = lcd44780_lock(lcd);

	if (err)
		return err;

	lcd44780_dismiss_boot_text(lcd);
	lcd44780_stream_feed(lcd, &file->parser, file->page, length);
	if (last)
		lcd44780_parser_pause(&file->parser);
	lcd44780_file_unlock_edited(file);
	return 0;
}

/* A page at a time, each whole: other writers, and signals, get in between pages. */
static ssize_t parse(struct lcd44780_file *file, struct iov_iter *from)
{
	size_t done = 0;
	bool last;

	do {
		size_t wanted = min_t(size_t, iov_iter_count(from), PAGE_SIZE);
		size_t length = copy_from_iter_full(file->page, wanted, from) ? wanted : 0;
		int err;

		if (!length && !done)
			return -EFAULT;

		last = !length || !iov_iter_count(from) || signal_pending(current);
		err = parse_page(file, length, last);
		if (err)
			return err;

		done += length;
		cond_resched();
	} while (!last);
	return done;
}

static ssize_t lcd44780_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcd44780_file *file = iocb->ki_filp->private_data;
	ssize_t done;
	int err;

	if (!iov_iter_count(from))
		return READ_ONCE(file->lcd->gone) ? -ENODEV : 0;

	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;
	done = parse(file, from);
	mutex_unlock(&file->lock);

	if (done < 0)
		return done;

	err = lcd44780_file_flush(iocb->ki_filp);
	return err ?: done;
}

static void take_text(struct lcd44780_file *file)
{
	const struct lcd44780 *lcd = file->lcd;
	u8 *out = file->text;

	lockdep_assert_held(&file->lock);
	lockdep_assert_held(&lcd->lock);

	for (unsigned int row = 0; row < lcd->screen.canvas->rows; row++) {
		for (unsigned int col = 0; col < lcd->screen.canvas->cols; col++) {
			u32 ch = lcd->screen.cells[lcd44780_screen_visible(&lcd->screen, row, col)];

			if (lcd44780_is_raw(ch))
				ch = lcd44780_likeness(lcd->renderer.rom, ch - LCD44780_RAW_BASE);
			out += lcd44780_utf8_encode(ch, out);
		}
		*out++ = '\n';
	}
	file->text_length = out - file->text;
	file->edits_seen = lcd->edits;
}

/* Reading from the start takes a copy, so that small reads add up to one whole frame. */
static ssize_t lcd44780_read(struct file *filp, char __user *buf, size_t count, loff_t *pos)
{
	struct lcd44780_file *file = filp->private_data;
	ssize_t ret;

	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	ret = lcd44780_lock(file->lcd);
	if (!ret) {
		if (!*pos || !file->text_length)
			take_text(file);
		mutex_unlock(&file->lcd->lock);
		ret = simple_read_from_buffer(buf, count, pos, file->text, file->text_length);
	}
	mutex_unlock(&file->lock);
	return ret;
}

/* fopen(..., "a") needs SEEK_END to work. */
static loff_t lcd44780_llseek(struct file *filp, loff_t offset, int whence)
{
	struct lcd44780_file *file = filp->private_data;

	return READ_ONCE(file->lcd->gone) ? -ENODEV : default_llseek(filp, offset, whence);
}

static __poll_t lcd44780_poll(struct file *filp, poll_table *table)
{
	struct lcd44780_file *file = filp->private_data;
	struct lcd44780 *lcd = file->lcd;
	__poll_t mask = EPOLLIN | EPOLLRDNORM;

	poll_wait(filp, &lcd->wait, table);
	if (lcd44780_lock(lcd))
		return EPOLLHUP | EPOLLERR;

	if (file->edits_seen != lcd->edits)
		mask |= EPOLLPRI;
	if (lcd->edits_sent >= file->last_edit && lcd->linger.owner != file)
		mask |= EPOLLOUT | EPOLLWRNORM;
	if (lcd->error)
		mask |= EPOLLERR;
	mutex_unlock(&lcd->lock);
	return mask;
}

static int lcd44780_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct lcd44780_file *file = filp->private_data;
	int err;

	err = lcd44780_lock(file->lcd);
	if (err)
		return err;
	lcd44780_linger_end(file->lcd);
	mutex_unlock(&file->lcd->lock);

	return lcd44780_flush(file->lcd);
}

const struct file_operations lcd44780_fops = {
	.owner = THIS_MODULE,
	.open = lcd44780_open,
	.release = lcd44780_release,
	.write_iter = lcd44780_write_iter,
	.read = lcd44780_read,
	.llseek = lcd44780_llseek,
	.poll = lcd44780_poll,
	.fsync = lcd44780_fsync,
	.unlocked_ioctl = lcd44780_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
