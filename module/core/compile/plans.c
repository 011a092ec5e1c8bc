// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A plan for each kind of grant: its table, its slot offset and its aggregation. */

#include "core/compile/msga.h"
#include "core/compile/plans.h"
#include "core/compile/rows.h"
#include "core/compile/short_rows.h"
#include "core/spec/defaults.h"

/* TS 38.214 6.1.2.1. DCI 0_3 is always repetition type A. */
static bool is_type_b(const struct nr_tdra_config *c, enum tdra_kind kind)
{
	return (kind == TDRA_0_1 || kind == TDRA_0_2) && c->pusch.type_b[kind - TDRA_0_1];
}

static struct tdra_reading reading_of(const struct tdra_source *src, enum tdra_kind kind)
{
	const struct nr_tdra_config *c = src->config;
	struct tdra_reading as = { .list = tdra_choose_list(c, src->configured, kind) };

	if (!tdra_is_uplink(kind)) {
		as.link = kind == TDRA_SIB1 && c->dl_extended_cp ? TDRA_LINK_SIB1 : TDRA_LINK_DL;
		/* Table 5.1.2.1.1-1: in Type0 it is "Default A for normal CP". */
		as.extended_cp =
			c->dl_extended_cp && kind != TDRA_SIB1 &&
			(kind != TDRA_SIB1_ELSEWHERE || c->rules == NR_TDRA_RULES_REL15_DRAFT);
		return as;
	}
	as.link = TDRA_LINK_UL;
	as.extended_cp = c->ul_extended_cp;
	if (as.list == NR_TDRA_LIST_PUSCH_DCI_0_1 || as.list == NR_TDRA_LIST_PUSCH_DCI_0_2) {
		as.variant = is_type_b(c, kind);
	} else if (tdra_is_msga(kind) && tdra_msga_has_own_row(src, kind - TDRA_MSGA_A)) {
		as.list = NR_TDRA_LIST_MSGA;
		as.variant = kind - TDRA_MSGA_A;
	}
	return as;
}

/* Gives each kind its table, and each table its place among the rows. */
void tdra_choose_tables(struct tdra_source *src)
{
	unsigned int kind;

	src->kinds = src->configured & TDRA_EXTRA_LISTS ? TDRA_ALL_KINDS : TDRA_KINDS;
	src->rows = 0;
	for (kind = TDRA_SIB1; kind < src->kinds; kind++) {
		struct tdra_table *table = &src->tables[kind], *same = &src->tables[TDRA_SIB1];
		const struct tdra_list *list;

		*table = (struct tdra_table){ .as = reading_of(src, kind), .owner = kind };
		while (memcmp(&same->as, &table->as, sizeof(table->as)))
			same++;
		if (same != table || !table->as.list) {
			*table = *same;
			continue;
		}
		list = &src->lists[table->as.list];
		table->first_row = src->rows;
		table->rows = table->as.list == NR_TDRA_LIST_MSGA ? 1 :
			      list->rows			  ?:
								    TDRA_DEFAULT_ROWS;
		src->rows += table->rows * (list->entries ?: 1);
	}
}

/* TS 38.214 5.1.2.1: floor((Noff_PDCCH / 2^mu - Noff / 2^mu') * 2^mu_channel). */
static int ca_offset(const struct tdra_tables *t, unsigned int mu)
{
	/* The arithmetic shift rounds down where a division would round toward 0. */
	return t->pdcch_eighths * (1 << mu) >> 3;
}

/* TS 38.214 5.1.2.1 and 6.1.2.1, TS 38.213 4.2, 8.1A and 8.3: the slots on top of K. */
static int slot_offset(const struct nr_tdra_config *c, const struct tdra_tables *t,
		       enum tdra_kind kind)
{
	if (!tdra_is_uplink(kind))
		return t->ca_offset[TDRA_LINK_DL];
	if (tdra_is_msga(kind))
		return t->extras->msga[kind - TDRA_MSGA_A].offset;
	if (kind == TDRA_RAR)
		return tdra_delta(c->ul_mu) + (c->k_offset << c->ul_mu);
	if (c->ca.present || c->pdcch_ca.present)
		return t->ca_offset[TDRA_LINK_UL];
	if (kind == TDRA_TC || kind == TDRA_TC_CORESET0)
		return c->k_offset << c->ul_mu;
	return (c->k_offset - c->differential_k_offset) << c->ul_mu;
}

/* TS 38.214 5.1.2.1 and 6.1.2.1: the kinds that the aggregation factor applies to. */
static unsigned int aggregation(const struct tdra_source *src, const struct tdra_plan *plan)
{
	const struct nr_tdra_config *c = src->config;
	u32 kinds = BIT(TDRA_1_1) | BIT(TDRA_1_2) | BIT(TDRA_1_3) | BIT(TDRA_0_1) | BIT(TDRA_0_2) |
		    BIT(TDRA_0_3);

	if (c->rules == NR_TDRA_RULES_REL15_DRAFT)
		kinds |= BIT(TDRA_1_0_CORESET0) | BIT(TDRA_1_0) | BIT(TDRA_0_0_CORESET0) |
			 BIT(TDRA_0_0);
	if (!(kinds & BIT(plan->kind)) || src->lists[plan->list].entries > 1)
		return 1;
	return (plan->uplink ? c->pusch.aggregation : c->pdsch.aggregation) ?: 1;
}

/* TS 38.214 5.1.6.2 and 6.2.2 */
static unsigned int dmrs_use(enum tdra_kind kind)
{
	switch (kind) {
	case TDRA_1_1:
	case TDRA_1_3:
		return NR_TDRA_DMRS_PDSCH_A;
	case TDRA_1_2:
		return NR_TDRA_DMRS_PDSCH_A_DCI_1_2;
	case TDRA_0_1:
	case TDRA_0_3:
		return NR_TDRA_DMRS_PUSCH_A;
	case TDRA_0_2:
		return NR_TDRA_DMRS_PUSCH_A_DCI_0_2;
	default:
		return tdra_is_uplink(kind) ? TDRA_DMRS_PUSCH_FALLBACK : TDRA_DMRS_PDSCH_FALLBACK;
	}
}

static void fill_rows(const struct tdra_source *src, const struct tdra_table *table,
		      const struct tdra_plan *plan, struct tdra_tables *t)
{
	struct tdra_row *rows = &t->rows[plan->first_row];
	struct nr_tdra_refusal why;
	unsigned int m;

	if (tdra_list_is_default(table->as.list))
		tdra_default_rows(src->config, table->as.list, table->as.extended_cp, rows);
	else if (table->as.list == NR_TDRA_LIST_MSGA)
		tdra_msga_row(&t->extras->msga[table->as.variant], rows);
	else
		tdra_list_rows(src, table->as.list, table->as.variant, rows);
	for (m = 0; m < plan->rows; m++)
		rows[m].usable = !tdra_row_refusal(t, plan, m, &why);
}

static void make_plan(const struct tdra_source *src, struct tdra_tables *t, enum tdra_kind kind,
		      struct tdra_plan *plan)
{
	const struct tdra_table *table = &src->tables[kind];
	const struct tdra_link *link = &t->link[table->as.link];
	const struct nr_tdra_config *c = src->config;
	unsigned int grant_mu = kind == TDRA_RAR || tdra_is_msga(kind) ? c->ul_mu : c->pdcch_mu;
	const u8 *min_k = table->as.link == TDRA_LINK_UL ? c->pusch.min_k : c->pdsch.min_k;
	int offset = slot_offset(c, t, kind);

	plan->kind = kind;
	if (!table->as.list)
		return;
	plan->list = table->as.list;
	plan->link = table->as.link;
	plan->uplink = table->as.link == TDRA_LINK_UL;
	plan->numerology = link->numerology;
	plan->first_row = table->first_row;
	plan->rows = table->rows;
	plan->dmrs = dmrs_use(kind);
	plan->offset = offset < 0 ? TDRA_FRAMES * link->slots + offset : (u32)offset;
	plan->grant_slots = tdra_frame_slots(grant_mu);
	plan->scale = TDRA_SAME_SPACING << link->numerology.mu >> grant_mu;
	plan->aggregation = aggregation(src, plan);
	plan->banned_aggregation = tdra_bans_aggregation(src, plan->list);
	plan->has_min_offset = (min_k[0] || min_k[1]) && tdra_has_min_offset(kind, plan->list);
	plan->type_b = is_type_b(c, kind);
	if (table->owner == kind)
		fill_rows(src, table, plan, t);
	if (kind < TDRA_KINDS)
		tdra_find_short_rows(t, plan);
}

/* For tables that have their settings, links and extras. */
void tdra_make_plans(const struct tdra_source *src, struct tdra_tables *t)
{
	/* Only extras of its own, which lie in the same memory, are written to. */
	struct tdra_extras *extras = (struct tdra_extras *)t->extras;
	unsigned int kind;

	t->ca_eighths = tdra_ca_eighths(&src->config->ca);
	t->pdcch_eighths = tdra_ca_eighths(&src->config->pdcch_ca) - t->ca_eighths;
	t->ca_offset[TDRA_LINK_DL] = ca_offset(t, src->config->dl_mu);
	t->ca_offset[TDRA_LINK_UL] = ca_offset(t, src->config->ul_mu);
	for (kind = TDRA_SIB1; kind < src->kinds; kind++)
		make_plan(src, t, kind,
			  kind < TDRA_KINDS ? &t->plan[kind] : &extras->plan[kind - TDRA_KINDS]);
}
