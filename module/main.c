// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Loading and unloading. */

#include <linux/module.h>

#include "device.h"
#include "version.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* Open files pin the module, and so does every module that imports its symbols. */
module_misc_device(nr_tdra_device);

MODULE_DESCRIPTION("5G NR time-domain resource allocation (3GPP TS 38.214)");
MODULE_LICENSE("Dual MIT/GPL");
MODULE_VERSION(NR_TDRA_VERSION);
