/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A configuration while the schema's keys fill it in. */
#ifndef NR_TDRA_FORM_DRAFT_H
#define NR_TDRA_FORM_DRAFT_H

#include "rrc/rrc.h"

#define END_OF_INTS 0xfe

/* The ints are -1 while absent. */
struct draft {
	struct nr_tdra_config config;
	struct built *built;

	int ul_mu, pdcch_mu, ul_extended_cp, ssb_groups;
	int k, extended_k2, sliv, start;
	uint32_t invalid_symbols;
	struct nr_tdra_item item;
	signed char k1[2][NR_TDRA_MAX_K1]; /* END_OF_INTS past the end */
	struct nr_tdra_dmrs dmrs[NR_TDRA_DMRS_PUSCH_B_DCI_0_2 + 1];
	unsigned char has_dmrs[NR_TDRA_DMRS_PUSCH_B_DCI_0_2 + 1];
	/* The SPS-Config or ConfiguredGrantConfig at hand */
	struct periodic {
		struct nr_tdra_period period;
		struct nr_tdra_sps sps;
		struct nr_tdra_cg cg;
		struct type1_grant type1;
		unsigned short slots; /* periodicityExt */
		unsigned char index;
	} periodic;
	unsigned char offsets[3][NR_TDRA_MAX_ROWS]; /* END_OF_INTS past the end */
};

/* Each makes items of what the keys have filled in. Returns 0, or -1 after fail(). */
int add_item(struct draft *draft);
int add_alloc(struct draft *draft);
int add_report(struct draft *draft);
int add_sps(struct draft *draft);
int add_cg(struct draft *draft);
int add_k1_and_dmrs(struct draft *draft);

void set_periodicity(struct draft *draft, const char *name);

#endif
