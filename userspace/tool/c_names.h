/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* How C spells the fields of a configuration and their values. */
#ifndef NR_TDRA_TOOL_C_NAMES_H
#define NR_TDRA_TOOL_C_NAMES_H

#include <stdbool.h>
#include <stddef.h>

/* Each of these arrays ends with an element that has no text. */
struct name {
	unsigned int value;
	const char *text;
};

struct c_field {
	const char *text;
	size_t at, size;
	bool is_signed;
	const struct name *names, *flags; /* of its values or its bits, if it has either */
};

struct c_list {
	const char *text;
	const struct c_field *fields; /* of its items */
};

extern const struct c_field c_config[];
extern const struct name c_dmrs_uses[];
/* By enum nr_tdra_list. The default tables have no items, and no entry. */
extern const struct c_list c_lists[];

#endif
