/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A timeline's slot formats, copied from its caller. The core never sees the caller's pointer. */
#ifndef NR_TDRA_REQUEST_SLOT_FORMATS_H
#define NR_TDRA_REQUEST_SLOT_FORMATS_H

#include "request/engine.h"

struct tdra_formats {
	const u16 *copy; /* .buffer, or NULL if nothing was copied */
	u16 buffer[NR_TDRA_MAX_SLOT_FORMATS];
};

/* Copies nothing for a timeline that the core will refuse without reading its formats. */
static inline int tdra_copy_formats(struct tdra_formats *to,
				    const struct nr_tdra_timeline *timeline)
{
	size_t count = timeline->n_slot_formats;

	to->copy = NULL;
	if (!(timeline->ask & NR_TDRA_ASK_SLOT_FORMATS) || !count ||
	    count > ARRAY_SIZE(to->buffer) || !timeline->slot_formats)
		return 0;
	if (copy_from_user(to->buffer, u64_to_user_ptr(timeline->slot_formats),
			   count * sizeof(*to->buffer)))
		return -EFAULT;
	to->copy = to->buffer;
	return 0;
}

#endif
