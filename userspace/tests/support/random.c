// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Random configurations. */

#include "kernel_compat.h"
#include "support/random.h"

static void random_pattern(struct dice *dice, struct nr_tdra_tdd_pattern *p, unsigned int us,
			   unsigned int mu)
{
	unsigned int slots = (us << mu) / 1000;

	p->period_us = us;
	p->dl_slots = roll(dice, slots);
	p->ul_slots = roll(dice, slots - p->dl_slots);
	p->dl_symbols = roll(dice, 14);
	p->ul_symbols = roll(dice, 14 - p->dl_symbols);
}

static void random_ssbs(struct dice *dice, struct nr_tdra_config *c)
{
	c->ssb.ssb_case = roll(dice, c->rules >= NR_TDRA_RULES_REL17 ? 8 : 6);
	c->ssb.positions = (u64)roll(dice, 256) << (c->ssb.ssb_case > 3 ? roll(dice, 57) : 0);
	c->ssb.period_ms = 5 << roll(dice, 6);
	c->ssb.half_frame = roll(dice, 2);
}

static void random_tdd(struct dice *dice, struct cell *cell)
{
	static const int periods[][2] = { { 1000 },  { 2000 },	     { 4000 },	      { 5000 },
					  { 10000 }, { 3000, 2000 }, { 10000, 10000 } };
	const int *period = periods[roll(dice, ARRAY_SIZE(periods))];
	struct nr_tdra_config *c = &cell->config;
	unsigned int most = min(min(c->dl_mu, c->ul_mu), 3);

	c->tdd_mu = roll(dice, most + 1);
	random_pattern(dice, &c->tdd[0], period[0], c->tdd_mu);
	if (period[1])
		random_pattern(dice, &c->tdd[1], period[1], c->tdd_mu);
	if (ONE_IN(3))
		cell->items[cell->n_items++] = (struct nr_tdra_item){
			.list = NR_TDRA_LIST_TDD_SLOTS,
			.row = c->tdd[0].dl_slots,
			.slot.dl_symbols = roll(dice, 15 - c->tdd[0].ul_symbols),
		};
	random_ssbs(dice, c);
}

static struct nr_tdra_alloc random_alloc(struct dice *dice, const struct nr_tdra_config *c,
					 unsigned int list, bool several)
{
	bool r16_pusch = list == NR_TDRA_LIST_PUSCH_DCI_0_1 || list == NR_TDRA_LIST_PUSCH_DCI_0_2;
	bool multi_pusch = list == NR_TDRA_LIST_PUSCH_MULTI ||
			   list == NR_TDRA_LIST_PUSCH_MULTI_DCI_0_3;
	struct nr_tdra_alloc a = { .flags = NR_TDRA_ALLOC_SLIV };

	a.mapping = 1 + !ONE_IN(3);
	a.sliv = a.mapping == NR_TDRA_MAPPING_A ? (unsigned int)PICK(27, 40, 41, 53, 66, 70) :
						  roll(dice, 107);
	if (several || ONE_IN(2)) {
		a.flags |= multi_pusch && !ONE_IN(8) ? NR_TDRA_ALLOC_EXTENDED_K2 : NR_TDRA_ALLOC_K;
		a.k = roll(dice, several || ONE_IN(4) ? 33 : 3);
	}
	if (c->rules < NR_TDRA_RULES_REL16 || ONE_IN(2))
		return a;
	if ((list == NR_TDRA_LIST_PDSCH_DEDICATED || list == NR_TDRA_LIST_PDSCH_DCI_1_2) &&
	    !c->pdsch.scheme)
		a.repetitions = PICK(2, 3, 4, 7, 8, 16);
	if (list >= NR_TDRA_LIST_PDSCH_MCCH && list <= NR_TDRA_LIST_PDSCH_MTCH_INACTIVE)
		a.repetitions = PICK(0, 2, 7);
	if (r16_pusch) {
		a.repetitions = PICK(0, 1, 2, 3, 7, 16);
		a.start = roll(dice, 14);
		a.length = 1 + roll(dice, 14);
	}
	if (r16_pusch && c->rules >= NR_TDRA_RULES_REL17)
		a.tboms_slots = PICK(0, 0, 0, 2, 8);
	if (r16_pusch && c->rules >= NR_TDRA_RULES_REL19)
		a.occ_length = PICK(0, 0, 2, 4);
	return a;
}

void random_list(struct dice *dice, struct cell *cell, unsigned int list, bool several)
{
	unsigned int rows = 1 + roll(dice, several ? 24 : 16), row, n;

	for (row = 0; row < rows; row++) {
		for (n = several ? 1 + roll(dice, NR_TDRA_MAX_ENTRIES) : 1; n; n--) {
			struct nr_tdra_item *item = &cell->items[cell->n_items++];

			*item = (struct nr_tdra_item){ .list = list, .row = row };
			if (list < NR_TDRA_LIST_REPORT || list > NR_TDRA_LIST_REPORT_DCI_0_2)
				item->alloc = random_alloc(dice, &cell->config, list, several);
			else
				item->report.offset = roll(dice, 33);
		}
	}
}

static void random_rel16(struct dice *dice, struct nr_tdra_config *c)
{
	c->pdsch.sps_aggregation = PICK(0, 0, 1, 4);
	c->pdsch.scheme = PICK(0, 0, 1, 2, 3);
	c->pdsch.tdm_offset = roll(dice, 3);
	c->pdsch.trp_mapping = roll(dice, 3);
	c->pdsch.rv_offset = roll(dice, 4);
	c->pdsch.sliv_reference = c->pdcch_mu == c->dl_mu && ONE_IN(3);
	c->pdsch.min_k[0] = PICK(0, 0, 0, 1);
	c->pusch.min_k[0] = PICK(0, 0, 0, 2);
	c->pdsch.min_k[1] = PICK(0, 0, 2);
	c->pusch.min_k[1] = PICK(0, 0, 4);
	c->pusch.type_b[0] = ONE_IN(3);
	c->pusch.type_b[1] = ONE_IN(2);
	c->pusch.switching_symbols = roll(dice, 5);
	c->cg.type_b = ONE_IN(2);
	if (ONE_IN(2)) {
		c->pusch.invalid_slots = 1 + ONE_IN(2);
		c->pusch.invalid_symbols[0] = roll(dice, 1 << 14);
		c->pusch.invalid_pattern_bits = PICK(0, 2, 5, 20);
		c->pusch.invalid_pattern = roll(dice, 1 << c->pusch.invalid_pattern_bits);
		c->pusch.invalid_indicator[0] = ONE_IN(2);
	}
	if (ONE_IN(6))
		c->ca = (struct nr_tdra_ca_offset){ 1, 1, (int)roll(dice, 11) - 5, 0 };
}

struct nr_tdra_item *add_item(struct cell *cell, unsigned int list, unsigned int row)
{
	cell->items[cell->n_items] = (struct nr_tdra_item){ .list = list, .row = row };
	return &cell->items[cell->n_items++];
}

const struct nr_tdra_item *find_item(const struct cell *cell, unsigned int list, unsigned int row)
{
	unsigned int i;

	for (i = 0; i < cell->n_items; i++)
		if (cell->items[i].list == list && cell->items[i].row == row)
			return &cell->items[i];
	return NULL;
}

struct nr_tdra_dmrs random_dmrs(struct dice *dice)
{
	return (struct nr_tdra_dmrs){ roll(dice, 4), roll(dice, 2) };
}

struct nr_tdra_period random_period(struct dice *dice, bool uplink)
{
	static const struct nr_tdra_period periods[] = {
		{ 10, 0, NR_TDRA_PERIOD_MS },	  { 7, 0, NR_TDRA_PERIOD_SLOTS },
		{ 7, 0, NR_TDRA_PERIOD_SYMBOLS }, { 2, 0, NR_TDRA_PERIOD_SYMBOLS },
		{ 40, 0, NR_TDRA_PERIOD_X14 },	  { 8, 0, NR_TDRA_PERIOD_X12 },
	};
	struct nr_tdra_period p = periods[uplink ? 1 + roll(dice, 5) : roll(dice, 2)];

	p.harq_processes = roll(dice, 10);
	p.flags = uplink ? PICK(0, 1, 1, 3) : 0;
	p.offset = p.flags ? roll(dice, 6000) : 0;
	return p;
}

static void random_timeline_lists(struct dice *dice, struct cell *cell)
{
	struct nr_tdra_config *c = &cell->config;
	unsigned int last_dmrs = c->rules >= NR_TDRA_RULES_REL17 ? NR_TDRA_DMRS_PDSCH_B_DCI_4_2 :
								   NR_TDRA_DMRS_PUSCH_B_DCI_0_2;
	unsigned int i, count;

	for (i = 0, count = roll(dice, 9); i < count; i++)
		add_item(cell, NR_TDRA_LIST_K1_DCI_1_1, i)->k1.slots =
			ONE_IN(16) ? -1 : (int)roll(dice, 16);
	for (i = 0, count = roll(dice, 4); i < count; i++)
		add_item(cell, NR_TDRA_LIST_K1_DCI_1_2, i)->k1.slots = roll(dice, PICK(16, 128));
	for (i = roll(dice, 4); i <= last_dmrs; i += 1 + roll(dice, 3))
		add_item(cell, NR_TDRA_LIST_DMRS, i)->dmrs = random_dmrs(dice);
	for (i = roll(dice, 3); i < 2; i++)
		add_item(cell, NR_TDRA_LIST_SPS, i)->sps =
			(struct nr_tdra_sps){ random_period(dice, false),
					      c->pdsch.sps_aggregation };
	for (i = roll(dice, 3); i < 2; i++)
		add_item(cell, NR_TDRA_LIST_CG, i)->cg =
			(struct nr_tdra_cg){ c->cg, random_dmrs(dice), roll(dice, 2) };
	for (i = roll(dice, 2); i < 2; i++)
		add_item(cell, NR_TDRA_LIST_CG_PERIOD, i)->period = random_period(dice, true);
	c->pdsch.processing_type2 = ONE_IN(2);
	c->pusch.processing_type2 = ONE_IN(2);
	c->pusch.intra_slot_hopping[0] = ONE_IN(2);
	c->pusch.intra_slot_hopping[1] = ONE_IN(2);
}

static void random_carrier(struct dice *dice, struct nr_tdra_config *c)
{
	bool rel17 = c->rules >= NR_TDRA_RULES_REL17;

	c->carrier.ta_offset = roll(dice, 4);
	c->carrier.frequency_range = PICK(0, 0, 1, 2);
	c->carrier.lte_crs_ports = PICK(0, 0, 1, 4);
	c->carrier.dmrs_dl_alt = ONE_IN(2);
	c->carrier.half_duplex = rel17 && ONE_IN(2);
	if (!c->tdd[0].period_us && ONE_IN(2)) {
		random_ssbs(dice, c);
		c->carrier.unpaired = ONE_IN(3);
	}
	if (rel17 && ONE_IN(8))
		c->feedback = (struct nr_tdra_feedback_config){ roll(dice, 1U << 31) * 2 + 1,
								ONE_IN(2), PICK(0, 4, 16, 32) };
}

static void random_pucch_cell(struct dice *dice, struct nr_tdra_config *c)
{
	struct nr_tdra_pucch_cell *p = &c->pucch_cell;

	*p = (struct nr_tdra_pucch_cell){ .present = 1, .ul_mu = roll(dice, 4) };
	p->ul_extended_cp = p->ul_mu == 2 && ONE_IN(2);
	if (c->rules >= NR_TDRA_RULES_REL16 && ONE_IN(3))
		p->ca = (struct nr_tdra_ca_offset){ 1, 2, (int)roll(dice, 21) - 10, 0 };
	if (ONE_IN(3))
		return;
	p->tdd_mu = roll(dice, p->ul_mu + 1);
	random_pattern(dice, p->tdd, PICK(2000, 5000, 4000), p->tdd_mu);
	p->ssb = (struct nr_tdra_ssb_config){ roll(dice, 256), roll(dice, 4), 5 << roll(dice, 6) };
}

void random_cell(struct dice *dice, struct cell *cell)
{
	struct nr_tdra_config *c = &cell->config;
	unsigned int list;
	bool rel17;

	cell->n_items = 0;
	*c = (struct nr_tdra_config){ .rules = PICK(4, 4, 6, 6, 6, 5, 3, 2, 1) };
	rel17 = c->rules >= NR_TDRA_RULES_REL17;
	c->dl_mu = rel17 && ONE_IN(8) ? 5 + roll(dice, 2) : roll(dice, 4);
	c->ul_mu = ONE_IN(4) ? roll(dice, 4) : c->dl_mu;
	c->pdcch_mu = ONE_IN(4) ? roll(dice, 4) : c->dl_mu;
	c->dl_extended_cp = c->dl_mu == 2 && ONE_IN(2);
	c->ul_extended_cp = c->ul_mu == 2 && ONE_IN(2);
	c->dmrs_pos3 = ONE_IN(2);
	c->multiplexing_pattern = roll(dice, 4);
	c->bwp_start = roll(dice, 9);
	c->pdsch.aggregation = PICK(0, 0, 0, 2, 8);
	c->pusch.aggregation = PICK(0, 0, 0, 2, 8);
	c->cg.rep_k = PICK(0, 1, 4, 8);
	c->cg.rv_sequence = roll(dice, 4);
	if (!ONE_IN(4))
		random_tdd(dice, cell);
	if (c->rules >= NR_TDRA_RULES_REL16)
		random_rel16(dice, c);
	if (rel17) {
		c->k_offset = PICK(0, 0, 0, 1023);
		c->pusch.available_slots = ONE_IN(2);
		c->pusch.trp_mapping = roll(dice, 3);
		c->pusch.rv_offset = roll(dice, 4);
		c->cg.rep_k = ONE_IN(4) ? 32 : c->cg.rep_k;
	}

	for (list = NR_TDRA_LIST_PDSCH_COMMON; list <= NR_TDRA_LIST_REPORT_DCI_0_2; list++) {
		bool multi = list == NR_TDRA_LIST_PDSCH_MULTI || list == NR_TDRA_LIST_PUSCH_MULTI;
		bool rel15 = list <= NR_TDRA_LIST_PDSCH_DEDICATED || list == NR_TDRA_LIST_REPORT ||
			     list == NR_TDRA_LIST_PUSCH_COMMON ||
			     list == NR_TDRA_LIST_PUSCH_DEDICATED;

		if (list == NR_TDRA_LIST_PUSCH_DEFAULT_A || list == NR_TDRA_LIST_TDD_SLOTS ||
		    (!rel15 && c->rules < NR_TDRA_RULES_REL16) || (multi && !rel17))
			continue;
		if (multi ? ONE_IN(5) : ONE_IN(2))
			random_list(dice, cell, list, multi);
	}
	random_timeline_lists(dice, cell);
	if (!ONE_IN(3))
		random_extras(dice, cell);
	random_carrier(dice, c);
	if (ONE_IN(4))
		random_pucch_cell(dice, c);
}
