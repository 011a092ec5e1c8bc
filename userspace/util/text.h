/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Text that is gathered piece by piece, or copied. */
#ifndef NR_TDRA_UTIL_TEXT_H
#define NR_TDRA_UTIL_TEXT_H

#include <assert.h>
#include <stddef.h>

struct text {
	char *bytes; /* ends with a NUL; the owner frees it */
	size_t length, size;
};

void text_add(struct text *text, const char *bytes, size_t length);

/* Copies a string, cut to fit. The two may overlap. */
void copy_text(char *to, size_t size, const char *from);

/* The same into an array. */
#define set_text(array, from)                                                                    \
	do {                                                                                     \
		static_assert(!__builtin_types_compatible_p(typeof(array), char *), "no array"); \
		copy_text(array, sizeof(array), from);                                           \
	} while (0)

#endif
