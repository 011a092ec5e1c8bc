/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The keys of a grant that code refers to, by their place in the table of grant.c. */
#ifndef NR_TDRA_TOOL_GRANT_KEYS_H
#define NR_TDRA_TOOL_GRANT_KEYS_H

#include "grant.h"

/* From K1_INDEX on the keys are a timeline's, and from TO on those of tdra fit. */
enum {
	DCI,
	SLOT,
	M,
	RNTI,
	SEARCH_SPACE,
	CORESET,
	PRG,
	CONFIG_INDEX,
	NO_PDCCH,
	RECOVERY,
	SRS_RESOURCE_SET,
	MSGA_GROUP,
	CSI_FIRST_ONLY,
	SECOND_PRACH,
	MSG4_REPETITION,
	SIB1_REPETITION,
	SAMPLE_RATE,
	K1_INDEX = GRANT_KEYS - 15,
	PUCCH,
	PUCCH_REPETITIONS,
	HARQ_PROCESS,
	PERIOD,
	MARKS,
	DMRS_ONLY,
	HOPPING,
	SLOT_FORMATS,
	TO = GRANT_KEYS - 4,
	STRICT
};

static inline bool has(const struct request *request, unsigned int key)
{
	return request->given >> key & 1;
}

#endif
