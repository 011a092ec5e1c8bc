// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The keys of broadcast and multicast. */

#include "rrc/form/keys.h"

/* clang-format off */
static const struct key ptm_config[] = {
	ENUM(S, "pdsch-AggregationFactor-r17", FACTORS, TO(item.ptm.aggregation)),
	IGNORED("dataScramblingIdentityPDSCH"), IGNORED("dmrs-ScramblingID0"),
	END
};

/* PDSCH-ConfigBroadcast */
#define BROADCAST(channel) { \
	LIST(A, "pdschConfigList-r17", ptm_config, ROWS(PTM_##channel), .done = add_item), \
	LIST(R, "pdsch-TimeDomainAllocationList-r17", pdsch_row, ROWS(PDSCH_##channel), \
	     .done = add_alloc), \
	END }

const struct key mcch_config[] = BROADCAST(MCCH), mcch_inactive[] = BROADCAST(MCCH_INACTIVE);
const struct key mtch_config[] = BROADCAST(MTCH), mtch_inactive[] = BROADCAST(MTCH_INACTIVE);

/* A PDSCH-Config that never has an aggregation factor, a scheme or a minimum offset. */
const struct key multicast_config[] = {
	LIST(M, "pdsch-TimeDomainAllocationList", pdsch_row, ROWS(PDSCH_MULTICAST),
	     .done = add_alloc, RELEASABLE),
	LIST(M, "pdsch-TimeDomainAllocationList-r16", pdsch_row, REPLACES_EARLIER),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeA", PDSCH_A_DCI_4_2),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeB", PDSCH_B_DCI_4_2),
	END
};

/* MBS-RNTI-SpecificConfig. Wireshark 4.0 has the second name for its factor. */
const struct key g_rnti_config[] = {
	INT(A, "mbs-RNTI-SpecificConfigId-r17", 0, NR_TDRA_MAX_PTM - 1),
	ENUM(R, "pdsch-AggregationFactor-r17", FACTORS, TO(item.ptm.aggregation)),
	ENUM(R, "pdsch-AggregationFactorMulticast-r17", FACTORS, TO(item.ptm.aggregation)),
	IGNORED("groupCommon-RNTI"),
	END
};

/* clang-format on */
