// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Each reason's name, which never changes, and its message. */

#include "kernel_compat.h"
#include "words.h"

/* clang-format off */
static const struct reason reasons[] = {
	[NR_TDRA_OK] = { "ok", "nothing was refused" },
	[NR_TDRA_ERR_RANGE] = { "out-of-range", "{field} = {named}, but it must be {range}" },
	[NR_TDRA_ERR_RESERVED] = { "reserved-field",
		"reserved or unknown bits are set in {field}" },
	[NR_TDRA_ERR_LATER_RULES] = { "later-rules", "{setting} needs rules {rules}" },
	[NR_TDRA_ERR_NO_CONTEXT] = { "no-context", "there is no context {value}" },
	[NR_TDRA_ERR_NO_ROOM] = { "no-room", "the buffer has no room for {value} more occasions" },
	[NR_TDRA_ERR_UNSUPPORTED_MBS] = { "unsupported-mbs",
		"{setting}: broadcast and multicast are not supported" },
	[NR_TDRA_ERR_UNSUPPORTED_MSGA] = { "unsupported-msga", "{setting}: MsgA is not supported" },
	[NR_TDRA_ERR_UNSUPPORTED_REL18] = { "unsupported-rel18",
		"{setting}: Rel-18 multi-cell DCI is not supported" },
	[NR_TDRA_ERR_UNSUPPORTED_SHARED_SSB] = { "unsupported-shared-ssb",
		"{setting}: SSB positions in shared spectrum are not supported" },

	[NR_TDRA_ERR_LIST_ORDER] = { "list-order",
		"an item has row index {value} where {limit} is due; "
		"a list stands together, in order" },
	[NR_TDRA_ERR_LIST_LENGTH] = { "list-too-long", "this list has at most {limit} rows" },
	[NR_TDRA_ERR_ROW_ENTRIES] = { "row-too-long",
		"a row of this list has at most {limit} allocation{s}" },
	[NR_TDRA_ERR_NOT_IN_LIST] = { "field-not-in-list",
		"{field} = {value}, which this list cannot have" },
	[NR_TDRA_ERR_MISSING] = { "field-missing", "{field} is missing" },
	[NR_TDRA_ERR_EXTENDED_CP] = { "extended-cp-spacing",
		"{field} is extended at {value kHz} kHz, but extended CP exists at 60 kHz only" },
	[NR_TDRA_ERR_TDD_PERIOD] = { "tdd-period",
		"{field} is {value ms} ms, "
		"which a reference spacing of {limit kHz} kHz does not allow" },
	[NR_TDRA_ERR_TDD_TOTAL] = { "tdd-total",
		"the TDD pattern lasts {value ms} ms, which does not divide 20 ms" },
	[NR_TDRA_ERR_TDD_REFERENCE] = { "tdd-reference",
		"{field} is {value kHz} kHz, above the {limit kHz} kHz of a BWP" },
	[NR_TDRA_ERR_TDD_OVERLAP] = { "tdd-overlap",
		"{field}: the DL and UL parts do not fit the {limit} slot{s} and "
		"clash in slot {value}" },
	[NR_TDRA_ERR_TDD_NO_PATTERN] = { "tdd-no-pattern",
		"it needs tdd-UL-DL-ConfigurationCommon" },
	[NR_TDRA_ERR_TDD_SLOT_INDEX] = { "tdd-slot-index",
		"slotIndex = {value}, but the pattern has {limit} slot{s} to choose from" },
	[NR_TDRA_ERR_TDD_SLOT_TWICE] = { "tdd-slot-twice", "slot {value} is configured twice" },
	[NR_TDRA_ERR_TDD_SLOT_CLASH] = { "tdd-slot-clash",
		"symbol {limit} of slot {value} would be both DL and UL; "
		"only flexible symbols may change" },
	[NR_TDRA_ERR_SSB_POSITION] = { "ssb-position",
		"{field} has SSB {value}, but this SSB case has {limit} candidates" },
	[NR_TDRA_ERR_SCHEME_CONFLICT] = { "scheme-conflict",
		"{field} = {value} cannot be configured together with repetitionScheme" },
	[NR_TDRA_ERR_MULTI_REPETITION] = { "multi-repetition",
		"{field} = {value}, "
		"but a list with rows of several allocations has no repetition" },
	[NR_TDRA_ERR_MULTI_AGGREGATION] = { "multi-aggregation",
		"contiguous PUSCHs cannot be configured together with {field} = {value}" },
	[NR_TDRA_ERR_MULTI_AND_DCI_0_1] = { "multi-and-dci-0-1",
		"it cannot be configured together with pusch-TimeDomainAllocationListDCI-0-1" },
	[NR_TDRA_ERR_SLIV_REFERENCE] = { "sliv-reference-spacing",
		"{field} needs one spacing, but PDCCH has {value kHz} kHz and "
		"PDSCH {limit kHz} kHz" },
	[NR_TDRA_ERR_PATTERN_PERIOD] = { "invalid-symbol-period",
		"periodicityAndPattern lasts {value} slots, "
		"which does not divide the {limit} of 40 ms" },
	[NR_TDRA_ERR_K_OFFSET] = { "k-offset",
		"{field} = {value} exceeds cellSpecificKoffset = {limit}" },

	[NR_TDRA_ERR_RESERVED_ROW] = { "reserved-row", "the row is reserved" },
	[NR_TDRA_ERR_SLIV] = { "bad-sliv",
		"SLIV {value} encodes nothing; the last one that does is {limit}" },
	[NR_TDRA_ERR_START] = { "bad-start", "S = {value}, but {starts}" },
	[NR_TDRA_ERR_LENGTH] = { "bad-length",
		"L = {value}, but this mapping type, CP and rule set allow L = {lengths}" },
	[NR_TDRA_ERR_PAST_SLOT] = { "past-slot",
		"the allocation needs {value} symbols from the start of a slot that has {limit}" },
	[NR_TDRA_ERR_STARTS_AFTER_DMRS] = { "starts-after-dmrs",
		"S = {value} with mapping type A needs dmrs-TypeA-Position = pos3" },
	[NR_TDRA_ERR_ENDS_BEFORE_DMRS] = { "ends-before-dmrs",
		"S + L = {value}, so mapping type A ends before its DM-RS in symbol {limit}" },
	[NR_TDRA_ERR_TYPE_A_ROW] = { "row-lacks-sliv",
		"repetition type A needs mappingType and startSymbolAndLength" },
	[NR_TDRA_ERR_TYPE_B_ROW] = { "row-lacks-symbols",
		"repetition type B needs startSymbol and length" },
	[NR_TDRA_ERR_TYPE_B_REPETITIONS] = { "type-b-repetitions",
		"{field} = {value}, but repetition type B has at most {limit}" },
	[NR_TDRA_ERR_TYPE_B_TBOMS] = { "type-b-tboms",
		"{field} = {value} needs repetition type A" },
	[NR_TDRA_ERR_NOT_CONTIGUOUS] = { "not-contiguous",
		"S = {value}, but without extendedK2 it follows the PUSCH before it, "
		"at symbol {limit}" },
	[NR_TDRA_ERR_MIXED_K2] = { "mixed-k2", "all PUSCHs of a row have extendedK2, or none" },
	[NR_TDRA_ERR_ENTRIES_OVERLAP] = { "allocations-overlap",
		"it overlaps allocation {limit}, in the slot at K = {value}" },
	[NR_TDRA_ERR_ONE_PER_SLOT] = { "one-per-slot",
		"it shares the slot at K = {value} with allocation {limit}; 480 and "
		"960 kHz allow one" },
	[NR_TDRA_ERR_TBOMS_SLOTS] = { "tboms-slots",
		"numberOfSlotsTBoMS times the repetitions is {value}, above {limit}" },

	[NR_TDRA_ERR_NO_TABLE] = { "no-table", "no table applies to rnti = {rnti} in {setting}" },
	[NR_TDRA_ERR_FORMAT_RNTI] = { "format-rnti",
		"dci = {format} is never sent with {setting}" },
	[NR_TDRA_ERR_FORMAT_SEARCH_SPACE] = { "format-search-space",
		"{setting}, but dci = {format} is sent in UE-specific search spaces only" },
	[NR_TDRA_ERR_NOT_APPLICABLE] = { "not-applicable",
		"{setting} does not apply to dci = {format} with this RNTI" },
	[NR_TDRA_ERR_NO_PDCCH_RNTI] = { "no-pdcch-rnti",
		"{setting}, but no-pdcch needs cs or sp-csi" },
	[NR_TDRA_ERR_INDEX_PAST_LIST] = { "index-past-list",
		"m = {value}, but {list} has {limit} row{s}" },
	[NR_TDRA_ERR_PDCCH_TYPE_A] = { "pdcch-past-symbol-2",
		"the PDCCH ends in symbol {value}, "
		"but mapping type A in its slot needs it within 0 to 2" },
	[NR_TDRA_ERR_PDCCH_TYPE_B] = { "pdcch-after-pdsch",
		"the PDCCH starts in symbol {value}, "
		"after the PDSCH of mapping type B at S = {limit}" },
	[NR_TDRA_ERR_MIN_OFFSET] = { "minimum-offset",
		"the slot offset is {value}, below the minimum scheduling offset of {limit}" },
	[NR_TDRA_ERR_LAYERS] = { "too-many-layers",
		"layers = {value}, but this kind of repetition is limited to {limit} layer{s}" },
	[NR_TDRA_ERR_CODE_BLOCKS] = { "too-many-code-blocks",
		"code-blocks = {value}, but with these layers fdmSchemeB allows {limit}" },
	[NR_TDRA_ERR_TDM_MAPPING] = { "tdm-mapping",
		"mapping type A, but tdmSchemeA needs type B" },
	[NR_TDRA_ERR_TDM_PAST_SLOT] = { "tdm-past-slot",
		"the two occasions of tdmSchemeA need {value} symbols of a slot that has {limit}" },
	[NR_TDRA_ERR_AGGREGATION_CONFLICT] = { "aggregation-conflict",
		"{fi"
		"eld} = {value} cannot apply together with repetitionNumber or repetitionScheme" },
	[NR_TDRA_ERR_NO_AVAILABLE_SLOT] = { "no-available-slot",
		"after {value} of {limit} slots, "
		"none within 160 ms has these symbols free of DL and SSB" },
	[NR_TDRA_ERR_TBOMS_TWO_SETS] = { "tboms-two-sets",
		"{setting}, but a TB over multiple slots uses one SRS resource set" },
	[NR_TDRA_ERR_TYPE_B_NO_LIST] = { "type-b-no-list",
		"repetition type B needs its own list for DCI 0_1 or 0_2, with pusch-RepTypeB" },
	[NR_TDRA_ERR_CSI_NO_LIST] = { "csi-no-list",
		"under Rel-15 rules, "
		"CSI without a transport block needs the list of pusch-Config" },
	[NR_TDRA_ERR_CSI_REPORT] = { "csi-no-report",
		"report {value} has no reportSlotOffsetList" },
	[NR_TDRA_ERR_CSI_OFFSET] = { "csi-no-offset",
		"the reportSlotOffsetList of report {value} has only {limit} offset{s}" },
	[NR_TDRA_ERR_CSI_SPLIT] = { "csi-split",
		"invalid symbols or a slot boundary cut "
		"the repetition of CSI without a transport block" },
	[NR_TDRA_ERR_SINGLE_ENTRY] = { "single-allocation",
		"the row has {value} allocations, but CS-RNTI and "
		"CSI-only grants take rows of one" },
	[NR_TDRA_ERR_RV_COUNT] = { "rv-count",
		"{value} RVs are given for a row of {limit} allocation{s}" },
	[NR_TDRA_ERR_MULTI_RV] = { "multi-pusch-rv",
		"rv = {value}, but each of several PUSCHs has 0 or 2" },
	[NR_TDRA_ERR_NO_PRBS] = { "no-prbs", "no PRB is allocated" },
	[NR_TDRA_ERR_PRB_GAP] = { "prb-gap",
		"the allocation has a gap before PRB {value}, "
		"but wideband precoding needs it contiguous" },
};

/* clang-format on */

const struct reason *find_reason(unsigned int reason)
{
	return reason < ARRAY_SIZE(reasons) && reasons[reason].name ? &reasons[reason] : NULL;
}
