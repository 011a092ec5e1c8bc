/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Where a PDSCH may lie against its PDCCH, TS 38.214 5.1.2.1. */
#ifndef NR_TDRA_SPEC_PDCCH_H
#define NR_TDRA_SPEC_PDCCH_H

#include "core/spec/row.h"

#define TDRA_PDCCH_SYMBOLS 3

/*
 * Type A needs a PDCCH of its slot inside symbols 0 to 2, and type B one that
 * starts no later than itself. The PDCCH's @start and @end count from the start
 * of the PDSCH's slot, in any unit of which a symbol of the PDSCH takes @symbol.
 */
static inline bool tdra_pdcch_is_early_enough(const struct tdra_row *row, int start, int end,
					      int symbol)
{
	if (row->mapping == NR_TDRA_MAPPING_A)
		return end <= TDRA_PDCCH_SYMBOLS * symbol;
	return start <= row->start * symbol;
}

/* With referenceOfSLIVDCI-1-2, whether S of this row counts from the PDCCH's first symbol. */
static inline bool tdra_counts_from_pdcch(const struct tdra_row *row)
{
	return !row->k && row->mapping == NR_TDRA_MAPPING_B;
}

#endif
