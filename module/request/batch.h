/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The builtin engine works in the caller's own arrays, if they have its layout. */
#ifndef NR_TDRA_REQUEST_BATCH_H
#define NR_TDRA_REQUEST_BATCH_H

#include "request/sizes.h"

int tdra_run_batch(struct nr_tdra_contexts *set, void __user *user, size_t size);

#endif
