// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Loading and unloading. */

#include <linux/module.h>

#include "device.h"
#include "version.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

static int __init nr_tdra_init(void)
{
	int err = contexts_init();

	if (err)
		return err;
	err = misc_register(&nr_tdra_device);
	if (err)
		contexts_exit();
	return err;
}

/* Open files pin the module, and so does every module that imports its symbols. */
static void __exit nr_tdra_exit(void)
{
	misc_deregister(&nr_tdra_device);
	contexts_exit();
}

module_init(nr_tdra_init);
module_exit(nr_tdra_exit);

MODULE_DESCRIPTION("5G NR time-domain resource allocation (3GPP TS 38.214)");
MODULE_LICENSE("Dual MIT/GPL");
MODULE_VERSION(NR_TDRA_VERSION);
