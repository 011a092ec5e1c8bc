/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The library's vocabulary. */
#ifndef NR_TDRA_LIB_WORDS_H
#define NR_TDRA_LIB_WORDS_H

#include <stdbool.h>

#include "nrtdra.h"

struct reason {
	const char *name;
	const char *message; /* describe.c lists its {placeholders} */
};

/* A field's name in TS 38.331 or the tool, and how its values are spelt. */
struct field {
	unsigned char source;
	unsigned short offset;
	bool is_switch; /* its value would tell a reader nothing */
	const char *name;
	enum nrtdra_names names; /* NRTDRA_REASON for numbers */
	const char *values; /* where they are no simple range */
};

/* Both return NULL for what they do not know. */
const struct reason *find_reason(unsigned int reason);
const struct field *find_field(const struct nr_tdra_refusal *why);

#endif
