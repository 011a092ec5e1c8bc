/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The core reads a timeline's slot formats through its pointer, so a user's never gets there. */
#ifndef NR_TDRA_REQUEST_SLOT_FORMATS_H
#define NR_TDRA_REQUEST_SLOT_FORMATS_H

#include "request/engine.h"

struct tdra_format_buffer {
	u16 formats[NR_TDRA_MAX_SLOT_FORMATS];
};

/*
 * Copies them into @buffer and points @timeline there. It must get the caller's
 * pointer back before it is written out. The core refuses too many, or a NULL.
 */
static inline int tdra_copy_slot_formats(struct nr_tdra_timeline *timeline,
					 struct tdra_format_buffer *buffer)
{
	size_t count = min_t(size_t, timeline->n_slot_formats, ARRAY_SIZE(buffer->formats));
	const void __user *from = u64_to_user_ptr(timeline->slot_formats);

	timeline->slot_formats = from ? (unsigned long)buffer->formats : 0;
	if (from && copy_from_user(buffer->formats, from, count * sizeof(*buffer->formats)))
		return -EFAULT;
	return 0;
}

#endif
