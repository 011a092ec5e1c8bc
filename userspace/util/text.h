/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Text that is gathered piece by piece. */
#ifndef NR_TDRA_UTIL_TEXT_H
#define NR_TDRA_UTIL_TEXT_H

#include <stddef.h>

struct text {
	char *bytes; /* ends with a NUL; the owner frees it */
	size_t length, size;
};

void text_add(struct text *text, const char *bytes, size_t length);

#endif
