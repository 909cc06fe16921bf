// SPDX-License-Identifier: GPL-2.0-only
/*
 * Unbinds devices from a kernel worker, as a USB hub does, and so even while user space is
 * frozen or the system is going down. In debugfs, write "DEVICE MICROSECONDS" to
 * lcd44780-unplugger to have that done after a delay; opening it to read waits for them all.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

struct unplugging {
	struct work_struct work;
	struct device *dev;
	unsigned int delay_us;
};

static struct workqueue_struct *unplugger_queue;
static struct dentry *unplugger_file;

static void unplug(struct work_struct *work)
{
	struct unplugging *unplugging = container_of(work, struct unplugging, work);

	usleep_range(unplugging->delay_us, unplugging->delay_us + 1);
	device_release_driver(unplugging->dev);
	put_device(unplugging->dev);
	kfree(unplugging);
}

static int unplugger_open(struct inode *inode, struct file *file)
{
	if (file->f_mode & FMODE_READ)
		flush_workqueue(unplugger_queue);
	return 0;
}

static ssize_t unplugger_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	struct unplugging *unplugging;
	char line[64] = "", name[32];
	unsigned int delay_us;
	struct device *dev;

	if (simple_write_to_buffer(line, sizeof(line) - 1, &(loff_t){ 0 }, buf, len) != len ||
	    sscanf(line, "%31s %u", name, &delay_us) != 2)
		return -EINVAL;

	dev = bus_find_device_by_name(&platform_bus_type, NULL, name) ?:
	      bus_find_device_by_name(&i2c_bus_type, NULL, name);
	if (!dev)
		return -ENODEV;

	unplugging = kzalloc(sizeof(*unplugging), GFP_KERNEL);
	if (!unplugging) {
		put_device(dev);
		return -ENOMEM;
	}

	INIT_WORK(&unplugging->work, unplug);
	unplugging->dev = dev;
	unplugging->delay_us = delay_us;
	queue_work(unplugger_queue, &unplugging->work);
	return len;
}

static const struct file_operations unplugger_fops = {
	.owner = THIS_MODULE,
	.open = unplugger_open,
	.write = unplugger_write,
};

/*
 * Linux deadlocks by itself if device_shutdown() takes a reference to an I2C adapter that is
 * being removed: it waits for the parent's lock, under which i2c_del_adapter() waits for that
 * reference. An adapter has nothing to shut down, so they are all taken off that list.
 */
static int hide_adapter(struct device *dev, void *unused)
{
	if (i2c_verify_adapter(dev)) {
		spin_lock(&dev->kobj.kset->list_lock);
		list_del_init(&dev->kobj.entry);
		spin_unlock(&dev->kobj.kset->list_lock);
	}
	return 0;
}

static int before_reboot(struct notifier_block *notifier, unsigned long action, void *unused)
{
	return i2c_for_each_dev(NULL, hide_adapter);
}

static struct notifier_block reboot_notifier = { .notifier_call = before_reboot };

static int __init unplugger_init(void)
{
	unplugger_queue = alloc_workqueue("lcd44780-unplugger", WQ_UNBOUND, 0);
	if (!unplugger_queue)
		return -ENOMEM;

	unplugger_file = debugfs_create_file("lcd44780-unplugger", 0600, NULL, NULL,
					     &unplugger_fops);
	return register_reboot_notifier(&reboot_notifier);
}
module_init(unplugger_init);

static void __exit unplugger_exit(void)
{
	unregister_reboot_notifier(&reboot_notifier);
	debugfs_remove(unplugger_file);
	destroy_workqueue(unplugger_queue);
}
module_exit(unplugger_exit);

MODULE_DESCRIPTION("Timed unbinding for the lcd44780 tests");
MODULE_LICENSE("GPL");
