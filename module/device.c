// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The character device and its ioctls; batch.c has the one that resolves. */

#include <linux/file.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "device.h"
#include "user.h"

/* Writes an ioctl's argument back, then returns @status. */
static long answer(unsigned int cmd, void __user *to, const void *from, size_t size, long status)
{
	return copy_to_user(to, from, min_t(size_t, size, _IOC_SIZE(cmd))) ? -EFAULT : status;
}

static noinline long ioctl_info(unsigned int cmd, void __user *user)
{
	size_t size = _IOC_SIZE(cmd);
	struct nr_tdra_info info;
	int err;

	err = tdra_check_size(size, offsetofend(struct nr_tdra_info, reserved));
	if (err)
		return err;
	if (size > sizeof(info) && clear_user(user + sizeof(info), size - sizeof(info)))
		return -EFAULT;
	tdra_info(&info);
	return answer(cmd, user, &info, sizeof(info), 0);
}

static noinline long ioctl_set_context(struct nr_tdra_contexts *set, unsigned int cmd,
				       void __user *user)
{
	struct nr_tdra_set_context arg;
	struct nr_tdra_config config;
	struct nr_tdra_item *items;
	long err;

	err = read_arg(&arg, refusal, cmd, user) ?: tdra_check_set(&arg);
	if (err)
		return err;
	err = read_struct(&config, sizeof(config), u64_to_user_ptr(arg.config), arg.config_size,
			  TDRA_CONFIG_SIZE_V1);
	if (err)
		return err;

	items = kvmalloc_array(arg.n_items, sizeof(*items), GFP_CALLER);
	if (!items)
		return -ENOMEM;
	if (copy_from_user(items, u64_to_user_ptr(arg.items), arg.n_items * sizeof(*items)))
		err = -EFAULT;
	else
		err = nr_tdra_configure(set, arg.context, &config, items, arg.n_items,
					&arg.refusal);
	kvfree(items);

	/* Success writes nothing, so no error can follow a change. */
	return err == -EINVAL ? answer(cmd, user, &arg, sizeof(arg), err) : err;
}

static noinline long ioctl_delete_context(struct nr_tdra_contexts *set, unsigned int cmd,
					  void __user *user)
{
	struct nr_tdra_delete_context arg;
	int err = read_arg(&arg, flags, cmd, user);

	if (err)
		return err;
	return arg.flags ? -EINVAL : nr_tdra_delete(set, arg.context);
}

static noinline long ioctl_table(struct nr_tdra_contexts *set, unsigned int cmd, void __user *user)
{
	struct nr_tdra_entry *entries;
	struct nr_tdra_table arg;
	long err;

	err = read_arg(&arg, refusal, cmd, user);
	if (err)
		return err;
	entries = kvmalloc_array(min_t(u32, arg.room, NR_TDRA_MAX_ROWS * NR_TDRA_MAX_ENTRIES),
				 sizeof(*entries), GFP_CALLER);
	if (!entries)
		return -ENOMEM;
	err = nr_tdra_read_table(set, &arg, entries);
	if (!err &&
	    copy_to_user(u64_to_user_ptr(arg.entries), entries, arg.needed * sizeof(*entries)))
		err = -EFAULT;
	kvfree(entries);
	return answer(cmd, user, &arg, sizeof(arg), err);
}

static noinline long ioctl_slot(struct nr_tdra_contexts *set, unsigned int cmd, void __user *user)
{
	struct nr_tdra_slot arg;
	int err = read_arg(&arg, reserved, cmd, user) ?: nr_tdra_read_slot(set, &arg);

	return err ?: answer(cmd, user, &arg, sizeof(arg), 0);
}

static noinline long ioctl_split(struct nr_tdra_contexts *set, unsigned int cmd, void __user *user)
{
	struct nr_tdra_split arg;
	int err = read_arg(&arg, refusal, cmd, user);

	return err ?: answer(cmd, user, &arg, sizeof(arg), nr_tdra_split_prbs(set, &arg));
}

/* Each handler has its own stack frame, so that a batch does not pay for the others'. */
static long device_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct nr_tdra_contexts *set = file->private_data;
	void __user *user = (void __user *)arg;

	if (likely(TDRA_ANY_SIZE(cmd) == TDRA_ANY_SIZE(NR_TDRA_IOC_RESOLVE)))
		return ioctl_resolve(set, cmd, user);
	switch (TDRA_ANY_SIZE(cmd)) {
	case TDRA_ANY_SIZE(NR_TDRA_IOC_INFO):
		return ioctl_info(cmd, user);
	case TDRA_ANY_SIZE(NR_TDRA_IOC_SET_CONTEXT):
		return ioctl_set_context(set, cmd, user);
	case TDRA_ANY_SIZE(NR_TDRA_IOC_DELETE_CONTEXT):
		return ioctl_delete_context(set, cmd, user);
	case TDRA_ANY_SIZE(NR_TDRA_IOC_TABLE):
		return ioctl_table(set, cmd, user);
	case TDRA_ANY_SIZE(NR_TDRA_IOC_SLOT):
		return ioctl_slot(set, cmd, user);
	case TDRA_ANY_SIZE(NR_TDRA_IOC_SPLIT):
		return ioctl_split(set, cmd, user);
	default:
		return -ENOTTY;
	}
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

	seq_printf(m, "nr_tdra-contexts:\t%u\n", READ_ONCE(set->count));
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
