/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A row of a time-domain allocation table, decoded. */
#ifndef NR_TDRA_SPEC_ROW_H
#define NR_TDRA_SPEC_ROW_H

#include "core/spec/grid.h"

#define TDRA_DEFAULT_ROWS 16
#define TDRA_PDSCH_LAYERS 8
#define TDRA_PUSCH_LAYERS 4
#define TDRA_MAX_SLOTS 32 /* of one PDSCH or PUSCH */

/* How a row gives S and L. */
enum tdra_form {
	TDRA_FORM_SLIV,
	TDRA_FORM_SYMBOLS, /* startSymbol and length */
	TDRA_FORM_BAD_SLIV, /* .start holds it */
	TDRA_FORM_NONE, /* reserved, or not what the repetition type reads */
};

/* One PDSCH or PUSCH of a row. The first four bytes go to its occasions as they are. */
struct tdra_row {
	u8 start;
	u8 length;
	u8 mapping;
	u8 k;
	u16 mask;
	u8 repetitions : 6;
	u8 occ_shift : 2;
	u8 form : 2;
	u8 tboms_shift : 2;
	u8 starred : 1; /* NR_TDRA_WARN_SIB1_ROW */
	u8 own_k2 : 1; /* has extendedK2 */
	u8 more : 1; /* another entry follows */
	u8 usable : 1; /* the whole row passed tdra_check_row(); in its first entry */
};

/* A table holds the first entries of its @rows rows, then the second ones, and so on. */
static inline const struct tdra_row *tdra_next_entry(const struct tdra_row *entry,
						     unsigned int rows)
{
	return entry->more ? entry + rows : NULL;
}

static inline bool tdra_list_is_default(unsigned int list)
{
	return list <= NR_TDRA_LIST_PDSCH_DEFAULT_C || list == NR_TDRA_LIST_PUSCH_DEFAULT_A;
}

static inline bool tdra_list_is_multi(unsigned int list)
{
	return list == NR_TDRA_LIST_PDSCH_MULTI || list == NR_TDRA_LIST_PUSCH_MULTI ||
	       list == NR_TDRA_LIST_PDSCH_MULTI_DCI_1_3 || list == NR_TDRA_LIST_PUSCH_MULTI_DCI_0_3;
}

static inline bool tdra_list_is_uplink(unsigned int list)
{
	return list >= NR_TDRA_LIST_PUSCH_DEFAULT_A &&
	       (list < NR_TDRA_LIST_PDSCH_MCCH || list > NR_TDRA_LIST_PDSCH_MULTI_DCI_1_3);
}

#endif
