// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The character device. Its ioctls are in request/. */

#include <linux/file.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "device.h"
#include "request/requests.h"

static long device_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	return tdra_request(file->private_data, cmd, (void __user *)arg);
}

static int device_open(struct inode *inode, struct file *file)
{
	struct nr_tdra_contexts *set = nr_tdra_create();

	if (IS_ERR(set))
		return PTR_ERR(set);
	file->private_data = set;
	return nonseekable_open(inode, file);
}

static int device_release(struct inode *inode, struct file *file)
{
	nr_tdra_put(file->private_data);
	return 0;
}

static void device_show_fdinfo(struct seq_file *m, struct file *file)
{
	struct nr_tdra_contexts *set = file->private_data;
	struct nr_tdra_info info;

	tdra_memory(set, &info);
	seq_printf(m, "nr_tdra-contexts:\t%u\n", READ_ONCE(set->count));
	seq_printf(m, "nr_tdra-bytes:\t%llu\n", info.bytes);
	seq_printf(m, "nr_tdra-max-bytes:\t%llu\n", info.max_bytes);
}

static const struct file_operations device_fops = {
	.owner = THIS_MODULE,
	.open = device_open,
	.release = device_release,
	.unlocked_ioctl = device_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.show_fdinfo = device_show_fdinfo,
};

struct miscdevice nr_tdra_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "nr_tdra",
	.fops = &device_fops,
	.mode = 0600,
};

struct nr_tdra_contexts *nr_tdra_fdget(int fd)
{
	struct nr_tdra_contexts *set = ERR_PTR(-EINVAL);
	struct file *file = fget(fd);

	if (!file)
		return ERR_PTR(-EBADF);
	if (file->f_op == &device_fops) {
		set = file->private_data;
		kref_get(&set->ref);
	}
	fput(file);
	return set;
}
EXPORT_SYMBOL_GPL(nr_tdra_fdget);
