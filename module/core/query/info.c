// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The features and limits of the core. */

#include "core/query/info.h"

void tdra_info(struct nr_tdra_info *info)
{
	*info = (struct nr_tdra_info){
		.features = NR_TDRA_FEATURE_REL15 | NR_TDRA_FEATURE_REL16 | NR_TDRA_FEATURE_REL17 |
			    NR_TDRA_FEATURE_TIMES | NR_TDRA_FEATURE_TIMELINE | NR_TDRA_FEATURE_FIT |
			    NR_TDRA_FEATURE_NEXT_SLOT | NR_TDRA_FEATURE_MBS | NR_TDRA_FEATURE_MSGA |
			    NR_TDRA_FEATURE_SLOT_FORMATS | NR_TDRA_FEATURE_CORESET0 |
			    NR_TDRA_FEATURE_SHARED_SSB | NR_TDRA_FEATURE_CG_CANDIDATES |
			    NR_TDRA_FEATURE_CSI_FIRST_ONLY | NR_TDRA_FEATURE_REL18 |
			    NR_TDRA_FEATURE_REL19 | NR_TDRA_FEATURE_CARRIER |
			    NR_TDRA_FEATURE_PUCCH | NR_TDRA_FEATURE_CLOCK,
		.max_contexts = NR_TDRA_MAX_CONTEXTS,
		.max_grants = NR_TDRA_MAX_GRANTS,
		.max_items = NR_TDRA_MAX_ITEMS,
		.max_occasions = NR_TDRA_MAX_OCCASIONS,
		.max_sample_rate = NR_TDRA_MAX_SAMPLE_RATE,
		.config_size = sizeof(struct nr_tdra_config),
		.grant_size = sizeof(struct nr_tdra_grant),
	};
}
