// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The values of K1, TS 38.213 9.2.3 and 8.2A. */

#include "core/spec/k1.h"

/* Those of DCI 1_0 and of a successRAR, by the spacing of the PUCCH. */
const s8 *tdra_default_k1(unsigned int mu)
{
	static const s8 values[][NR_TDRA_MAX_K1] = {
		{ 1, 2, 3, 4, 5, 6, 7, 8 },
		{ 7, 8, 12, 16, 20, 24, 28, 32 }, /* 480 kHz */
		{ 13, 16, 24, 32, 40, 48, 56, 64 }, /* 960 kHz */
	};

	return values[(mu >= 5) + (mu >= 6)];
}

/* TS 38.331 6.3.2: the first rule set whose lists can hold these NR_TDRA_MAX_K1 values. */
enum nr_tdra_rules tdra_k1_rules(const s8 *values)
{
	enum nr_tdra_rules rules = NR_TDRA_RULES_REL15_DRAFT;
	unsigned int i;

	for (i = 0; i < NR_TDRA_MAX_K1; i++) {
		if (values[i] > 15)
			return NR_TDRA_RULES_REL17;
		if (values[i] == NR_TDRA_NO_K1)
			rules = NR_TDRA_RULES_REL16;
	}
	return rules;
}
