/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What holds for every answer, whatever the configuration. A breach aborts. */
#ifndef NR_TDRA_SUPPORT_PROPERTIES_H
#define NR_TDRA_SUPPORT_PROPERTIES_H

#include <nrtdra.h>
#include <stdbool.h>

#include "support/random.h"

struct answer {
	struct nr_tdra_result result;
	struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
	struct nr_tdra_time times[NR_TDRA_MAX_OCCASIONS];
};

/* Makes @cell context 0 of an engine, and compiles it without a handle too. */
int set_cell(struct nrtdra *engine, struct cell *cell, struct nr_tdra_refusal *why);
/* Resolves a grant of context 0, whose configuration is @cell, and checks the answer. */
void check_grant(struct nrtdra *engine, const struct cell *cell, const struct nr_tdra_grant *grant,
		 struct answer *answer);
bool touches(const struct cell *cell, struct nr_tdra_numerology n, const struct nr_tdra_occasion *o,
	     const char *letters);
bool are_equal(const struct answer *a, const struct answer *b);
void check_refusal(const struct nr_tdra_refusal *why);
void check_refusal_in(const struct cell *cell, const struct nr_tdra_refusal *why);
const struct cell *pucch_cell_of(const struct cell *cell, struct nr_tdra_numerology *n);

#endif
