// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The keys of MsgA, LTE CRS, CORESET 0, cell DTX and DRX, DCI 2_0, and the sets of multi-cell DCI. */

#include "rrc/form/keys.h"

/* clang-format off */
static const struct key msga_dmrs[] = {
	ENUM(S, "msgA-DMRS-AdditionalPosition-r16", POSITIONS, TO(msga.dmrs.position)),
	ENUM(S, "msgA-MaxLength-r16", LENGTHS, TO(msga.dmrs.len2)),
	END
};

static const struct key msga_resource[] = {
	INT(A, "msgA-PUSCH-TimeDomainOffset-r16", 1, 32, TO(msga.offset), MANDATORY),
	INT(A, "nrofSlotsMsgA-PUSCH-r16", 1, 4, TO(msga.slots)),
	ENUM(A, "nrofMsgA-PO-PerSlot-r16", "one=1 two=2 three=3 six=6", TO(msga.per_slot)),
	INT(S, "msgA-PUSCH-TimeDomainAllocation-r16", 1, 16, TO(msga.allocation)),
	INT(S, "startSymbolAndLengthMsgA-PO-r16", 0, 127, TO(msga.sliv),
	    MARK(msga.flags, NR_TDRA_MSGA_SLIV)),
	ENUM(S, "mappingTypeMsgA-PUSCH-r16", MAPPINGS, TO(msga.mapping)),
	INT(R, "guardPeriodMsgA-PUSCH-r16", 0, 3, TO(msga.guard)),
	ENABLED(R, "msgA-IntraSlotFrequencyHopping-r16", MARK(msga.flags, NR_TDRA_MSGA_HOPPING)),
	GROUP(A, "msgA-DMRS-Config-r16", msga_dmrs, .flags = PRUNED),
	END
};

const struct key msga_config[] = {
	GROUP(M, "msgA-PUSCH-ResourceGroupA-r16", msga_resource, .done = add_msga),
	GROUP(R, "msgA-PUSCH-ResourceGroupB-r16", msga_resource, .done = add_msga,
	      MARK(msga_group, 1)),
	END
};

/* RateMatchPatternLTE-CRS */
const struct key lte_crs[] = {
	ENUM(A, "nrofCRS-Ports", "n1 n2 n4", .named = set_crs_ports, MANDATORY),
	IGNORED("carrierFreqDL"), IGNORED("carrierBandwidthDL"),
	IGNORED("mbsfn-SubframeConfigList"), IGNORED("v-Shift"),
	END
};

const struct key pdcch_config_sib1[] = {
	INT(A, "controlResourceSetZero", 0, 15, TO(mib.coreset0)),
	INT(A, "searchSpaceZero", 0, 15, TO(mib.search_space0)),
	END
};

#define SHORT_DURATIONS	"ms1 ms2 ms3 ms4 ms5 ms6 ms8 ms10 ms20 ms30 ms40 ms50 ms60 ms80 "
#define LONG_DURATIONS	"ms100 ms200 ms300 ms400 ms500 ms600 ms800 ms1000 ms1200 ms1600"

static const struct key on_duration[] = {
	INT(A, "subMilliSeconds", 1, 31, TO(cell_dtx.on_duration)),
	ENUM(A, "milliSeconds", SHORT_DURATIONS LONG_DURATIONS, .named = set_on_duration),
	END
};

#define CYCLE(ms)	INT(A, "ms" #ms, 0, (ms) - 1, TO(cell_dtx.start_ms), .named = set_cycle)

static const struct key cycle[] = {
	CYCLE(10), CYCLE(20), CYCLE(32), CYCLE(40), CYCLE(60), CYCLE(64), CYCLE(70), CYCLE(80),
	CYCLE(128), CYCLE(160), CYCLE(256), CYCLE(320), CYCLE(512), CYCLE(640), CYCLE(1024),
	CYCLE(1280), CYCLE(2048), CYCLE(2560), CYCLE(5120), CYCLE(10240),
	END
};

/* The status is an order that is carried out once, so an update without one changes none. */
const struct key cell_dtx_config[] = {
	GROUP(A, "cellDTX-DRX-onDurationTimer-r18", on_duration, .flags = CHOICE),
	GROUP(A, "cellDTX-DRX-CycleStartOffset-r18", cycle, .flags = CHOICE),
	INT(A, "cellDTX-DRX-SlotOffset-r18", 0, 31, TO(cell_dtx.slot_offset)),
	ENUM(A, "cellDTX-DRX-ConfigType-r18", "dtx=1 drx=2 dtxdrx=3", TO(cell_dtx.active)),
	ENUM(M, "cellDTX-DRX-ActivationStatus-r18", "activated=1 deactivated=0",
	     TO(cell_dtx_activated)),
	END
};

/* SlotFormatCombinationsPerCell. A grant brings the formats themselves. */
const struct key cell_slot_formats[] = {
	INT(A, "servingCellId", 0, 31),
	ENUM(A, "subcarrierSpacing", SPACINGS, TO(sfi.mu), MARK(sfi.flags, NR_TDRA_SFI_MU)),
	ENUM(R, "subcarrierSpacing2", SPACINGS, TO(sfi.mu2), MARK(sfi.flags, NR_TDRA_SFI_MU2)),
	ENABLED(R, "enableConfiguredUL-r16", MARK(sfi.flags, NR_TDRA_SFI_CONFIGURED_UL)),
	IGNORED("slotFormatCombinations"), IGNORED("positionInDCI"),
	END
};

const struct key slot_format_indicator[] = {
	LIST(N, "slotFormatCombToAddModList", cell_slot_formats),
	IGNORED("slotFormatCombToReleaseList"),
	END
};

/* MC-DCI-SetOfCells, with the fields of its Rel-19 extension */
const struct key set_of_cells[] = {
	INT(A, "setOfCellsId-r18", 0, 3),
	BYTES(R, "scheduledCellListDCI-1-3-r18", 4), BYTES(R, "scheduledCellListDCI-0-3-r18", 4),
	TABLE(R, "tdra-FieldIndexListDCI-1-3-r18"), TABLE(R, "tdra-FieldIndexListDCI-1-3-r19"),
	TABLE(R, "tdra-FieldIndexListDCI-0-3-r18"), TABLE(R, "tdra-FieldIndexListDCI-0-3-r19"),
	END
};

/* clang-format on */
