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
#define CLOCK(member, ...)	FIELD(NR_TDRA_IN_CLOCK, nr_tdra_clock_query, member, __VA_ARGS__)

#define SPACING		.names = NRTDRA_SPACING, .values = "15, 30, 60, 120, 480 or 960 kHz"
#define PERIODS		.values = "500, 625, 1000, 1250, 2000, 2500, 3000, 4000, 5000 or 10000 us"
#define CA_SLOTS	.values = "at most 2.5 ms either way"

static const struct field fields[] = {
	CLOCK(clock.context, "context"),
	CLOCK(clock.flags, "flags"),
	CLOCK(clock.rate, "rate"),
	CLOCK(clock.advance, "advance"),
	CLOCK(clock.origin, "origin"),
	CLOCK(at, "at"),
	CLOCK(occasion.sfn, "the SFN"),
	CLOCK(occasion.slot, "the slot"),
	CLOCK(occasion.start, "the first symbol"),
	CLOCK(occasion.length, "the number of symbols", .values = "1 or more, within the slot"),
	CONFIG(rules, "rules", .names = NRTDRA_RULES, .values = "rel15-draft to rel19"),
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
	CONFIG(ssb.qcl, "ssb-PositionQCL", .values = "1, 2, 4, 8, 32 or 64"),
	CONFIG(ssb.window, "discoveryBurstWindowLength",
	       .values = "1, 2, 4, 6, 8, 10, 16, 24, 32 or 40 eighths of a ms"),
	CONFIG(carrier.unpaired, "unpaired"),
	CONFIG(carrier.frequency_range, "the frequency range"),
	CONFIG(carrier.ta_offset, "n-TimingAdvanceOffset"),
	CONFIG(carrier.lte_crs_ports, "nrofCRS-Ports", .values = "1, 2 or 4"),
	CONFIG(carrier.dmrs_dl_alt, "additionalDMRS-DL-Alt"),
	CONFIG(carrier.half_duplex, "halfDuplex"),
	CONFIG(feedback.disabled, "downlinkHARQ-FeedbackDisabled", .is_switch = true),
	CONFIG(feedback.sps_activation, "harq-FeedbackEnablingforSPSactive"),
	CONFIG(feedback.harq_processes, "nrofHARQ-ProcessesForPDSCH"),
	CONFIG(pucch_cell.present, "pucchCell"),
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
	CONFIG(pdsch.sbfd_config2, "sbfd-Config2-Reception"),
	CONFIG(pdsch.msg4_aggregation, "pdsch-AggregationFactor of pdsch-ConfigCommon",
	       .values = "2 or 4"),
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
	CONFIG(pusch.sbfd_config2, "sbfd-Config2-Transmission"),
	CONFIG(pusch.multi_panel, "multipanelSchemeSDM or -SFN", .is_switch = true),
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
	GRANT(tci_selection, "tci-selection", .is_switch = true),
	GRANT(symbol_type, "symbol-type", .is_switch = true),
	GRANT(mbs_index, "mbs-index"),
	GRANT(config_index, "config-index"),

	TIMELINE(ask, "the timeline's questions"),
	TIMELINE(n_slot_formats, "the number of slot formats"),
	TIMELINE(slot_formats, "slot-formats"),
	TIMELINE(period, "period"),
	TIMELINE(k1_index, "k1-index"),
	TIMELINE(pucch_start, "the first PUCCH symbol"),
	TIMELINE(pucch_length, "the number of PUCCH symbols"),
	TIMELINE(dmrs_length, "dmrs-length"),
	TIMELINE(hopping, "hopping"),
	TIMELINE(dmrs_only, "dmrs-only"),
	TIMELINE(rar_end, "rar-end"),
	TIMELINE(pucch_repetitions, "pucch-repetitions", .values = "1, 2, 4 or 8"),
	TIMELINE(pdsch_process, "harq-process"),

	FIT(flags, "flags"),
	FIT(to_sfn, "the SFN of to"),
	FIT(to_slot, "the slot of to"),
	FIT(within_start, "the first symbol of within"),
	FIT(within_length, "the number of symbols of within"),
	FIT(length, "length"),
	FIT(first_m, "the first m", .values = "0 or 64"),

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
	ITEM(alloc.occ_length, "occ-Length", .values = "2 or 4"),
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

static const struct field cg_option_fields[] = {
	ITEM(cg_options.multi_slots, "nrofSlotsInCG-Period", .values = "2 to 32"),
	ITEM(cg_options.candidate_slots, "cg-nrofSlots"),
	ITEM(cg_options.candidates_in_slot, "cg-nrofPUSCH-InSlot"),
	ITEM(cg_options.tci_selection, "applyIndicatedTCI-State", .is_switch = true),
	ITEM(cg_options.symbol_type, "symbolType", .is_switch = true),
	ITEM(cg_options.occ_length, "the length of occ-LengthAndSequenceIndex", .values = "2 or 4"),
};

static const struct field ptm_fields[] = {
	ITEM(ptm.aggregation, "pdsch-AggregationFactor", .values = "2, 4 or 8"),
};

static const struct field msga_fields[] = {
	ITEM(msga.flags, "flags"),
	ITEM(msga.offset, "msgA-PUSCH-TimeDomainOffset"),
	ITEM(msga.slots, "nrofSlotsMsgA-PUSCH"),
	ITEM(msga.per_slot, "nrofMsgA-PO-PerSlot", .values = "1, 2, 3 or 6"),
	ITEM(msga.guard, "guardPeriodMsgA-PUSCH"),
	ITEM(msga.allocation, "msgA-PUSCH-TimeDomainAllocation"),
	ITEM(msga.sliv, "startSymbolAndLengthMsgA-PO"),
	ITEM(msga.mapping, "mappingTypeMsgA-PUSCH"),
	ITEM(msga.preamble_mu, "msgA-SubcarrierSpacing", SPACING),
	ITEM(msga.dmrs.position, "msgA-DMRS-AdditionalPosition"),
	ITEM(msga.dmrs.len2, "msgA-MaxLength"),
};

static const struct field field_index_fields[] = {
	ITEM(field_index.index, "the index"),
};

static const struct field sbfd_fields[] = {
	ITEM(sbfd.end_slot, "sbfd-EndingSlotIndex"),
	ITEM(sbfd.start_symbol, "sbfd-StartingSymbolIndex"),
	ITEM(sbfd.end_symbol, "sbfd-EndingSymbolIndex"),
};

static const struct field cell_dtx_fields[] = {
	ITEM(cell_dtx.cycle_ms, "cellDTX-DRX-CycleStartOffset", .values = "a cycle of TS 38.331"),
	ITEM(cell_dtx.start_ms, "the offset of cellDTX-DRX-CycleStartOffset"),
	ITEM(cell_dtx.on_duration, "cellDTX-DRX-onDurationTimer",
	     .values = "a duration of TS 38.331, in 1/32 ms"),
	ITEM(cell_dtx.slot_offset, "cellDTX-DRX-SlotOffset"),
	ITEM(cell_dtx.active, "what is activated"),
};

static const struct field sfi_fields[] = {
	ITEM(sfi.flags, "enableConfiguredUL", .is_switch = true),
	ITEM(sfi.mu, "subcarrierSpacing", SPACING),
	ITEM(sfi.mu2, "subcarrierSpacing2", SPACING),
};

static const struct field coreset0_fields[] = {
	ITEM(coreset0.mu, "the spacing of CORESET 0", SPACING),
	ITEM(coreset0.symbols, "the length of CORESET 0", .values = "1 to 3"),
	ITEM(coreset0.search_space_zero, "searchSpaceZero"),
};

#define OF(first, last, fields) \
	{ NR_TDRA_LIST_##first, NR_TDRA_LIST_##last, ARRAY_SIZE(fields), fields }

/* The first of these that has the list and the field names it. */
static const struct members {
	unsigned char first, last;
	unsigned char count;
	const struct field *fields;
} members[] = {
	OF(NONE, PDSCH_MULTI, pdsch_fields),
	OF(NONE, PUSCH_MULTI, alloc_fields),
	OF(TDD_SLOTS, TDD_SLOTS, slot_fields),
	OF(REPORT, REPORT_DCI_0_2, report_fields),
	OF(K1_DCI_1_1, K1_DCI_1_2, k1_fields),
	OF(DMRS, DMRS, dmrs_fields),
	OF(CG, CG, dmrs_fields),
	OF(SPS, CG_PERIOD, period_fields),
	OF(PDSCH_MCCH, PDSCH_MULTI_DCI_1_3, pdsch_fields),
	OF(PDSCH_MCCH, PUSCH_MULTI_DCI_0_3, alloc_fields),
	OF(MSGA, MSGA, msga_fields),
	OF(PTM_MCCH, G_RNTI, ptm_fields),
	OF(SPS_MULTICAST, SPS_MULTICAST, period_fields),
	OF(FIELD_INDEX_DCI_1_3, FIELD_INDEX_DCI_0_3, field_index_fields),
	OF(CG_OPTIONS, CG_OPTIONS, cg_option_fields),
	OF(SBFD, SBFD, sbfd_fields),
	OF(CELL_DTX, CELL_DTX, cell_dtx_fields),
	OF(SFI, SFI, sfi_fields),
	OF(CORESET0, CORESET0, coreset0_fields),
	OF(PUCCH_CELL, PUCCH_CELL, slot_fields),
	OF(PUCCH_CELL, PUCCH_SBFD, sbfd_fields),
};

#define FLAG(text) { .source = NR_TDRA_IN_GRANT, .name = (text), .is_switch = true }

/* By bit. A grant's refusal has the flag as its value. */
static const struct field flags[] = {
	FLAG("ndi"), FLAG("no-pdcch"), FLAG("invalid-symbol-indicator"),
	FLAG("min-offset-indicator"), FLAG("recovery-search-space"), FLAG("csi-first-only"),
	FLAG("second-prach"), FLAG("msg4-repetition"), FLAG("sib1-repetition"),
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

const struct field *find_field(const struct nr_tdra_refusal *why)
{
	const struct field *field = search(fields, ARRAY_SIZE(fields), why);
	const struct members *m;

	if (why->source == NR_TDRA_IN_GRANT &&
	    why->field == offsetof(struct nr_tdra_grant, flags) && why->value &&
	    (size_t)__ffs(why->value) < ARRAY_SIZE(flags))
		return &flags[__ffs(why->value)];
	for (m = members; !field && m < members + ARRAY_SIZE(members); m++)
		if (why->list >= m->first && why->list <= m->last)
			field = search(m->fields, m->count, why);
	return field;
}
