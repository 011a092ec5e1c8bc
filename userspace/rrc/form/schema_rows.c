// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The keys of a row of allocations, and of a DM-RS configuration. */

#include "rrc/form/keys.h"

/* clang-format off */
const struct key pdsch_row[] = {
	BYTE(S, "k0", TO(k)),
	ENUM(A, "mappingType", MAPPINGS, TO(item.alloc.mapping), MANDATORY),
	BYTE(A, "startSymbolAndLength", TO(sliv), MANDATORY),
	ENUM(R, "repetitionNumber-r16", "n2=2 n3=3 n4=4 n5=5 n6=6 n7=7 n8=8 n16=16",
	     TO(item.alloc.repetitions)),
	END
};

const struct key multi_pdsch_row[] = {
	LIST(A, "pdsch-TDRA-List-r17", pdsch_row, .done = add_alloc, MANDATORY),
	END
};

const struct key pusch_row[] = {
	BYTE(S, "k2", TO(k)),
	ENUM(A, "mappingType", MAPPINGS, TO(item.alloc.mapping), MANDATORY),
	BYTE(A, "startSymbolAndLength", TO(sliv), MANDATORY),
	END
};

static const struct key pusch_allocation[] = {
	ENUM(R, "mappingType-r16", MAPPINGS, TO(item.alloc.mapping)),
	BYTE(R, "startSymbolAndLength-r16", TO(sliv)),
	BYTE(R, "startSymbol-r16", TO(start)),
	INT(R, "length-r16", 1, 14, TO(item.alloc.length)),
	ENUM(R, "numberOfRepetitions-r16", REPETITIONS, TO(item.alloc.repetitions)),
	ENUM(R, "numberOfRepetitionsExt-r17", REPETITIONS " n20=20 n24=24 n28=28 n32=32",
	     TO(item.alloc.repetitions)),
	ENUM(R, "numberOfSlotsTBoMS-r17", "n1=1 " FACTORS, TO(item.alloc.tboms_slots)),
	BYTE(R, "extendedK2-r17", TO(extended_k2)),
	ENUM(R, "occ-Length-r19", "n2=2 n4=4", TO(item.alloc.occ_length)),
	END
};

const struct key pusch_row_r16[] = {
	BYTE(S, "k2-r16", TO(k)),
	LIST(A, "puschAllocationList-r16", pusch_allocation, .done = add_alloc, MANDATORY),
	END
};

const struct key dmrs_keys[DMRS_USES][3] = {
	DMRS(dmrs[0]), DMRS(dmrs[1]), DMRS(dmrs[2]), DMRS(dmrs[3]),
	DMRS(dmrs[4]), DMRS(dmrs[5]), DMRS(dmrs[6]), DMRS(dmrs[7]),
	DMRS(dmrs[8]), DMRS(dmrs[9]),
};

/* clang-format on */
