/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Numbers, enumerated values and bit strings, and what is wrong with a node. */
#ifndef NR_TDRA_FORM_VALUES_H
#define NR_TDRA_FORM_VALUES_H

#include "rrc/form/schema.h"
#include "rrc/read/source.h"
#include "util/report.h"

struct extractor {
	const struct source *source;
	bool strict; /* the short form, in which an unknown key is an error */
	json_t *notes;
};

/* fail() with the node's place and name. */
__printf(3, 4) int fail_at(const struct extractor *x, const struct node *node, const char *fmt,
			   ...);

/* A value of any type but group and list, or NULL after fail(). */
json_t *extract_value(const struct extractor *x, const struct key *key, const struct node *node);
bool has_bits(const struct node *node, unsigned int count, char *bits);

#endif
