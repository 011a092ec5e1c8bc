// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A configuration less its lists: ranges, rule sets, forbidden combinations. */

#include "core/compile/check_config.h"
#include "core/refuse.h"
#include "core/spec/grid.h"

/*
 * The values of a field: at most .max and, with .set, one of its bits. Above .rel15
 * they need Rel-16, and above .rel16 the rule set .since.
 */
struct range {
	u64 set;
	u8 offset;
	u8 size;
	u8 since;
	u16 max;
	u16 rel15;
	u16 rel16;
};

static_assert(sizeof(struct nr_tdra_config) < 256);

/* clang-format off */
#define SINCE(rules, member, values, rel15, rel16, max) { \
	values, offsetof(struct nr_tdra_config, member), \
	sizeof_field(struct nr_tdra_config, member), NR_TDRA_RULES_##rules, max, rel15, rel16 }
#define RANGE(...)			SINCE(REL17, __VA_ARGS__)
#define REL15(member, values, max)	RANGE(member, values, max, max, max)
#define REL16(member, values, max)	RANGE(member, values, 0, max, max)
#define REL17(member, values, max)	RANGE(member, values, 0, 0, max)
#define REL18(member, values, max)	SINCE(REL18, member, values, 0, 0, max)
#define REL19(member, values, max)	SINCE(REL19, member, values, 0, 0, max)

#define ANY		0
#define SPACINGS	TDRA_SPACINGS
#define WINDOWS		(GENMASK(2, 1) | BIT(4) | BIT(6) | BIT(8) | BIT(10) | BIT(16) | BIT(24) | \
			 BIT_ULL(32) | BIT_ULL(40))
#define PORTS		(GENMASK(2, 1) | BIT(4))
#define FACTORS		(GENMASK(2, 0) | BIT(4) | BIT(8))
#define REP_K		(FACTORS | BIT(12) | BIT(16) | BIT(24) | BIT_ULL(32))
#define PATTERN_BITS	(BIT(0) | BIT(2) | BIT(4) | BIT(5) | BIT(8) | BIT(10) | BIT(20) | \
			 BIT_ULL(40))

/* TS 38.331 6.3.2 */
static const struct range ranges[] = {
	REL15(rules,				GENMASK(6, 1),	NR_TDRA_RULES_REL19),
	RANGE(dl_mu,				SPACINGS,	3, 3, TDRA_MAX_MU),
	RANGE(ul_mu,				SPACINGS,	3, 3, TDRA_MAX_MU),
	RANGE(pdcch_mu,				SPACINGS,	3, 3, TDRA_MAX_MU),
	REL15(dl_extended_cp,			ANY,		1),
	REL15(ul_extended_cp,			ANY,		1),
	REL15(dmrs_pos3,			ANY,		1),
	REL15(multiplexing_pattern,		ANY,		3),
	REL15(bwp_start,			ANY,		2199 + NR_TDRA_MAX_PRBS - 1),
	REL17(k_offset,				ANY,		1023),
	REL17(differential_k_offset,		ANY,		63),
	REL16(shared_spectrum,			ANY,		1),
	RANGE(tdd_mu,				SPACINGS,	3, 3, TDRA_MAX_MU),
	REL15(tdd[0].dl_slots,			ANY,		320),
	REL15(tdd[0].ul_slots,			ANY,		320),
	REL15(tdd[0].dl_symbols,		ANY,		13),
	REL15(tdd[0].ul_symbols,		ANY,		13),
	REL15(tdd[1].dl_slots,			ANY,		320),
	REL15(tdd[1].ul_slots,			ANY,		320),
	REL15(tdd[1].dl_symbols,		ANY,		13),
	REL15(tdd[1].ul_symbols,		ANY,		13),
	RANGE(ssb.ssb_case,			ANY,		NR_TDRA_SSB_E, NR_TDRA_SSB_E,
								NR_TDRA_SSB_G),
	REL15(ssb.half_frame,			ANY,		1),
	RANGE(ssb.qcl,			ANY,		0, 8, 64),
	REL16(ssb.window,		WINDOWS,	40),
	REL16(ca.present,			ANY,		1),
	REL16(ca.mu,				ANY,		3),
	REL16(pdcch_ca.present,			ANY,		1),
	REL16(pdcch_ca.mu,			ANY,		3),
	REL15(pdsch.aggregation,		FACTORS,	8),
	REL16(pdsch.sps_aggregation,		FACTORS,	8),
	REL16(pdsch.scheme,			ANY,		NR_TDRA_SCHEME_TDM_A),
	REL16(pdsch.tdm_offset,			ANY,		7),
	REL16(pdsch.trp_mapping,		ANY,		NR_TDRA_TRP_SEQUENTIAL),
	REL16(pdsch.rv_offset,			ANY,		3),
	REL16(pdsch.sliv_reference,		ANY,		1),
	RANGE(pdsch.min_k[0],			ANY,		0, 16, 64),
	RANGE(pdsch.min_k[1],			ANY,		0, 16, 64),
	REL15(pdsch.processing_type2,		ANY,		1),
	REL19(pdsch.sbfd_config2,	ANY,		1),
	REL19(pdsch.msg4_aggregation,	BIT(2) | BIT(4),	4),
	REL15(pdsch.ack_unsupported,		ANY,		NR_TDRA_ACK_DEFERRAL - 1),
	REL16(pusch.invalid_slots,		ANY,		2),
	REL16(pusch.invalid_symbols[0],		ANY,		GENMASK(13, 0)),
	REL16(pusch.invalid_symbols[1],		ANY,		GENMASK(13, 0)),
	REL16(pusch.invalid_pattern_bits,	PATTERN_BITS,	40),
	REL16(pusch.invalid_indicator[0],	ANY,		1),
	REL16(pusch.invalid_indicator[1],	ANY,		1),
	REL16(pusch.type_b[0],			ANY,		1),
	REL16(pusch.type_b[1],			ANY,		1),
	REL16(pusch.switching_symbols,		ANY,		4),
	REL15(pusch.aggregation,		FACTORS,	8),
	REL17(pusch.available_slots,		ANY,		1),
	REL17(pusch.trp_mapping,		ANY,		NR_TDRA_TRP_SEQUENTIAL),
	REL17(pusch.rv_offset,			ANY,		3),
	REL17(pusch.dmrs_bundling,		ANY,		1),
	RANGE(pusch.min_k[0],			ANY,		0, 16, 64),
	RANGE(pusch.min_k[1],			ANY,		0, 16, 64),
	REL15(pusch.processing_type2,		ANY,		1),
	REL19(pusch.sbfd_config2,	ANY,		1),
	REL18(pusch.multi_panel,	ANY,		3),
	REL15(pusch.intra_slot_hopping[0],	ANY,		1),
	REL15(pusch.intra_slot_hopping[1],	ANY,		1),
	RANGE(cg.rep_k,				REP_K,		8, 8, 32),
	REL15(cg.rv_sequence,			ANY,		NR_TDRA_RV_0000),
	REL17(cg.trp_mapping,			ANY,		NR_TDRA_TRP_SEQUENTIAL),
	REL17(cg.rv_offset,			ANY,		3),
	REL16(cg.type_b,			ANY,		1),
	REL16(cg.retransmission_timer,		ANY,		1),
	REL15(carrier.unpaired,			ANY,		1),
	REL15(carrier.frequency_range,		ANY,		2),
	REL15(carrier.ta_offset,		ANY,		NR_TDRA_TA_OFFSET_N39936),
	REL15(carrier.lte_crs_ports,		PORTS,		4),
	REL15(carrier.dmrs_dl_alt,		ANY,		1),
	REL17(carrier.half_duplex,		ANY,		1),
	REL15(feedback.sps_activation,		ANY,		1),
	REL15(feedback.harq_processes,		ANY,		32),
	REL15(pucch_cell.present,		ANY,		1),
};

#define ZERO(member) REL15(member, ANY, 0)

static const struct range reserved[] = {
	ZERO(reserved), ZERO(ssb.reserved), ZERO(ca.reserved), ZERO(pdcch_ca.reserved),
	ZERO(pdsch.reserved0), ZERO(pdsch.reserved), ZERO(pusch.reserved), ZERO(cg.reserved),
	ZERO(carrier.reserved), ZERO(feedback.reserved), ZERO(pucch_cell.reserved),
	ZERO(pucch_cell.reserved2),
};

/* clang-format on */

static int check_value(const struct nr_tdra_config *c, const struct range *r, unsigned int value,
		       struct nr_tdra_refusal *why)
{
	unsigned int needs = value > r->rel16 ? r->since : NR_TDRA_RULES_REL16;
	u32 field = IN_CONFIG(rules) + r->offset;

	if (r->set ? !TDRA_ONE_OF(r->set, value) : value > r->max)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, field, value,
				   r->set ? TDRA_A_SET : r->max);
	if (value > r->rel15 && c->rules < needs)
		return tdra_refuse(why, NR_TDRA_ERR_LATER_RULES, field, value, needs);
	return 0;
}

static int check_ranges(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	const u8 *bytes = (const u8 *)c;
	const struct range *r;

	for (r = reserved; r < reserved + ARRAY_SIZE(reserved); r++)
		if (memchr_inv(bytes + r->offset, 0, r->size))
			return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_CONFIG(rules) + r->offset,
					   0, 0);

	for (r = ranges; r < ranges + ARRAY_SIZE(ranges); r++) {
		const void *at = bytes + r->offset;
		unsigned int value = r->size == 1 ? *(const u8 *)at : *(const u16 *)at;

		/* Only the rule set, which comes first, cannot be left out. */
		if ((value || r == ranges) && check_value(c, r, value, why))
			return -EINVAL;
	}
	return 0;
}

static int check_ca_offset(const struct nr_tdra_ca_offset *ca, u32 field,
			   struct nr_tdra_refusal *why)
{
	/* 2.5 ms either way, in whole slots. */
	int most = ca->present ? (5 << ca->mu) / 2 : 0;

	if (ca->slots < -most || ca->slots > most)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, field, ca->slots, TDRA_A_SET);
	return 0;
}

/* TS 38.214 6.1.2.1: periodicityAndPattern starts anew every 40 ms. */
static int check_invalid_symbols(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_pusch_config *p = &c->pusch;
	unsigned int slots = p->invalid_pattern_bits * p->invalid_slots;
	unsigned int in_40_ms = 4 * tdra_frame_slots(c->ul_mu);

	if ((p->invalid_slots < 1 && (p->invalid_symbols[0] || p->invalid_pattern_bits)) ||
	    (p->invalid_slots < 2 && p->invalid_symbols[1]))
		return tdra_refuse(why, NR_TDRA_ERR_MISSING, IN_CONFIG(pusch.invalid_slots), 0, 0);
	if (p->invalid_pattern >> p->invalid_pattern_bits)
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_CONFIG(pusch.invalid_pattern), 0,
				   0);
	if (slots && in_40_ms % slots)
		return tdra_refuse(why, NR_TDRA_ERR_PATTERN_PERIOD,
				   IN_CONFIG(pusch.invalid_pattern_bits), slots, in_40_ms);
	return 0;
}

static int check_combinations(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	/* TS 38.211 4.2 */
	if (c->dl_extended_cp && c->dl_mu != 2)
		return tdra_refuse(why, NR_TDRA_ERR_EXTENDED_CP, IN_CONFIG(dl_extended_cp),
				   c->dl_mu, 0);
	if (c->ul_extended_cp && c->ul_mu != 2)
		return tdra_refuse(why, NR_TDRA_ERR_EXTENDED_CP, IN_CONFIG(ul_extended_cp),
				   c->ul_mu, 0);
	/* TS 38.214 5.1.2.1 */
	if (c->pdsch.sliv_reference && c->pdcch_mu != c->dl_mu)
		return tdra_refuse(why, NR_TDRA_ERR_SLIV_REFERENCE, IN_CONFIG(pdsch.sliv_reference),
				   c->pdcch_mu, c->dl_mu);
	/* TS 38.214 6.1.1.1 */
	if (c->pusch.multi_panel == (NR_TDRA_PANELS_SDM | NR_TDRA_PANELS_SFN))
		return tdra_refuse(why, NR_TDRA_ERR_TWO_PANEL_SCHEMES, IN_CONFIG(pusch.multi_panel),
				   0, 0);
	if (c->differential_k_offset > c->k_offset)
		return tdra_refuse(why, NR_TDRA_ERR_K_OFFSET, IN_CONFIG(differential_k_offset),
				   c->differential_k_offset, c->k_offset);
	return 0;
}

int tdra_check_config(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	if (check_ranges(c, why) || check_combinations(c, why) || check_invalid_symbols(c, why) ||
	    check_ca_offset(&c->ca, IN_CONFIG(ca.slots), why) ||
	    check_ca_offset(&c->pdcch_ca, IN_CONFIG(pdcch_ca.slots), why))
		return -EINVAL;
	return 0;
}
