/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The symbols of DM-RS. */
#ifndef NR_TDRA_SPEC_DMRS_H
#define NR_TDRA_SPEC_DMRS_H

#include "core/spec/grid.h"

enum {
	TDRA_DMRS_TYPE_A_POS2,
	TDRA_DMRS_TYPE_A_POS3,
	TDRA_DMRS_PDSCH_B,
	TDRA_DMRS_PUSCH_B,
	TDRA_DMRS_TABLES
};

/* The columns are enum nr_tdra_dmrs_position, in which 0 is pos2; then double-symbol pos1. */
enum { TDRA_DMRS_POS2, TDRA_DMRS_TWICE = NR_TDRA_DMRS_POS3 + 1, TDRA_DMRS_COLUMNS = 8 };

/* With the spare rows and columns, a cell is found by shifts. */
#define TDRA_DMRS_ROWS 16

/* Masks by ld, or 0 for what is invalid. Every S and L that a row may have is here. */
extern const u16 tdra_dmrs_tables[TDRA_DMRS_TABLES][TDRA_DMRS_ROWS][TDRA_DMRS_COLUMNS] TDRA_LOCAL;

struct tdra_dmrs_column {
	u8 table;
	u8 position;
};

static inline unsigned int tdra_dmrs_table(bool type_b, bool uplink, bool type_a_pos3)
{
	if (type_b)
		return uplink ? TDRA_DMRS_PUSCH_B : TDRA_DMRS_PDSCH_B;
	return type_a_pos3 ? TDRA_DMRS_TYPE_A_POS3 : TDRA_DMRS_TYPE_A_POS2;
}

/* Where one length has no single-symbol DM-RS, none has. Those of mapping type B all do. */
static inline bool tdra_dmrs_column_is_valid(struct tdra_dmrs_column column)
{
	return TDRA_AT(tdra_dmrs_tables[column.table][TDRA_SYMBOLS - 1], column.position);
}

/* The mask in the occasion's slot. @column is that of its mapping type. */
static inline u16 tdra_single_dmrs(struct tdra_dmrs_column column, const struct nr_tdra_occasion *o)
{
	typeof(*tdra_dmrs_tables) *table = &tdra_dmrs_tables[column.table];

	if (o->mapping == NR_TDRA_MAPPING_A)
		return TDRA_AT(TDRA_AT(*table, (size_t)o->start + o->length), column.position);
	return TDRA_AT(TDRA_AT(*table, o->length), column.position) << o->start;
}

u16 tdra_dmrs_beside_lte(const struct nr_tdra_carrier_config *carrier, unsigned int mu,
			 struct tdra_dmrs_column column, const struct nr_tdra_occasion *o);
int tdra_place_dmrs(struct tdra_dmrs_column column, unsigned int symbols, bool hopping,
		    struct nr_tdra_occasion *o, struct nr_tdra_refusal *why);
int tdra_dmrs_mask(const struct nr_tdra_dmrs_shape *shape);

#endif
