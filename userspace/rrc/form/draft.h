/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A configuration while the schema's keys fill it in. */
#ifndef NR_TDRA_FORM_DRAFT_H
#define NR_TDRA_FORM_DRAFT_H

#include "rrc/rrc.h"

#define END_OF_INTS 0xfe
#define DMRS_USES (NR_TDRA_DMRS_PDSCH_B_DCI_4_2 + 1)
#define MAX_SET_BWPS 16 /* indexes in an entry of a tdra-FieldIndexList */

/* The ints are -1 while absent. */
struct draft {
	struct nr_tdra_config config;
	struct built *built;

	int ul_mu, pdcch_mu, ul_extended_cp, ssb_groups;
	int k, extended_k2, sliv, start;
	uint32_t invalid_symbols;
	struct nr_tdra_item item;
	signed char k1[2][NR_TDRA_MAX_K1]; /* END_OF_INTS past the end */
	struct nr_tdra_dmrs dmrs[DMRS_USES];
	unsigned char has_dmrs[DMRS_USES];
	/* The SPS-Config or ConfiguredGrantConfig at hand */
	struct periodic {
		struct nr_tdra_period period;
		struct nr_tdra_sps sps;
		struct nr_tdra_cg cg;
		struct nr_tdra_cg_options options;
		struct type1_grant type1;
		unsigned short slots; /* periodicityExt */
		unsigned short candidate_slots;
		unsigned char index;
	} periodic;
	unsigned char offsets[3][NR_TDRA_MAX_ROWS]; /* END_OF_INTS past the end */
	/* What few cells have */
	struct {
		int start_slot, end_slot, start_symbol, end_symbol;
	} sbfd[2];
	struct {
		int band, spacing, k_ssb, coreset0, search_space0;
	} mib;
	struct prach_config prach, msga_prach;
	int field_position[2];
	const json_t *field_indexes[2];
	struct nr_tdra_msga msga;
	struct nr_tdra_cell_dtx cell_dtx;
	struct nr_tdra_sfi sfi;
	unsigned char msga_group, cell_dtx_activated, has_mtch[2];
};

static inline bool has_type_b(const struct nr_tdra_config *c)
{
	return c->pusch.type_b[0] || c->pusch.type_b[1];
}

/* Each makes items of what the keys have filled in. Returns 0, or -1 after fail(). */
int add_item(struct draft *draft);
int add_this(struct draft *draft, struct nr_tdra_item item);
int add_alloc(struct draft *draft);
int add_report(struct draft *draft);
int add_sps(struct draft *draft);
int add_cg(struct draft *draft);
int add_multicast_sps(struct draft *draft);
int add_k1_and_dmrs(struct draft *draft);

void set_periodicity(struct draft *draft, const char *name);

/* extras.c */
void start_extras(struct draft *draft);
int add_msga(struct draft *draft);
int add_cell_dtx(struct draft *draft);
int add_sfi(struct draft *draft);
/* Those that several keys fill in, once the configuration itself is complete. */
int add_extras(struct draft *draft);
void set_on_duration(struct draft *draft, const char *name);
void set_crs_ports(struct draft *draft, const char *name);
void set_cycle(struct draft *draft, const char *name);

#endif
