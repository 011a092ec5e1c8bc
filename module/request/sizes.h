/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Structures that grow from one release to the next. */
#ifndef NR_TDRA_REQUEST_SIZES_H
#define NR_TDRA_REQUEST_SIZES_H

#include "request/engine.h"

/* Where the first release of a structure that grows ended. Every later release accepts that. */
#define TDRA_FIRST_SIZE(type, last) offsetofend(struct nr_tdra_##type, last)
#define TDRA_FIRST_CONFIG_SIZE TDRA_FIRST_SIZE(config, cg)
#define TDRA_FIRST_GRANT_SIZE TDRA_FIRST_SIZE(grant, config_index)
#define TDRA_FIRST_TIMELINE_SIZE TDRA_FIRST_SIZE(timeline, ack_margin)

static inline int tdra_check_size(size_t size, size_t first_size)
{
	if (size < first_size)
		return -EINVAL;
	return size > NR_TDRA_MAX_STRUCT_SIZE ? -E2BIG : 0;
}

/* Reads a structure that grows. */
static inline int tdra_read_struct(void *to, size_t size, const void __user *from,
				   size_t their_size, size_t first_size)
{
	return tdra_check_size(their_size, first_size) ?:
		       copy_struct_from_user(to, size, from, their_size);
}

#endif
