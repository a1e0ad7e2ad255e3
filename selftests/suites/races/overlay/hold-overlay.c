// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mainline gives user space no way to apply an overlay. One that is written to
 * /dev/hold-overlay stays applied until that file is closed.
 */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static int hold_open(struct inode *inode, struct file *file)
{
	file->private_data = kzalloc(sizeof(int), GFP_KERNEL);

	return file->private_data ? 0 : -ENOMEM;
}

static ssize_t hold_write(struct file *file, const char __user *data, size_t size, loff_t *offset)
{
	int *id = file->private_data;
	void *blob;
	int error;

	if (*id)
		return -EBUSY;

	blob = memdup_user(data, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	error = of_overlay_fdt_apply(blob, size, id, NULL);
	kfree(blob);

	return error ?: size;
}

static int hold_release(struct inode *inode, struct file *file)
{
	WARN_ON(of_overlay_remove(file->private_data));
	kfree(file->private_data);

	return 0;
}

static const struct file_operations hold_fops = {
	.owner = THIS_MODULE,
	.open = hold_open,
	.write = hold_write,
	.release = hold_release,
};

static struct miscdevice hold_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "hold-overlay",
	.fops = &hold_fops,
};
module_misc_device(hold_device);

MODULE_DESCRIPTION("Applies a device tree overlay for as long as a file is open");
MODULE_LICENSE("GPL");
