// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The steps to an answer, each with its clause. The figures all come from the engine. */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "tool.h"

struct story {
	json_t *steps;
	const struct nr_tdra_grant *g;
	const struct answer *answer;
	const struct nr_tdra_table *table;
	const struct nr_tdra_entry *row;
	bool uplink;
};

static __printf(3, 4) void step(struct story *story, const char *clause, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	json_array_append_new(story->steps, json_pack("{so ss}", "step", json_vsprintf(fmt, args),
						      "clause", clause));
	va_end(args);
}

static const char *own_clause(const struct story *story)
{
	return story->uplink ? "TS 38.214 6.1.2.1" : "TS 38.214 5.1.2.1";
}

static const char *table_clause(const struct story *story)
{
	switch (story->g->format) {
	case NR_TDRA_DCI_1_2:
		return "TS 38.214 Table 5.1.2.1.1-1A";
	case NR_TDRA_DCI_0_1:
		return "TS 38.214 Table 6.1.2.1.1-1A";
	case NR_TDRA_DCI_0_2:
		return "TS 38.214 Table 6.1.2.1.1-1B";
	case NR_TDRA_CG_TYPE1:
		return "TS 38.214 6.1.2.3";
	default:
		return story->uplink ? "TS 38.214 Table 6.1.2.1.1-1" :
				       "TS 38.214 Table 5.1.2.1.1-1";
	}
}

static const char *why_this_table(const struct story *story)
{
	const char *kind = nrtdra_name(NRTDRA_TABLE, story->table->list);

	if (!strncmp(kind, "default", 7))
		return "no list that this grant may use is configured, so a default table applies";
	if (!strcmp(kind, "common"))
		return "no list that would come first is configured, so the common one applies";
	if (!strcmp(kind, "dedicated"))
		return "the dedicated list applies, which comes before the common one";
	return "this DCI format has a list of its own, which takes precedence";
}

static void explain_table(struct story *story)
{
	const struct nr_tdra_grant *g = story->g;
	bool dci = g->format < NR_TDRA_RAR;
	const char *limit = "";
	char where[80] = "";

	if (dci)
		snprintf(where, sizeof(where), " in search space %s on CORESET %u",
			 nrtdra_name(NRTDRA_SEARCH_SPACE, g->search_space), g->coreset);
	if (dci && g->rnti == NR_TDRA_RNTI_SI && g->search_space == NR_TDRA_SS_TYPE0 &&
	    story->table->list <= NR_TDRA_LIST_PDSCH_DEFAULT_C)
		limit = " The multiplexing pattern picks the table for SIB1.";
	else if (g->format == NR_TDRA_RAR || (dci && g->search_space && !g->coreset))
		limit = " It never uses a dedicated list.";
	step(story, table_clause(story), "The grant is %s%s.%s Here %s: %s, with %u row%s.",
	     kind_words(g), where, limit, why_this_table(story),
	     nrtdra_name(NRTDRA_LIST, story->table->list), story->table->rows,
	     story->table->rows == 1 ? "" : "s");
}

static void explain_row(struct story *story, const struct nr_tdra_entry *e)
{
	int sliv = nrtdra_sliv_encode(e->start, e->length);
	char text[24] = "";

	if (sliv >= 0 && story->answer->result.scheme != NR_TDRA_SCHEME_REPETITION_B)
		snprintf(text, sizeof(text), " (SLIV %d)", sliv);
	step(story, own_clause(story), "%s row %u: mapping type %c, K%d = %u, S = %u and L = %u%s.",
	     e->entry ? "Also in" : "m + 1 selects", e->row, 'A' + e->mapping - 1,
	     story->uplink ? 2 : 0, e->k, e->start, e->length, text);
}

static void explain_slot(struct story *story)
{
	const struct nr_tdra_table *t = story->table;
	const struct nr_tdra_grant *g = story->g;
	unsigned int slots = 10U << t->numerology.mu;
	unsigned int n = g->slot << t->numerology.mu >> t->grant_mu;
	unsigned int k = g->csi_reports ? story->answer->occasions[0].k : story->row->k;
	int offset = k + t->delta + t->k_offset + t->ca_offset;
	unsigned int index = ((1024 + g->sfn) * slots + n + offset) % (1024 * slots);
	char sum[120];
	int used;

	if (g->format == NR_TDRA_CG_TYPE1 && (story->answer->timeline.ask & NR_TDRA_ASK_PERIOD)) {
		step(story, "TS 38.321 5.8.2",
		     "Period 0 starts timeDomainOffset slots after timeReferenceSFN.");
		return;
	}
	if (g->format == NR_TDRA_CG_TYPE1 || (g->flags & NR_TDRA_GRANT_NO_PDCCH)) {
		step(story, "TS 38.321 5.8", "With no PDCCH, the period starts in the slot given.");
		return;
	}
	if (t->grant_mu != t->numerology.mu)
		step(story, own_clause(story),
		     "Slot %u at the PDCCH's %d kHz is slot n = %u at %d kHz, rounding down.",
		     g->slot, 15 << t->grant_mu, n, 15 << t->numerology.mu);
	if (g->csi_reports)
		step(story, own_clause(story),
		     "With CSI alone, K2 = %u: the largest entry %u of the reportSlotOffsetLists.",
		     k, g->m + 1);

	used = sprintf(sum, "n = %u plus K%d = %u", n, story->uplink ? 2 : 0, k);
	if (t->delta)
		used += sprintf(sum + used, " plus Delta = %u", t->delta);
	if (t->k_offset)
		used += sprintf(sum + used, " plus %u for K_offset", t->k_offset);
	if (t->ca_offset)
		sprintf(sum + used, " plus %d for ca-SlotOffset", t->ca_offset);
	step(story, t->delta ? "TS 38.213 8.3" : own_clause(story),
	     "%s is %d slots into frame %u: slot %u.%u, at %u slots a frame.", sum, (int)n + offset,
	     g->sfn, index / slots, index % slots, slots);
}

static void explain_scheme(struct story *story)
{
	static const char *const schemes[] = {
		[NR_TDRA_SCHEME_SINGLE] = "No repetition applies.",
		[NR_TDRA_SCHEME_FDM_A] =
			"Under fdmSchemeA, two TCI states share the PRBs of one occasion.",
		[NR_TDRA_SCHEME_FDM_B] =
			"Under fdmSchemeB, each TCI state has an occasion on its own PRBs.",
		[NR_TDRA_SCHEME_TDM_A] =
			"Under tdmSchemeA, the second TCI state repeats L symbols after startingSymbolOffsetK.",
		[NR_TDRA_SCHEME_AGGREGATION] =
			"pdsch-AggregationFactor repeats the symbols in consecutive slots.",
		[NR_TDRA_SCHEME_INTER_SLOT] =
			"The row's repetitionNumber repeats the symbols in consecutive slots.",
		[NR_TDRA_SCHEME_REPETITION_A] =
			"Repetition type A repeats the symbols in consecutive slots.",
		[NR_TDRA_SCHEME_AVAILABLE_SLOTS] =
			"Repetition type A counts only slots whose symbols are neither DL nor SSB.",
		[NR_TDRA_SCHEME_TBOMS] =
			"The TB spans numberOfSlotsTBoMS available slots, which share an RV.",
		[NR_TDRA_SCHEME_REPETITION_B] =
			"Repetition type B runs back to back, split at slot ends and invalid symbols.",
	};
	const struct nr_tdra_result *r = &story->answer->result;
	char rvs[2 * NR_TDRA_MAX_OCCASIONS + 1] = "";
	unsigned int i;

	if (r->scheme < ARRAY_SIZE(schemes))
		step(story,
		     r->scheme == NR_TDRA_SCHEME_FDM_A || r->scheme == NR_TDRA_SCHEME_FDM_B ?
			     "TS 38.214 5.1.2.3" :
			     own_clause(story),
		     "%s", schemes[r->scheme]);
	for (i = 0; i < r->count; i++)
		sprintf(rvs + 2 * i, " %u", story->answer->occasions[i].rv & 3);
	if (r->count > 1 && r->scheme)
		step(story,
		     story->uplink ? "TS 38.214 Table 6.1.2.1-2" : "TS 38.214 Table 5.1.2.1-2",
		     "The %u occasions take RV%s. One that is omitted still takes its turn.",
		     r->count, rvs);
}

static void explain_omissions(struct story *story)
{
	static const char *const reasons[] = {
		[NR_TDRA_OMIT_UPLINK_SYMBOL] = "it overlaps a semi-static UL symbol",
		[NR_TDRA_OMIT_DOWNLINK_SYMBOL] = "it overlaps a semi-static DL symbol",
		[NR_TDRA_OMIT_SSB] = "it overlaps an SSB",
		[NR_TDRA_OMIT_PARTNER] = "the other occasion of the pair collides",
		[NR_TDRA_OMIT_ONE_SYMBOL] = "it is an actual repetition of one symbol",
		[NR_TDRA_OMIT_CSI_SPLIT] = "a report without a transport block cannot be split",
	};
	unsigned int i;

	for (i = 0; i < story->answer->result.count; i++) {
		const struct nr_tdra_occasion *o = &story->answer->occasions[i];

		if (o->omitted && o->omitted < ARRAY_SIZE(reasons))
			step(story,
			     o->omitted <= NR_TDRA_OMIT_SSB ? "TS 38.213 11.1" : own_clause(story),
			     "The occasion at symbol %u of slot %u.%u is omitted: %s.", o->start,
			     o->sfn, o->slot, reasons[o->omitted]);
	}
}

static void explain_period(struct story *story)
{
	const struct nr_tdra_timeline *t = &story->answer->timeline;
	const struct nr_tdra_occasion *o = story->answer->occasions;

	if (!(t->ask & NR_TDRA_ASK_PERIOD))
		return;
	if (story->answer->result.count)
		step(story, story->uplink ? "TS 38.321 5.8.2" : "TS 38.321 5.8.1",
		     "Period %u comes as many periodicities later, modulo 1024 frames: symbol %u of slot %u.%u.",
		     t->period, o->start, o->sfn, o->slot);
	if (t->has & NR_TDRA_HAS_HARQ_PROCESS)
		step(story, story->uplink ? "TS 38.321 5.4.1" : "TS 38.321 5.3.1",
		     "The periodicities since SFN 0, modulo nrofHARQ-Processes and plus their offset, give HARQ process %u.",
		     t->harq_process);
}

static void explain_dmrs(struct story *story)
{
	const struct nr_tdra_occasion *o = story->answer->occasions;
	char symbols[4 * 14 + 1] = "";
	unsigned int i;

	if (!story->answer->timeline.dmrs_length || !story->answer->result.count)
		return;
	for (i = 0; i < 14; i++)
		if (o->dmrs >> i & 1)
			sprintf(symbols + strlen(symbols), "%s%u", *symbols ? ", " : "", i);
	step(story, story->uplink ? "TS 38.211 6.4.1.1.3" : "TS 38.211 7.4.1.1.2",
	     "DM-RS of mapping type %s. By its length and dmrs-AdditionalPosition, the first occasion has it in symbol%s %s: the mask 0x%04x.",
	     o->mapping == NR_TDRA_MAPPING_A ? "A counts from the start of the slot" :
					       "B counts from the occasion's first symbol",
	     strchr(symbols, ',') ? "s" : "", symbols, o->dmrs);
}

static void explain_ack(struct story *story)
{
	const struct nr_tdra_timeline *t = &story->answer->timeline;
	const struct nr_tdra_occasion *last;

	if (!(t->ask & NR_TDRA_ASK_ACK))
		return;
	if (!(t->has & NR_TDRA_HAS_ACK)) {
		step(story, "TS 38.213 9.1.3",
		     "Index %u selects the inapplicable K1, so a later DCI names the slot of the HARQ-ACK.",
		     t->k1_index);
		return;
	}
	last = &story->answer->occasions[story->answer->result.count - 1];
	step(story, story->g->rnti == NR_TDRA_RNTI_MSGB ? "TS 38.213 8.2A" : "TS 38.213 9.2.3",
	     "Index %u selects K1 = %u %s. It counts, with any K_offset%s, from the last UL slot that overlaps slot %u.%u, where the PDSCH ends: the HARQ-ACK is in slot %u.%u.",
	     t->k1_index, t->ack.k1,
	     story->g->format == NR_TDRA_DCI_1_0 ? "of the fixed values" : "of dl-DataToUL-ACK",
	     story->g->rnti == NR_TDRA_RNTI_MSGB ? " and Delta" : "", last->sfn, last->slot,
	     t->ack.sfn, t->ack.slot);
	if (t->ack.omitted)
		step(story, "TS 38.213 11.1", "The PUCCH is omitted: it overlaps %s.",
		     t->ack.omitted == NR_TDRA_OMIT_SSB ? "an SSB" : "a semi-static DL symbol");
}

static void explain_margins(struct story *story)
{
	const struct nr_tdra_timeline *t = &story->answer->timeline;
	bool random_access = story->g->rnti == NR_TDRA_RNTI_TC ||
			     story->g->rnti == NR_TDRA_RNTI_MSGB;

	if (t->ask & NR_TDRA_ASK_RAR_MARGIN)
		step(story, "TS 38.213 8.3",
		     "After the RAR PDSCH, N1 + N2 symbols and 0.5 ms leave %lld Tc before Msg3.",
		     t->margin);
	else if ((t->has & NR_TDRA_HAS_MARGIN) && story->uplink)
		step(story, "TS 38.214 6.4",
		     "After the PDCCH, N2 + d2,1 symbols leave %lld Tc before the PUSCH.",
		     t->margin);
	else if (t->has & NR_TDRA_HAS_MARGIN)
		step(story, "TS 38.214 5.5",
		     "After the PDCCH on another spacing, Npdsch symbols leave %lld Tc before the PDSCH.",
		     t->margin);
	if (t->has & NR_TDRA_HAS_ACK_MARGIN)
		step(story, random_access ? "TS 38.213 8.4" : "TS 38.214 5.3",
		     "After the PDSCH, %s leave %lld Tc before the PUCCH.",
		     random_access ? "N1 symbols and 0.5 ms" : "N1 + d1,1 symbols", t->ack_margin);
}

json_t *explain(const struct request *request, const struct answer *answer,
		const struct table *table)
{
	struct story story = { .steps = json_array(),
			       .g = &request->grant,
			       .answer = answer,
			       .table = &table->head,
			       .uplink = is_uplink(&table->head) };
	const struct nr_tdra_entry *e;

	if (table->head.refusal.reason)
		return story.steps;
	explain_table(&story);
	for (e = table->entries; e < table->entries + table->head.needed; e++) {
		if (e->row != request->grant.m + 1 || !e->length)
			continue;
		explain_row(&story, e);
		story.row = story.row ?: e;
	}
	if (story.row && !answer->result.refusal.reason) {
		explain_slot(&story);
		explain_period(&story);
		explain_scheme(&story);
		explain_omissions(&story);
		explain_dmrs(&story);
		explain_ack(&story);
		explain_margins(&story);
	}
	return story.steps;
}
