/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* NR_TDRA_IOC_RESOLVE, for both engines. */
#ifndef NR_TDRA_REQUEST_BATCH_H
#define NR_TDRA_REQUEST_BATCH_H

#include "request/sizes.h"

int tdra_run_batch(struct nr_tdra_contexts *set, struct nr_tdra_batch __user *user, size_t size);

#endif
