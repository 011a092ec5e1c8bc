/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The little that the core takes from the kernel, or from the library's stand-ins. */
#ifndef NR_TDRA_CORE_PORT_H
#define NR_TDRA_CORE_PORT_H

#ifdef __KERNEL__
#include <linux/bitops.h>
#include <linux/build_bug.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/nospec.h>
#include <linux/string.h>
#define TDRA_LOCAL
#else
#include <kernel_compat.h>
#endif

#include <linux/nr_tdra.h>

/* An element by an index that came from a caller. It has been checked; this stops speculation. */
#define TDRA_AT(array, index) ((array)[array_index_nospec((size_t)(index), ARRAY_SIZE(array))])

/* Eight bytes as one word, so that one test covers several fields. */
static inline u64 tdra_word(const void *bytes)
{
	u64 word;

	memcpy(&word, bytes, sizeof(word));
	return word;
}

#endif
