/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Moving the ABI's structures to and from userspace. Each is a whole number of words. */
#ifndef NR_TDRA_MODULE_USER_H
#define NR_TDRA_MODULE_USER_H

#include <linux/fault-inject-usercopy.h>
#include <linux/uaccess.h>

#include "core/core.h"

/*
 * For structures this small, the calls and the checks of a hardened
 * copy_from_user() cost more than resolving a grant does. With a constant @size
 * these compile to a few moves an element. Fault injection still reaches them.
 */
static __always_inline int read_words(void *to, const void __user *from, size_t size, size_t count)
{
	const unsigned long __user *word = from;
	unsigned long *into = to;
	size_t i;

	might_fault();
	if (should_fail_usercopy() || !user_read_access_begin(from, size * count))
		return -EFAULT;
	for (; count; count--) {
#pragma GCC unroll 8
		for (i = 0; i < size / sizeof(*word); i++)
			unsafe_get_user(into[i], &word[i], fault);
		into += i;
		word += i;
	}
	user_read_access_end();
	return 0;
fault:
	user_read_access_end();
	return -EFAULT;
}

static __always_inline int write_words(void __user *to, const void *from, size_t size, size_t count)
{
	const unsigned long *word = from;
	unsigned long __user *into = to;
	size_t i;

	might_fault();
	if (should_fail_usercopy() || !user_write_access_begin(to, size * count))
		return -EFAULT;
	for (; count; count--) {
#pragma GCC unroll 8
		for (i = 0; i < size / sizeof(*word); i++)
			unsafe_put_user(word[i], &into[i], fault);
		into += i;
		word += i;
	}
	user_write_access_end();
	return 0;
fault:
	user_write_access_end();
	return -EFAULT;
}

/* Reads a structure that grows. Today's size is by far the usual one. */
static __always_inline int read_struct(void *to, size_t size, const void __user *from,
				       size_t user_size, size_t first_release)
{
	BUILD_BUG_ON(size % sizeof(unsigned long));
	if (likely(user_size == size))
		return read_words(to, from, size, 1);
	return tdra_check_size(user_size, first_release) ?:
		       copy_struct_from_user(to, size, from, user_size);
}

/* Reads an ioctl's argument, whose first release ended with the member @last. */
#define read_arg(to, last, cmd, from) \
	read_struct(to, sizeof(*(to)), from, _IOC_SIZE(cmd), offsetofend(typeof(*(to)), last))

#endif
