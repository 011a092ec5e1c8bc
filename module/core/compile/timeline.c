// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* What a timeline reads: K1 lists, DM-RS, and the configurations of SPS and configured grants. */

#include "core/compile/timeline.h"
#include "core/spec/k1.h"

/* Index 0 is the configuration's own until an item replaces it. */
void tdra_lay_periodic(const struct tdra_source *src, struct tdra_tables *t,
		       struct tdra_arena *arena)
{
	u16 sps_ids = 1 | src->lists[NR_TDRA_LIST_SPS].indexes;
	u16 cg_ids = 1 | src->lists[NR_TDRA_LIST_CG].indexes |
		     src->lists[NR_TDRA_LIST_CG_PERIOD].indexes |
		     src->lists[NR_TDRA_LIST_CG_OPTIONS].indexes;
	struct nr_tdra_sps *sps = tdra_take(arena, fls64(sps_ids) * sizeof(*sps));
	struct tdra_cg *cg = tdra_take(arena, fls64(cg_ids) * sizeof(*cg));
	const struct nr_tdra_item *item;

	if (!sps)
		return;
	sps->aggregation = src->config->pdsch.sps_aggregation;
	cg->settings.config = src->config->cg;
	tdra_for_each_item(item, src, NR_TDRA_LIST_SPS)
		sps[array_index_nospec(item->row, fls64(sps_ids))] = item->sps;
	tdra_for_each_item(item, src, NR_TDRA_LIST_CG)
		cg[array_index_nospec(item->row, fls64(cg_ids))].settings = item->cg;
	tdra_for_each_item(item, src, NR_TDRA_LIST_CG_PERIOD)
		cg[array_index_nospec(item->row, fls64(cg_ids))].period = item->period;
	tdra_for_each_item(item, src, NR_TDRA_LIST_CG_OPTIONS)
		cg[array_index_nospec(item->row, fls64(cg_ids))].options = item->cg_options;
	t->sps = sps;
	t->cg = cg;
	t->sps_ids = sps_ids;
	t->cg_ids = cg_ids;
}

static void compile_k1(const struct tdra_source *src, struct tdra_tables *t, unsigned int format)
{
	struct tdra_k1_list *list = &t->k1[format];
	const struct nr_tdra_item *item;

	if (format == NR_TDRA_DCI_1_0) {
		memcpy(list->slots, tdra_default_k1(t->link[TDRA_LINK_PUCCH].numerology.mu),
		       sizeof(list->slots));
		list->count = NR_TDRA_MAX_K1;
	} else {
		tdra_for_each_item(item, src, NR_TDRA_LIST_K1_DCI_1_1 + format - NR_TDRA_DCI_1_1)
			TDRA_AT(list->slots, list->count++) = item->k1.slots;
	}
	list->rules = tdra_k1_rules(list->slots);
}

/* TS 38.214 5.3: the shorter N1 needs pos0 in every unicast PDSCH DM-RS that is configured. */
static void compile_dmrs(const struct tdra_source *src, struct tdra_tables *t)
{
	const struct nr_tdra_item *item;
	bool any = false, additional = false;
	unsigned int use;

	for (use = 0; use < TDRA_DMRS_USES; use++) {
		bool uplink =
			(use >= NR_TDRA_DMRS_PUSCH_A && use <= NR_TDRA_DMRS_PUSCH_B_DCI_0_2) ||
			use >= TDRA_DMRS_PUSCH_FALLBACK;

		t->dmrs[use].table = tdra_dmrs_table(use % 2, uplink, src->config->dmrs_pos3);
	}
	tdra_for_each_item(item, src, NR_TDRA_LIST_DMRS) {
		TDRA_AT(t->dmrs, item->row).position = item->dmrs.position;
		t->dmrs_len2 |= item->dmrs.len2 << item->row;
		if (item->row >= NR_TDRA_DMRS_PUSCH_A)
			continue;
		any = true;
		additional |= item->dmrs.position != NR_TDRA_DMRS_POS0;
	}
	t->front_loaded = any && !additional;
}

/* For tables that have their settings and links. */
void tdra_compile_timeline(const struct tdra_source *src, struct tdra_tables *t)
{
	const struct nr_tdra_config *c = src->config;
	unsigned int format;

	t->cell_k_offset = c->k_offset;
	t->ue_k_offset = c->k_offset - c->differential_k_offset;
	for (format = NR_TDRA_DCI_1_0; format <= NR_TDRA_DCI_1_2; format++)
		compile_k1(src, t, format);
	compile_dmrs(src, t);
}
