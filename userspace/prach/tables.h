/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The PRACH configurations of TS 38.211 6.3.3.2. */
#ifndef NR_TDRA_PRACH_TABLES_H
#define NR_TDRA_PRACH_TABLES_H

#include "rrc/rrc.h"

/* The long formats come first. */
enum prach_format {
	PRACH_0,
	PRACH_1,
	PRACH_2,
	PRACH_3,
	PRACH_A1,
	PRACH_A2,
	PRACH_A3,
	PRACH_B1,
	PRACH_B4,
	PRACH_C0,
	PRACH_C2,
	PRACH_A1_B1,
	PRACH_A2_B2,
	PRACH_A3_B3,
};

struct prach_row {
	enum prach_format format;
	unsigned int x, y; /* a frame counts if the mask y has bit SFN mod x */
	uint64_t subframes; /* as a mask; in FR2, slots of 60 kHz */
	unsigned int start; /* symbol */
	unsigned int slots; /* PRACH slots in each of those */
	unsigned int occasions; /* in a PRACH slot */
};

struct prach_table {
	const char *name;
	const struct prach_row *rows;
	int count;
};

extern const struct prach_table prach_paired, prach_unpaired, prach_fr2;

/* @mu is the preamble's spacing, or ANY. */
const struct prach_table *prach_table_of(const struct nr_tdra_config *config, int mu);
/* NULL if the table has no such index. */
const struct prach_row *prach_row(const struct prach_table *table, int index);
const char *prach_format_name(const struct prach_row *row);
/* The symbols of this spacing that one occasion touches. A short format has that spacing. */
unsigned int prach_symbols(const struct prach_row *row, unsigned int mu);

static inline bool prach_is_long(const struct prach_row *row)
{
	return row->format <= PRACH_3;
}

/* The spacing of a short preamble is by default that of the UL BWP. */
static inline int preamble_mu(const struct nr_tdra_config *config, const struct prach_config *prach)
{
	return prach->mu == ANY ? config->ul_mu : prach->mu;
}

#endif
