/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* /dev/nr_tdra */
#ifndef NR_TDRA_MODULE_DEVICE_H
#define NR_TDRA_MODULE_DEVICE_H

#include <linux/miscdevice.h>

extern struct miscdevice nr_tdra_device;

#endif
