/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Stand-ins for what module/request takes from the kernel. NULL is the one bad pointer. */
#ifndef NR_TDRA_LIB_UACCESS_COMPAT_H
#define NR_TDRA_LIB_UACCESS_COMPAT_H

#include <stdlib.h>

#include "kernel_compat.h"

#define __user
#define GFP_CALLER 0
#define u64_to_user_ptr(field) ((void *)(uintptr_t)(field))
#define put_user(value, to) (*(to) = (value), 0)
#define cond_resched() ((void)0)
#define fatal_signal_pending(...) false
#define kvzalloc(size, gfp) calloc(1, size)
#define kvfree(memory) free(memory)

static inline void *kvmalloc_array(size_t count, size_t size, int gfp __attribute__((unused)))
{
	return reallocarray(NULL, count ?: 1, size);
}

/* As the kernel's, these three return the bytes that they could not copy. */
static inline size_t copy_from_user(void *to, const void *from, size_t size)
{
	if (!from)
		return size;
	memcpy(to, from, size);
	return 0;
}

static inline size_t copy_to_user(void *to, const void *from, size_t size)
{
	if (!to)
		return size;
	memcpy(to, from, size);
	return 0;
}

static inline size_t clear_user(void *to, size_t size)
{
	if (!to)
		return size;
	memset(to, 0, size);
	return 0;
}

static inline int copy_struct_from_user(void *to, size_t size, const void *from, size_t their_size)
{
	if (!from)
		return -EFAULT;
	if (likely(their_size == size)) {
		memcpy(to, from, size);
		return 0;
	}
	if (their_size > size && memchr_inv((const u8 *)from + size, 0, their_size - size))
		return -E2BIG;
	memset(to, 0, size);
	memcpy(to, from, min(size, their_size));
	return 0;
}

#endif
