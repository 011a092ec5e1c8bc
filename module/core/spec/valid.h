/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Whether a row can be used. */
#ifndef NR_TDRA_SPEC_VALID_H
#define NR_TDRA_SPEC_VALID_H

#include "core/spec/row.h"

/* What the rows of a table are read in. */
struct tdra_setting {
	struct nr_tdra_numerology numerology;
	u8 list;
	u8 rows;
	u8 rules;
	u8 dmrs_symbol; /* of mapping type A */
	bool uplink;
	bool type_b; /* PUSCH repetition type B */
};

int tdra_check_row(const struct tdra_setting *in, const struct tdra_row *rows, unsigned int m,
		   struct nr_tdra_refusal *why);

#endif
