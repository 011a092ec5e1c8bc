// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The steps to an answer: its table, its row and its first slot, and then the rest. */

#include <stdio.h>
#include <string.h>

#include "explanation.h"

static const char *table_clause(const struct explanation *x)
{
	switch (x->g->format) {
	case NR_TDRA_DCI_1_2:
		return "TS 38.214 Table 5.1.2.1.1-1A";
	case NR_TDRA_DCI_0_1:
		return "TS 38.214 Table 6.1.2.1.1-1A";
	case NR_TDRA_DCI_0_2:
		return "TS 38.214 Table 6.1.2.1.1-1B";
	case NR_TDRA_DCI_1_3:
		return "TS 38.214 Table 5.1.2.1.1-1B";
	case NR_TDRA_DCI_0_3:
		return "TS 38.214 Table 6.1.2.1.1-1C";
	case NR_TDRA_MSGA:
		return "TS 38.214 6.1.2.1";
	case NR_TDRA_CG_TYPE1:
		return "TS 38.214 6.1.2.3";
	default:
		return x->uplink ? "TS 38.214 Table 6.1.2.1.1-1" : "TS 38.214 Table 5.1.2.1.1-1";
	}
}

static const char *why_this_table(const struct explanation *x)
{
	unsigned int list = x->table->list;

	if (is_default_table(list))
		return "no list that this grant may use is configured, so a default table applies";
	if (list == NR_TDRA_LIST_PDSCH_COMMON || list == NR_TDRA_LIST_PUSCH_COMMON)
		return "no list that takes precedence is configured, so the common one applies";
	if (list == NR_TDRA_LIST_PDSCH_DEDICATED || list == NR_TDRA_LIST_PUSCH_DEDICATED)
		return "the dedicated list applies, which takes precedence over the common one";
	if (x->table->list == NR_TDRA_LIST_MSGA)
		return "the resource names its own symbols";
	if (is_mbs(x->g->format))
		return "a list of broadcast or multicast applies, which takes precedence over the common one";
	if (x->g->format == NR_TDRA_DCI_0_3 && x->table->list == NR_TDRA_LIST_PUSCH_DCI_0_1)
		return "it has no list of its own, so that of DCI 0_1 applies";
	return "this DCI format has a list of its own, which takes precedence";
}

static void explain_table(struct explanation *x)
{
	const struct nr_tdra_grant *g = x->g;
	bool dci = g->format != NR_TDRA_RAR && g->format != NR_TDRA_CG_TYPE1 &&
		   g->format != NR_TDRA_MSGA;
	const char *limit = "";
	char where[80] = "";

	if (dci)
		snprintf(where, sizeof(where), " in search space %s on CORESET %u",
			 nrtdra_name(NRTDRA_SEARCH_SPACE, g->search_space), g->coreset);
	if (dci && g->rnti == NR_TDRA_RNTI_SI && g->search_space == NR_TDRA_SS_TYPE0 &&
	    x->table->list <= NR_TDRA_LIST_PDSCH_DEFAULT_C)
		limit = " The multiplexing pattern picks the table for SIB1.";
	else if (is_mbs(g->format))
		limit = " It never uses a list of pdsch-Config.";
	else if (g->format == NR_TDRA_RAR || g->format == NR_TDRA_MSGA ||
		 (dci && g->search_space && !g->coreset))
		limit = " It never uses a dedicated list.";
	step(x, table_clause(x), "The grant is %s%s.%s Here %s: %s, with %u row%s.", kind_words(g),
	     where, limit, why_this_table(x), nrtdra_name(NRTDRA_LIST, x->table->list),
	     x->table->rows, x->table->rows == 1 ? "" : "s");
}

/* Returns the grant's row, from 1, or 0. It is known even where the grant is refused. */
static unsigned int explain_index(struct explanation *x)
{
	const struct nr_tdra_grant *g = x->g;
	const struct nr_tdra_item *entries;
	unsigned int count = find_field_indexes(x->session, g->format, &entries);

	if (g->format == NR_TDRA_MSGA)
		return x->answer->result.row;
	if (!count)
		return g->m + 1;
	if (g->m >= count)
		return 0;
	step(x, x->uplink ? "TS 38.212 7.3.1.1.4" : "TS 38.212 7.3.1.2.4",
	     "m + 1 selects entry %u of %s, in which this BWP has the index %u.", g->m + 1,
	     nrtdra_name(NRTDRA_LIST, entries->list), entries[g->m].field_index.index);
	return entries[g->m].field_index.index + 1;
}

static void explain_row(struct explanation *x, const struct nr_tdra_entry *e)
{
	int sliv = nrtdra_sliv_encode(e->start, e->length);
	unsigned int format = x->g->format;
	const char *how = format == NR_TDRA_MSGA ? "The resource selects" :
			  format == NR_TDRA_DCI_0_3 || format == NR_TDRA_DCI_1_3 ?
						   "That index + 1 selects" :
						   "m + 1 selects";
	char text[24] = "", k[16] = "";

	if (sliv >= 0 && x->answer->result.scheme != NR_TDRA_SCHEME_REPETITION_B)
		snprintf(text, sizeof(text), " (SLIV %d)", sliv);
	if (format != NR_TDRA_MSGA)
		snprintf(k, sizeof(k), "K%d = %u, ", x->uplink ? 2 : 0, e->k);
	step(x, own_clause(x), "%s row %u: mapping type %c, %sS = %u and L = %u%s.",
	     e->entry ? "Also in" : how, e->row, 'A' + e->mapping - 1, k, e->start, e->length,
	     text);
}

static void explain_slot(struct explanation *x)
{
	const struct nr_tdra_table *t = x->table;
	const struct nr_tdra_grant *g = x->g;
	unsigned int slots = 10U << t->numerology.mu;
	unsigned int n = g->slot << t->numerology.mu >> t->grant_mu;
	unsigned int k = g->csi_reports ? x->answer->occasions[0].k : x->row->k;
	int offset = k + t->delta + t->k_offset + t->ca_offset;
	unsigned int index = ((1024 + g->sfn) * slots + n + offset) % (1024 * slots);
	char sum[120];
	int used;

	if (g->format == NR_TDRA_CG_TYPE1 && (x->answer->timeline.ask & NR_TDRA_ASK_PERIOD)) {
		step(x, "TS 38.321 5.8.2",
		     "Period 0 starts timeDomainOffset slots after timeReferenceSFN.");
		return;
	}
	if (g->format == NR_TDRA_CG_TYPE1 || (g->flags & NR_TDRA_GRANT_NO_PDCCH)) {
		step(x, "TS 38.321 5.8", "With no PDCCH, the period starts in the slot given.");
		return;
	}
	if (g->format == NR_TDRA_MSGA) {
		step(x, "TS 38.213 8.1A",
		     "msgA-PUSCH-TimeDomainOffset = %u slots after the PRACH slot is slot %u.%u.",
		     t->delta, x->answer->occasions[0].sfn, x->answer->occasions[0].slot);
		return;
	}
	if (t->grant_mu != t->numerology.mu)
		step(x, own_clause(x),
		     "Slot %u at the PDCCH's %d kHz is slot n = %u at %d kHz, rounding down.",
		     g->slot, 15 << t->grant_mu, n, 15 << t->numerology.mu);
	if (g->csi_reports)
		step(x, own_clause(x),
		     "With CSI alone, K2 = %u: the largest entry %u of the reportSlotOffsetLists.",
		     k, x->row->row);

	used = sprintf(sum, "n = %u plus K%d = %u", n, x->uplink ? 2 : 0, k);
	if (t->delta)
		used += sprintf(sum + used, " plus Delta = %u", t->delta);
	if (t->k_offset)
		used += sprintf(sum + used, " plus %u for K_offset", t->k_offset);
	if (t->ca_offset)
		sprintf(sum + used, " plus %d for ca-SlotOffset", t->ca_offset);
	step(x, t->delta ? "TS 38.213 8.3" : own_clause(x),
	     "%s is %d slots into frame %u: slot %u.%u, at %u slots a frame.", sum, (int)n + offset,
	     g->sfn, index / slots, index % slots, slots);
}

json_t *explain(const struct session *s, const struct request *request, const struct answer *answer,
		const struct table *table)
{
	struct explanation x = { .steps = json_array(),
				 .session = s,
				 .g = &request->grant,
				 .answer = answer,
				 .table = &table->head,
				 .uplink = is_uplink(&table->head) };
	const struct nr_tdra_entry *e;
	unsigned int row;

	if (table->head.refusal.reason)
		return x.steps;
	explain_table(&x);
	row = explain_index(&x);
	for (e = table->entries; e < table->entries + table->head.needed; e++) {
		if (e->row != row || !e->length)
			continue;
		explain_row(&x, e);
		x.row = x.row ?: e;
	}
	if (x.row && !answer->result.refusal.reason) {
		explain_slot(&x);
		explain_period(&x);
		explain_occasions(&x);
		explain_timeline(&x);
	}
	return x.steps;
}
