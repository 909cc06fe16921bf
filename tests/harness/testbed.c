// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the guest's tests need from inside the kernel, in debugfs under
 * lcd44780-testbed/:
 *
 *   overlay   write a .dtbo to apply it; it is removed when the file is closed
 *   push, pop the same as a stack: a write to pop removes the last that was pushed
 *   idle_us   time that CPU 0 has spent idle
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tick.h>

static struct dentry *testbed_dir;
static int stack[16];
static unsigned int depth;

static int overlay_open(struct inode *inode, struct file *file)
{
	file->private_data = kzalloc(sizeof(int), GFP_KERNEL);
	return file->private_data ? 0 : -ENOMEM;
}

static ssize_t apply_overlay(const char __user *buf, size_t len, int *id)
{
	void *blob;
	int err;

	if (*id)
		return -EBUSY;
	if (len > SZ_64K)
		return -EFBIG;

	blob = memdup_user(buf, len);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	err = of_overlay_fdt_apply(blob, len, id, NULL);
	kfree(blob);
	return err ?: len;
}

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	return apply_overlay(buf, len, file->private_data);
}

static int overlay_release(struct inode *inode, struct file *file)
{
	WARN_ON(of_overlay_remove(file->private_data));
	kfree(file->private_data);
	return 0;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.open = overlay_open,
	.write = overlay_write,
	.release = overlay_release,
};

static ssize_t push_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	ssize_t result = -ENOSPC;

	if (depth < ARRAY_SIZE(stack))
		result = apply_overlay(buf, len, &stack[depth]);
	if (result > 0)
		depth++;
	return result;
}

static ssize_t pop_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	return depth ? of_overlay_remove(&stack[--depth]) ?: len : -ENOENT;
}

static const struct file_operations push_fops = { .owner = THIS_MODULE, .write = push_write };
static const struct file_operations pop_fops = { .owner = THIS_MODULE, .write = pop_write };

static int idle_us_get(void *data, u64 *us)
{
	*us = get_cpu_idle_time_us(0, NULL);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(idle_us_fops, idle_us_get, NULL, "%llu\n");

static int __init testbed_init(void)
{
	testbed_dir = debugfs_create_dir("lcd44780-testbed", NULL);
	debugfs_create_file("overlay", 0200, testbed_dir, NULL, &overlay_fops);
	debugfs_create_file("push", 0200, testbed_dir, NULL, &push_fops);
	debugfs_create_file("pop", 0200, testbed_dir, NULL, &pop_fops);
	debugfs_create_file_unsafe("idle_us", 0400, testbed_dir, NULL, &idle_us_fops);
	return 0;
}
module_init(testbed_init);

static void __exit testbed_exit(void)
{
	debugfs_remove(testbed_dir);
}
module_exit(testbed_exit);

MODULE_DESCRIPTION("Run-time overlays and idle time for the lcd44780 tests");
MODULE_LICENSE("GPL");
