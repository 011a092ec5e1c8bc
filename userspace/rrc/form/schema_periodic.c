// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The keys of SPS-Config and ConfiguredGrantConfig. */

#include "rrc/form/keys.h"

/* clang-format off */
#define LENIENT		.flags = TIMELINE | ANY_VALUE
#define HARQ_PROCESSES(code, suffix, low, high) \
	INT(code, "nrofHARQ-Processes" suffix, low, high, TO(periodic.period.harq_processes), \
	    LENIENT)
#define HARQ_OFFSET(code, name, low, high) \
	INT(code, name, low, high, TO(periodic.period.harq_offset), .flags = TIMELINE)
#define PERIOD_SLOTS(suffix) \
	INT(R, "periodicityExt" suffix, 1, 40960, TO(periodic.slots), LENIENT)

/* A periodicity's length is read from its name. */
const struct key sps_config[] = {
	INT(A, "sps-ConfigIndex-r16", 0, NR_TDRA_MAX_SPS - 1, TO(periodic.index)),
	ENUM(S, "pdsch-AggregationFactor-r16", "n1=1 " FACTORS, TO(periodic.sps.aggregation)),
	ENUM(A, "periodicity", "ms10 ms20 ms32 ms40 ms64 ms80 ms128 ms160 ms320 ms640",
	     .named = set_periodicity, LENIENT),
	PERIOD_SLOTS("-r16"), PERIOD_SLOTS("-r17"),
	HARQ_PROCESSES(A, "", 1, 32), HARQ_PROCESSES(R, "-v1710", 9, 32),
	HARQ_OFFSET(R, "harq-ProcID-Offset-r16", 0, 31),
	HARQ_OFFSET(R, "harq-ProcID-Offset-v1700", 16, 31),
	PRESENT(R, "sps-HARQ-Deferral-r17", MARK(periodic.sps.harq_deferral, 1)),
	END
};

/* These may also stand in the group around rrc-ConfiguredUplinkGrant. */
#define TYPE1_OFFSET(code, suffix)								\
	INT(code, "timeDomainOffset" suffix, 0, 40959, TO(periodic.period.offset),		\
	    MARK(periodic.period.flags, NR_TDRA_PERIOD_TYPE1), LENIENT)
#define TYPE1_ROW \
	INT(A, "timeDomainAllocation", 0, 63, TO(periodic.type1.m), MARK(periodic.type1.has_m, 1))
#define TYPE1_REPEATS \
	ENUM(M, "pusch-RepTypeIndicator-r16", REP_TYPES, TO(periodic.cg.config.type_b))

static const struct key occ_sequence[] = {
	INT(A, "length2-r19", 0, 1, MARK(periodic.options.occ_length, 2)),
	INT(A, "length4-r19", 0, 3, MARK(periodic.options.occ_length, 4)),
	END
};

static const struct key type1_grant[] = {
	TYPE1_ROW,
	INT(M, "timeDomainAllocation-v1710", 0, 63, .flags = LATER_VERSION),
	TYPE1_REPEATS, TYPE1_OFFSET(A, ""), TYPE1_OFFSET(R, "-r17"),
	PRESENT(R, "frequencyHoppingOffset", MARK(periodic.type1.hopping, 1)),
	ENUM(R, "applyIndicatedTCI-State-r18", "first=1 second=2 both=3",
	     TO(periodic.options.tci_selection)),
	ENUM(R, "symbolType-r19", "sbfd=1 non-sbfd=2", TO(periodic.options.symbol_type)),
	GROUP(R, "occ-LengthAndSequenceIndex-r19", occ_sequence, .flags = CHOICE),
	ENUM(S, "timeReferenceSFN-r16", "sfn512", MARK(periodic.period.flags,
	     NR_TDRA_PERIOD_SFN512),
	     LENIENT),
	END
};

static const struct key cg_dmrs[] = DMRS(periodic.cg.dmrs);

#define CG_PERIODS										\
	"sym2 sym7 sym1x14 sym2x14 sym4x14 sym5x14 sym8x14 sym10x14 sym16x14 sym20x14 "		\
	"sym32x14 sym40x14 sym64x14 sym80x14 sym128x14 sym160x14 sym256x14 sym320x14 "		\
	"sym512x14 sym640x14 sym1024x14 sym1280x14 sym2560x14 sym5120x14 sym6 sym1x12 "		\
	"sym2x12 sym4x12 sym5x12 sym8x12 sym10x12 sym16x12 sym20x12 sym32x12 sym40x12 "		\
	"sym64x12 sym80x12 sym128x12 sym160x12 sym256x12 sym320x12 sym512x12 sym640x12 "	\
	"sym1280x12 sym2560x12"

const struct key configured_grant[] = {
	INT(A, "configuredGrantConfigIndex-r16", 0, NR_TDRA_MAX_CG - 1, TO(periodic.index)),
	ENUM(A, "repK", "n1=1 " FACTORS, TO(periodic.cg.config.rep_k)),
	ENUM(R, "repK-v1710", "n12=12 n16=16 n24=24 n32=32", TO(periodic.cg.config.rep_k)),
	ENUM(R, "repK-RV", "s1-0231=1 s2-0303=2 s3-0000=3", TO(periodic.cg.config.rv_sequence)),
	ENUM(R, "mappingPattern-r17", TRP_MAPPINGS, TO(periodic.cg.config.trp_mapping)),
	BYTE(R, "sequenceOffsetForRV-r17", TO(periodic.cg.config.rv_offset)),
	INT(R, "cg-RetransmissionTimer-r16", 1, 288, MARK(periodic.cg.config.retransmission_timer,
	    1)),
	GROUP(R, "rrc-ConfiguredUplinkGrant", type1_grant),
	TYPE1_ROW, TYPE1_REPEATS, TYPE1_OFFSET(A, ""), TYPE1_OFFSET(R, "-r17"),
	ENUM(A, "periodicity", CG_PERIODS, .named = set_periodicity, LENIENT),
	PERIOD_SLOTS("-r16"), PERIOD_SLOTS("-r17"),
	HARQ_PROCESSES(A, "", 1, 32), HARQ_PROCESSES(M, "-v1700", 17, 32),
	HARQ_OFFSET(M, "harq-ProcID-Offset2-r16", 0, 31),
	HARQ_OFFSET(R, "harq-ProcID-Offset2-v1700", 16, 31),
	GROUP(A, "cg-DMRS-Configuration", cg_dmrs, .flags = TIMELINE),
	ENUM(S, "frequencyHopping", HOPPING, TO(periodic.cg.intra_slot_hopping), .flags = TIMELINE),
	PRESENT(R, "p0-PUSCH-Alpha2-r17", MARK(periodic.type1.two_sets, 1)),
	INT(R, "cg-nrofSlots-r16", 1, 40, TO(periodic.candidate_slots)),
	INT(R, "cg-nrofSlots-r17", 1, 320, TO(periodic.candidate_slots)),
	INT(R, "cg-nrofPUSCH-InSlot-r16", 1, 7, TO(periodic.options.candidates_in_slot)),
	INT(R, "nrofSlotsInCG-Period-r18", 2, 32, TO(periodic.options.multi_slots)),
	IGNORED("startingFromRV0"), IGNORED("harq-ProcID-Offset"),
	END
};

/* clang-format on */
