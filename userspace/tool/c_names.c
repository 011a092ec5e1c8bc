// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* How C spells the fields of a configuration and their values. */

#include <nrtdra.h>

#include "c_names.h"

/* clang-format off */
#define N(name)		{ NR_TDRA_##name, "NR_TDRA_" #name }
#define OF(type, member) (((struct nr_tdra_##type *)0)->member)
#define FIELD(type, member, ...) \
	{ #member, offsetof(struct nr_tdra_##type, member), sizeof(OF(type, member)), \
	  .is_signed = _Generic(OF(type, member), __s8 : true, default : false), __VA_ARGS__ }
#define C(...)		FIELD(config, __VA_ARGS__)
#define I(...)		FIELD(item, __VA_ARGS__)
#define LIST(name, fields) \
	[NR_TDRA_LIST_##name] = { "NR_TDRA_LIST_" #name, fields }

static const struct name rules[] = {
	N(RULES_REL15_DRAFT), N(RULES_REL15), N(RULES_REL16), N(RULES_REL17), N(RULES_REL18),
	N(RULES_REL19), { 0 }
};

static const struct name ssb_cases[] = {
	N(SSB_A), N(SSB_B), N(SSB_C), N(SSB_D), N(SSB_E), N(SSB_F), N(SSB_G), { 0 }
};

static const struct name schemes[] = {
	N(SCHEME_FDM_A), N(SCHEME_FDM_B), N(SCHEME_TDM_A), { 0 }
};

static const struct name trp_mappings[] = {
	N(TRP_CYCLIC), N(TRP_SEQUENTIAL), { 0 }
};

static const struct name sequences[] = {
	N(RV_0231), N(RV_0303), N(RV_0000), { 0 }
};

static const struct name acks[] = {
	N(ACK_SUBSLOTS), N(ACK_PRIORITIES), N(ACK_REPETITION), N(ACK_OTHER_CELL), N(ACK_DISABLED),
	{ 0 }
};

static const struct name panels[] = {
	N(PANELS_SDM), N(PANELS_SFN), { 0 }
};

static const struct name ta_offsets[] = {
	N(TA_OFFSET_N0), N(TA_OFFSET_N25600), N(TA_OFFSET_N39936), { 0 }
};

static const struct name alloc_flags[] = {
	N(ALLOC_K), N(ALLOC_EXTENDED_K2), N(ALLOC_SLIV), { 0 }
};

static const struct name mappings[] = {
	N(MAPPING_A), N(MAPPING_B), { 0 }
};

static const struct name positions[] = {
	N(DMRS_POS0), N(DMRS_POS1), N(DMRS_POS3), { 0 }
};

static const struct name units[] = {
	N(PERIOD_MS), N(PERIOD_SLOTS), N(PERIOD_SYMBOLS), N(PERIOD_X14), N(PERIOD_X12), { 0 }
};

static const struct name period_flags[] = {
	N(PERIOD_TYPE1), N(PERIOD_SFN512), { 0 }
};

static const struct name selections[] = {
	N(TCI_FIRST), N(TCI_SECOND), N(TCI_BOTH), { 0 }
};

static const struct name symbol_types[] = {
	N(SYMBOLS_SBFD), N(SYMBOLS_NON_SBFD), { 0 }
};

static const struct name msga_flags[] = {
	N(MSGA_SLIV), N(MSGA_HOPPING), N(MSGA_SHORT), { 0 }
};

static const struct name dtx_flags[] = {
	N(CELL_DTX), N(CELL_DRX), { 0 }
};

static const struct name sfi_flags[] = {
	N(SFI_MU), N(SFI_MU2), N(SFI_CONFIGURED_UL), { 0 }
};

const struct name c_dmrs_uses[] = {
	N(DMRS_PDSCH_A), N(DMRS_PDSCH_B), N(DMRS_PDSCH_A_DCI_1_2), N(DMRS_PDSCH_B_DCI_1_2),
	N(DMRS_PUSCH_A), N(DMRS_PUSCH_B), N(DMRS_PUSCH_A_DCI_0_2), N(DMRS_PUSCH_B_DCI_0_2),
	N(DMRS_PDSCH_A_DCI_4_2), N(DMRS_PDSCH_B_DCI_4_2), { 0 }
};

const struct c_field c_config[] = {
	C(rules, .names = rules), C(dl_mu), C(ul_mu), C(pdcch_mu), C(dl_extended_cp),
	C(ul_extended_cp), C(dmrs_pos3), C(multiplexing_pattern), C(bwp_start), C(k_offset),
	C(differential_k_offset), C(shared_spectrum), C(tdd_mu), C(tdd[0].period_us),
	C(tdd[0].dl_slots), C(tdd[0].ul_slots), C(tdd[0].dl_symbols), C(tdd[0].ul_symbols),
	C(tdd[1].period_us), C(tdd[1].dl_slots), C(tdd[1].ul_slots), C(tdd[1].dl_symbols),
	C(tdd[1].ul_symbols), C(ssb.positions), C(ssb.ssb_case, .names = ssb_cases),
	C(ssb.period_ms), C(ssb.half_frame), C(ssb.qcl), C(ssb.window), C(ca.present), C(ca.mu),
	C(ca.slots), C(pdcch_ca.present), C(pdcch_ca.mu), C(pdcch_ca.slots), C(pdsch.aggregation),
	C(pdsch.sps_aggregation), C(pdsch.scheme, .names = schemes), C(pdsch.tdm_offset),
	C(pdsch.trp_mapping, .names = trp_mappings), C(pdsch.rv_offset), C(pdsch.sliv_reference),
	C(pdsch.min_k[0]), C(pdsch.min_k[1]), C(pdsch.sbfd_config2), C(pdsch.msg4_aggregation),
	C(pdsch.processing_type2), C(pdsch.ack_unsupported, .flags = acks),
	C(pusch.invalid_pattern), C(pusch.invalid_symbols[0]), C(pusch.invalid_symbols[1]),
	C(pusch.invalid_slots), C(pusch.invalid_pattern_bits), C(pusch.invalid_indicator[0]),
	C(pusch.invalid_indicator[1]), C(pusch.type_b[0]), C(pusch.type_b[1]),
	C(pusch.switching_symbols), C(pusch.aggregation), C(pusch.available_slots),
	C(pusch.trp_mapping, .names = trp_mappings), C(pusch.rv_offset), C(pusch.dmrs_bundling),
	C(pusch.min_k[0]), C(pusch.min_k[1]), C(pusch.sbfd_config2),
	C(pusch.multi_panel, .flags = panels), C(pusch.processing_type2),
	C(pusch.intra_slot_hopping[0]), C(pusch.intra_slot_hopping[1]), C(cg.rep_k),
	C(cg.rv_sequence, .names = sequences), C(cg.trp_mapping, .names = trp_mappings),
	C(cg.rv_offset), C(cg.type_b), C(cg.retransmission_timer), C(carrier.unpaired),
	C(carrier.frequency_range), C(carrier.ta_offset, .names = ta_offsets),
	C(carrier.lte_crs_ports), C(carrier.dmrs_dl_alt), C(carrier.half_duplex),
	C(feedback.disabled), C(feedback.sps_activation), C(feedback.harq_processes),
	C(pucch_cell.present), C(pucch_cell.ul_mu), C(pucch_cell.ul_extended_cp),
	C(pucch_cell.tdd_mu), C(pucch_cell.unpaired), C(pucch_cell.shared_spectrum),
	C(pucch_cell.sbfd_config2), C(pucch_cell.tdd[0].period_us), C(pucch_cell.tdd[0].dl_slots),
	C(pucch_cell.tdd[0].ul_slots), C(pucch_cell.tdd[0].dl_symbols),
	C(pucch_cell.tdd[0].ul_symbols), C(pucch_cell.tdd[1].period_us),
	C(pucch_cell.tdd[1].dl_slots), C(pucch_cell.tdd[1].ul_slots),
	C(pucch_cell.tdd[1].dl_symbols), C(pucch_cell.tdd[1].ul_symbols),
	C(pucch_cell.ssb.positions), C(pucch_cell.ssb.ssb_case, .names = ssb_cases),
	C(pucch_cell.ssb.period_ms), C(pucch_cell.ssb.half_frame), C(pucch_cell.ssb.qcl),
	C(pucch_cell.ssb.window), C(pucch_cell.ca.present), C(pucch_cell.ca.mu),
	C(pucch_cell.ca.slots), { 0 }
};

static const struct c_field alloc[] = {
	I(alloc.flags, .flags = alloc_flags), I(alloc.k), I(alloc.mapping, .names = mappings),
	I(alloc.sliv), I(alloc.start), I(alloc.length), I(alloc.repetitions),
	I(alloc.tboms_slots), I(alloc.occ_length), { 0 }
};

static const struct c_field slot[] = {
	I(slot.dl_symbols), I(slot.ul_symbols), { 0 }
};

static const struct c_field report[] = {
	I(report.id), I(report.offset), { 0 }
};

static const struct c_field k1[] = {
	I(k1.slots), { 0 }
};

static const struct c_field dmrs[] = {
	I(dmrs.position, .names = positions), I(dmrs.len2), { 0 }
};

static const struct c_field sps[] = {
	I(sps.period.length), I(sps.period.offset), I(sps.period.unit, .names = units),
	I(sps.period.flags, .flags = period_flags), I(sps.period.harq_processes),
	I(sps.period.harq_offset), I(sps.aggregation), I(sps.harq_deferral), { 0 }
};

static const struct c_field cg[] = {
	I(cg.config.rep_k), I(cg.config.rv_sequence, .names = sequences),
	I(cg.config.trp_mapping, .names = trp_mappings), I(cg.config.rv_offset),
	I(cg.config.type_b), I(cg.config.retransmission_timer),
	I(cg.dmrs.position, .names = positions), I(cg.dmrs.len2), I(cg.intra_slot_hopping), { 0 }
};

static const struct c_field period[] = {
	I(period.length), I(period.offset), I(period.unit, .names = units),
	I(period.flags, .flags = period_flags), I(period.harq_processes), I(period.harq_offset),
	{ 0 }
};

static const struct c_field cg_options[] = {
	I(cg_options.multi_slots), I(cg_options.candidate_slots),
	I(cg_options.candidates_in_slot), I(cg_options.tci_selection, .names = selections),
	I(cg_options.symbol_type, .names = symbol_types), I(cg_options.occ_length), { 0 }
};

static const struct c_field ptm[] = {
	I(ptm.aggregation), { 0 }
};

static const struct c_field msga[] = {
	I(msga.flags, .flags = msga_flags), I(msga.offset), I(msga.slots), I(msga.per_slot),
	I(msga.guard), I(msga.allocation), I(msga.sliv), I(msga.mapping, .names = mappings),
	I(msga.preamble_mu), I(msga.dmrs.position, .names = positions), I(msga.dmrs.len2), { 0 }
};

static const struct c_field field_index[] = {
	I(field_index.index), { 0 }
};

static const struct c_field sbfd[] = {
	I(sbfd.start_slot), I(sbfd.end_slot), I(sbfd.start_symbol), I(sbfd.end_symbol), { 0 }
};

static const struct c_field cell_dtx[] = {
	I(cell_dtx.cycle_ms), I(cell_dtx.start_ms), I(cell_dtx.on_duration),
	I(cell_dtx.slot_offset), I(cell_dtx.active, .flags = dtx_flags), { 0 }
};

static const struct c_field sfi[] = {
	I(sfi.flags, .flags = sfi_flags), I(sfi.mu), I(sfi.mu2), { 0 }
};

static const struct c_field coreset0[] = {
	I(coreset0.mu), I(coreset0.symbols), I(coreset0.search_space_zero), { 0 }
};

const struct c_list c_lists[] = {
	LIST(PDSCH_COMMON, alloc), LIST(PDSCH_DEDICATED, alloc), LIST(PDSCH_DCI_1_2, alloc),
	LIST(PDSCH_MULTI, alloc), LIST(PUSCH_COMMON, alloc), LIST(PUSCH_DEDICATED, alloc),
	LIST(PUSCH_DCI_0_1, alloc), LIST(PUSCH_DCI_0_2, alloc), LIST(PUSCH_MULTI, alloc),
	LIST(TDD_SLOTS, slot), LIST(REPORT, report), LIST(REPORT_DCI_0_1, report),
	LIST(REPORT_DCI_0_2, report), LIST(K1_DCI_1_1, k1), LIST(K1_DCI_1_2, k1),
	LIST(DMRS, dmrs), LIST(SPS, sps), LIST(CG, cg), LIST(CG_PERIOD, period),
	LIST(PDSCH_MCCH, alloc), LIST(PDSCH_MTCH, alloc), LIST(PDSCH_MULTICAST, alloc),
	LIST(PDSCH_MCCH_INACTIVE, alloc), LIST(PDSCH_MTCH_INACTIVE, alloc),
	LIST(PDSCH_MULTI_DCI_1_3, alloc), LIST(PUSCH_MULTI_DCI_0_3, alloc), LIST(MSGA, msga),
	LIST(PTM_MCCH, ptm), LIST(PTM_MTCH, ptm), LIST(PTM_MCCH_INACTIVE, ptm),
	LIST(PTM_MTCH_INACTIVE, ptm), LIST(G_RNTI, ptm), LIST(SPS_MULTICAST, sps),
	LIST(FIELD_INDEX_DCI_1_3, field_index), LIST(FIELD_INDEX_DCI_0_3, field_index),
	LIST(CG_OPTIONS, cg_options), LIST(SBFD, sbfd), LIST(CELL_DTX, cell_dtx), LIST(SFI, sfi),
	LIST(CORESET0, coreset0), LIST(PUCCH_CELL, slot), LIST(PUCCH_SBFD, sbfd),
};

/* clang-format on */
