// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* What the fields that a refusal can point at are called. */

#include "kernel_compat.h"
#include "words.h"

/* clang-format off */
#define FIELD(in, type, member, ...) \
	{ .source = (in), .offset = offsetof(struct type, member), .name = __VA_ARGS__ }
#define CONFIG(member, ...)	FIELD(NR_TDRA_IN_CONFIG, nr_tdra_config, member, __VA_ARGS__)
#define ITEM(member, ...)	FIELD(NR_TDRA_IN_ITEM, nr_tdra_item, member, __VA_ARGS__)
#define GRANT(member, ...)	FIELD(NR_TDRA_IN_GRANT, nr_tdra_grant, member, __VA_ARGS__)
#define SPLIT(member, ...)	FIELD(NR_TDRA_IN_SPLIT, nr_tdra_split, member, __VA_ARGS__)
#define TIMELINE(member, ...)	FIELD(NR_TDRA_IN_TIMELINE, nr_tdra_timeline, member, __VA_ARGS__)
#define FIT(member, ...)	FIELD(NR_TDRA_IN_FIT, nr_tdra_fit, member, __VA_ARGS__)

#define SPACING		.names = NRTDRA_SPACING, .values = "15, 30, 60, 120, 480 or 960 kHz"
#define PERIODS		.values = "500, 625, 1000, 1250, 2000, 2500, 3000, 4000, 5000 or 10000 us"
#define CA_SLOTS	.values = "at most 2.5 ms either way"

static const struct field fields[] = {
	CONFIG(rules, "rules", .names = NRTDRA_RULES, .values = "rel15-draft to rel17"),
	CONFIG(dl_mu, "subcarrierSpacing", SPACING),
	CONFIG(ul_mu, "uplinkSubcarrierSpacing", SPACING),
	CONFIG(pdcch_mu, "pdcchSubcarrierSpacing", SPACING),
	CONFIG(dl_extended_cp, "cyclicPrefix"),
	CONFIG(ul_extended_cp, "uplinkCyclicPrefix"),
	CONFIG(dmrs_pos3, "dmrs-TypeA-Position"),
	CONFIG(multiplexing_pattern, "multiplexingPattern"),
	CONFIG(bwp_start, "bwpStart"),
	CONFIG(k_offset, "cellSpecificKoffset"),
	CONFIG(differential_k_offset, "differentialKoffset"),
	CONFIG(shared_spectrum, "sharedSpectrum"),
	CONFIG(tdd_mu, "referenceSubcarrierSpacing", SPACING),
	CONFIG(tdd[0].period_us, "dl-UL-TransmissionPeriodicity of pattern1", PERIODS),
	CONFIG(tdd[0].dl_slots, "nrofDownlinkSlots of pattern1"),
	CONFIG(tdd[0].ul_slots, "nrofUplinkSlots of pattern1"),
	CONFIG(tdd[0].dl_symbols, "nrofDownlinkSymbols of pattern1"),
	CONFIG(tdd[0].ul_symbols, "nrofUplinkSymbols of pattern1"),
	CONFIG(tdd[1].period_us, "dl-UL-TransmissionPeriodicity of pattern2", PERIODS),
	CONFIG(tdd[1].dl_slots, "nrofDownlinkSlots of pattern2"),
	CONFIG(tdd[1].ul_slots, "nrofUplinkSlots of pattern2"),
	CONFIG(tdd[1].dl_symbols, "nrofDownlinkSymbols of pattern2"),
	CONFIG(tdd[1].ul_symbols, "nrofUplinkSymbols of pattern2"),
	CONFIG(ssb.positions, "ssb-PositionsInBurst"),
	CONFIG(ssb.ssb_case, "ssbCase", .names = NRTDRA_SSB_CASE),
	CONFIG(ssb.period_ms, "ssb-periodicityServingCell", .values = "5, 10, 20, 40, 80 or 160"),
	CONFIG(ssb.half_frame, "ssbHalfFrame"),
	CONFIG(ca.present, "ca-SlotOffset"),
	CONFIG(ca.mu, "the spacing of ca-SlotOffset", SPACING),
	CONFIG(ca.slots, "ca-SlotOffset", CA_SLOTS),
	CONFIG(pdcch_ca.present, "pdcch-ca-SlotOffset"),
	CONFIG(pdcch_ca.mu, "the spacing of pdcch-ca-SlotOffset", SPACING),
	CONFIG(pdcch_ca.slots, "pdcch-ca-SlotOffset", CA_SLOTS),
	CONFIG(pdsch.aggregation, "pdsch-AggregationFactor", .values = "2, 4 or 8"),
	CONFIG(pdsch.sps_aggregation, "pdsch-AggregationFactor of sps-Config",
	       .values = "1, 2, 4 or 8"),
	CONFIG(pdsch.scheme, "repetitionScheme", .names = NRTDRA_SCHEME),
	CONFIG(pdsch.tdm_offset, "startingSymbolOffsetK"),
	CONFIG(pdsch.trp_mapping, "tciMapping"),
	CONFIG(pdsch.rv_offset, "sequenceOffsetForRV of pdsch-Config"),
	CONFIG(pdsch.sliv_reference, "referenceOfSLIVDCI-1-2"),
	CONFIG(pdsch.min_k[0], "minimumSchedulingOffsetK0"),
	CONFIG(pdsch.min_k[1], "minimumSchedulingOffsetK0"),
	CONFIG(pdsch.processing_type2, "processingType2Enabled of pdsch-ServingCellConfig"),
	CONFIG(pdsch.ack_unsupported, "the features of the HARQ-ACK"),
	CONFIG(pusch.invalid_pattern, "periodicityAndPattern"),
	CONFIG(pusch.invalid_symbols[0], "the symbols of invalidSymbolPattern"),
	CONFIG(pusch.invalid_symbols[1], "the symbols of invalidSymbolPattern"),
	CONFIG(pusch.invalid_slots, "the slots of invalidSymbolPattern"),
	CONFIG(pusch.invalid_pattern_bits, "the length of periodicityAndPattern",
	       .values = "2, 4, 5, 8, 10, 20 or 40"),
	CONFIG(pusch.invalid_indicator[0], "invalidSymbolPatternIndicatorDCI-0-1"),
	CONFIG(pusch.invalid_indicator[1], "invalidSymbolPatternIndicatorDCI-0-2"),
	CONFIG(pusch.type_b[0], "pusch-RepTypeIndicatorDCI-0-1"),
	CONFIG(pusch.type_b[1], "pusch-RepTypeIndicatorDCI-0-2"),
	CONFIG(pusch.switching_symbols, "numberOfInvalidSymbolsForDL-UL-Switching"),
	CONFIG(pusch.aggregation, "pusch-AggregationFactor", .values = "2, 4 or 8"),
	CONFIG(pusch.available_slots, "availableSlotCounting"),
	CONFIG(pusch.trp_mapping, "mappingPattern of pusch-Config"),
	CONFIG(pusch.rv_offset, "sequenceOffsetForRV of pusch-Config"),
	CONFIG(pusch.dmrs_bundling, "pusch-DMRS-Bundling"),
	CONFIG(pusch.min_k[0], "minimumSchedulingOffsetK2"),
	CONFIG(pusch.min_k[1], "minimumSchedulingOffsetK2"),
	CONFIG(pusch.processing_type2, "processingType2Enabled of pusch-ServingCellConfig"),
	CONFIG(pusch.intra_slot_hopping[0], "frequencyHopping"),
	CONFIG(pusch.intra_slot_hopping[1], "frequencyHoppingDCI-0-2"),
	CONFIG(cg.rep_k, "repK", .values = "1, 2, 4, 8, 12, 16, 24 or 32"),
	CONFIG(cg.rv_sequence, "repK-RV"),
	CONFIG(cg.trp_mapping, "mappingPattern of configuredGrantConfig"),
	CONFIG(cg.rv_offset, "sequenceOffsetForRV of configuredGrantConfig"),
	CONFIG(cg.type_b, "pusch-RepTypeIndicator of configuredGrantConfig"),
	CONFIG(cg.retransmission_timer, "cg-RetransmissionTimer"),

	GRANT(context, "context"),
	GRANT(sfn, "SFN"),
	GRANT(slot, "slot"),
	GRANT(format, "dci", .names = NRTDRA_FORMAT),
	GRANT(rnti, "rnti", .names = NRTDRA_RNTI),
	GRANT(search_space, "search-space", .names = NRTDRA_SEARCH_SPACE),
	GRANT(coreset, "coreset"),
	GRANT(m, "m"),
	GRANT(rv, "rv"),
	GRANT(layers, "layers"),
	GRANT(code_blocks, "code-blocks"),
	GRANT(flags, "flags"),
	GRANT(tci_states, "tci-states"),
	GRANT(cdm_groups, "cdm-groups"),
	GRANT(pdcch_start, "the first PDCCH symbol"),
	GRANT(pdcch_length, "the number of PDCCH symbols"),
	GRANT(msg3_repetitions, "msg3-repetitions", .values = "1, 2, 3, 4, 7, 8, 12 or 16"),
	GRANT(srs_resource_set, "srs-resource-set"),
	GRANT(csi_reports, "csi-only"),
	GRANT(rv_list, "the list of RVs"),
	GRANT(rv_count, "the number of RVs"),
	GRANT(config_index, "config-index"),

	TIMELINE(ask, "the timeline's questions"),
	TIMELINE(period, "period"),
	TIMELINE(k1_index, "k1-index"),
	TIMELINE(pucch_start, "the first PUCCH symbol"),
	TIMELINE(pucch_length, "the number of PUCCH symbols"),
	TIMELINE(dmrs_length, "dmrs-length"),
	TIMELINE(hopping, "hopping"),
	TIMELINE(dmrs_only, "dmrs-only"),
	TIMELINE(rar_end, "rar-end"),

	FIT(flags, "flags"),
	FIT(to_sfn, "the SFN of to"),
	FIT(to_slot, "the slot of to"),
	FIT(within_start, "the first symbol of within"),
	FIT(within_length, "the number of symbols of within"),
	FIT(length, "length"),

	SPLIT(prg, "prg", .values = "2, 4 or wideband"),
	SPLIT(prbs, "PRB"),

	ITEM(list, "list"),
	ITEM(row, "row"),
};

/* The members of an item's union, which its list selects. */
static const struct field pdsch_fields[] = {
	ITEM(alloc.k, "k0"),
	ITEM(alloc.repetitions, "repetitionNumber", .values = "2 to 8, or 16"),
};

static const struct field alloc_fields[] = {
	ITEM(alloc.flags, "flags"),
	ITEM(alloc.k, "k2"),
	ITEM(alloc.mapping, "mappingType"),
	ITEM(alloc.sliv, "startSymbolAndLength"),
	ITEM(alloc.start, "startSymbol"),
	ITEM(alloc.length, "length"),
	ITEM(alloc.repetitions, "numberOfRepetitions",
	     .values = "1, 2, 3, 4, 7, 8, 12, 16, 20, 24, 28 or 32"),
	ITEM(alloc.tboms_slots, "numberOfSlotsTBoMS", .values = "1, 2, 4 or 8"),
};

static const struct field slot_fields[] = {
	ITEM(slot, "the number of symbols"),
};

static const struct field report_fields[] = {
	ITEM(report.id, "reportConfigId"),
	ITEM(report.offset, "the offset"),
};

static const struct field k1_fields[] = {
	ITEM(k1.slots, "K1", .values = "0 to 127, or -1 for DCI 1_1"),
};

static const struct field dmrs_fields[] = {
	ITEM(dmrs.position, "dmrs-AdditionalPosition"),
	ITEM(dmrs.len2, "maxLength"),
	ITEM(cg.dmrs.position, "dmrs-AdditionalPosition"),
	ITEM(cg.dmrs.len2, "maxLength"),
	ITEM(cg.intra_slot_hopping, "frequencyHopping"),
};

static const struct field period_fields[] = {
	ITEM(period.offset, "timeDomainOffset"),
	ITEM(period.unit, "the unit of the periodicity"),
	ITEM(period.flags, "flags"),
	ITEM(period.harq_processes, "nrofHARQ-Processes"),
	ITEM(period.harq_offset, "harq-ProcID-Offset"),
	ITEM(sps.harq_deferral, "sps-HARQ-Deferral"),
};

/* A grant's refusal has the flag as its value. */
static const struct field flags[] = {
	[NR_TDRA_GRANT_NO_PDCCH]	= { .name = "no-pdcch" },
	[NR_TDRA_GRANT_INVALID_SYMBOLS]	= { .name = "invalid-symbol-indicator" },
	[NR_TDRA_GRANT_MIN_OFFSET]	= { .name = "min-offset-indicator" },
};

/* clang-format on */

static const struct field *search(const struct field *in, size_t count,
				  const struct nr_tdra_refusal *why)
{
	for (; count; count--, in++)
		if (in->source == why->source && in->offset == why->field)
			return in;
	return NULL;
}

#define SEARCH(in) search(in, ARRAY_SIZE(in), why)

const struct field *find_field(const struct nr_tdra_refusal *why)
{
	const struct field *field = SEARCH(fields);

	if (why->source == NR_TDRA_IN_GRANT &&
	    why->field == offsetof(struct nr_tdra_grant, flags) &&
	    (size_t)why->value < ARRAY_SIZE(flags) && flags[why->value].name)
		return &flags[why->value];
	if (field)
		return field;
	if (why->list == NR_TDRA_LIST_SPS || why->list == NR_TDRA_LIST_CG_PERIOD)
		return SEARCH(period_fields);
	if (why->list >= NR_TDRA_LIST_DMRS)
		return SEARCH(dmrs_fields);
	if (why->list >= NR_TDRA_LIST_K1_DCI_1_1)
		return SEARCH(k1_fields);
	if (why->list >= NR_TDRA_LIST_REPORT)
		return SEARCH(report_fields);
	if (why->list == NR_TDRA_LIST_TDD_SLOTS)
		return SEARCH(slot_fields);
	if (why->list <= NR_TDRA_LIST_PDSCH_MULTI)
		field = SEARCH(pdsch_fields);
	return field ?: SEARCH(alloc_fields);
}
