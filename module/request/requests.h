/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The ioctl requests, for both engines. */
#ifndef NR_TDRA_REQUEST_REQUESTS_H
#define NR_TDRA_REQUEST_REQUESTS_H

#include "request/sizes.h"

int tdra_ask(const struct tdra_tables *t, unsigned int number, void *user, size_t size);
int tdra_request(struct nr_tdra_contexts *set, unsigned int number, void __user *user);

#endif
