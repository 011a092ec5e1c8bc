/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* /dev/nr_tdra */
#ifndef NR_TDRA_MODULE_DEVICE_H
#define NR_TDRA_MODULE_DEVICE_H

#include <linux/miscdevice.h>
#include <linux/uaccess.h>

#include "contexts.h"

extern struct miscdevice nr_tdra_device;

/* Reads a structure that grows. The size of today's is by far the usual one. */
static __always_inline int read_struct(void *to, size_t size, const void __user *from,
				       size_t user_size)
{
	if (likely(user_size == size))
		return copy_from_user(to, from, size) ? -EFAULT : 0;
	return copy_struct_from_user(to, size, from, user_size);
}

/* Reads an ioctl's argument, whose first release ended with the member @last. */
#define read_arg(to, last, cmd, from)                                        \
	(tdra_check_size(_IOC_SIZE(cmd), offsetofend(typeof(*(to)), last)) ?: \
		 read_struct(to, sizeof(*(to)), from, _IOC_SIZE(cmd)))

long ioctl_resolve(struct nr_tdra_contexts *set, unsigned int cmd,
		   struct nr_tdra_batch __user *user);

#endif
