/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* /dev/nr_tdra */
#ifndef NR_TDRA_MODULE_DEVICE_H
#define NR_TDRA_MODULE_DEVICE_H

#include <linux/miscdevice.h>

#include "contexts.h"

extern struct miscdevice nr_tdra_device;

long ioctl_resolve(struct nr_tdra_contexts *set, unsigned int cmd,
		   struct nr_tdra_batch __user *user);

#endif
