// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* An answer for people: occasions on a grid of slots and symbols. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "tool.h"

/* Longer gaps between occasions are not drawn slot by slot. */
#define MAX_GAP 3

char symbol_letter(const struct nr_tdra_slot *slot, unsigned int symbol)
{
	if (!slot->period)
		return '.';
	if (slot->ssb >> symbol & 1)
		return 'B';
	if (slot->sbfd >> symbol & 1)
		return 'X';
	if (slot->downlink >> symbol & 1)
		return 'D';
	return slot->uplink >> symbol & 1 ? 'U' : 'F';
}

enum colour letter_colour(char letter)
{
	return letter == 'D' || letter == 'B' ? BLUE :
	       letter == 'U' || letter == 'X' ? YELLOW :
						DIM;
}

void draw_symbols(unsigned int start, unsigned int length, unsigned int symbols)
{
	unsigned int i;

	for (i = 0; i < symbols; i++)
		putchar(i >= start && i < start + length ? '#' : '.');
}

void draw_ruler(unsigned int symbols)
{
	unsigned int i;

	printf("%s    slot", colour(BOLD));
	for (i = 0; i < symbols; i++)
		printf("%3u", i);
	printf("%s\n", colour(PLAIN));
}

/* "[D==D==D]" for an occasion that is kept, "(D--U--U)" for one that is not. No line end. */
void draw_slot(const struct nr_tdra_slot *slot, const struct nr_tdra_occasion *o)
{
	const char *marks = o && o->omitted ? "(-)" : "[=]";
	char label[16];
	unsigned int i;

	snprintf(label, sizeof(label), "%u.%u", slot->sfn, slot->slot);
	printf("%8s ", label);
	for (i = 0; i < slot->numerology.symbols; i++) {
		char letter = o && (o->dmrs >> i & 1) ? '*' : symbol_letter(slot, i);

		if (o && i >= o->start && i < o->start + o->length)
			printf("%s%c%c%c", colour(o->omitted ? RED : GREEN), marks[i != o->start],
			       letter, marks[1 + (i + 1 == o->start + o->length)]);
		else
			printf("%s %c%s", colour(letter_colour(letter)), letter,
			       o || i + 1 < slot->numerology.symbols ? " " : "");
		printf("%s", colour(PLAIN));
	}
}

const char *omission_word(unsigned int omitted)
{
	static const char *const why[] = {
		"",	 "UL",	    "DL",     "SSB",	  "pair",	 "L = 1",
		"split", "format",  "mixed",  "type",	  "DTX",	 "DRX",
		"group", "invalid", "no CSI", "no PDSCH", "no feedback", "half duplex"
	};

	return omitted < ARRAY_SIZE(why) ? why[omitted] : "other";
}

static void end_remarks(unsigned int omitted)
{
	if (omitted)
		printf(" %somitted: %s%s", colour(RED), omission_word(omitted), colour(PLAIN));
	printf("\n");
}

static void draw_remarks(const struct nr_tdra_occasion *o, bool trps, bool harq)
{
	printf(" RV %u", o->rv);
	if (trps)
		printf(" TRP %s", o->trp == NR_TDRA_TRP_BOTH ? "1+2" : o->trp ? "2" : "1");
	if (harq && o->harq_offset != NR_TDRA_NO_HARQ)
		printf(" HARQ +%u", o->harq_offset);
	if (!o->omitted)
		printf("%s%s", o->marks & NR_TDRA_MARK_FLEXIBLE ? " flexible" : "",
		       o->marks & NR_TDRA_MARK_SSB ? " on SSB" : "");
	end_remarks(o->omitted);
}

/* A PUCCH that is not placed is drawn as its slot alone. */
static void draw_ack(const struct session *s, const struct nr_tdra_timeline *t, unsigned int dl_mu)
{
	struct nr_tdra_occasion pucch = { .start = t->pucch_start, .length = t->pucch_length };
	const struct nr_tdra_ack *each = t->n_pucch ? t->pucch : &t->ack;
	unsigned int mu = read_pucch_slot(s, 0).numerology.mu, i;

	if (s->loaded.built.pucch_cell)
		printf("%8s  the PUCCH's cell, in slots of %d kHz\n", "", 15 << mu);
	else if (mu != dl_mu)
		printf("%8s  the uplink counts slots of %d kHz\n", "", 15 << mu);
	for (i = 0; i < (t->n_pucch ?: 1U); i++) {
		struct nr_tdra_slot slot =
			read_pucch_slot(s, each[i].sfn * (10U << mu) + each[i].slot);

		pucch.omitted = each[i].omitted;
		draw_slot(&slot, &pucch);
		if (i)
			printf(" ACK, %u of %u", i + 1, t->n_pucch);
		else
			printf(" ACK, K1 = %u", t->ack.k1);
		end_remarks(pucch.omitted);
	}
}

static void draw_gap(const struct session *s, bool uplink, unsigned int from, unsigned int to)
{
	if (to > from + MAX_GAP) {
		printf("%8s  %u slots\n", "...", to - from);
		return;
	}
	for (; from < to; from++) {
		struct nr_tdra_slot slot = read_slot(s, uplink, from);

		draw_slot(&slot, NULL);
		printf("\n");
	}
}

const char *legend(const struct session *s, bool unpaired)
{
	static char text[80];

	snprintf(text, sizeof(text), "%s%s",
		 unpaired ? "D downlink, U uplink, F flexible, B SSB" : ". paired spectrum",
		 find_items(s, NR_TDRA_LIST_SBFD, NULL) ? ",\nX subband full duplex" : "");
	return text;
}

static void draw_grid(const struct session *s, const struct request *request,
		      const struct answer *answer)
{
	const struct nr_tdra_result *r = &answer->result;
	unsigned int slots = 10U << r->numerology.mu, next = 0, i;
	bool trps = false, harq = answer->occasions[r->count - 1].entry;
	struct nr_tdra_slot slot = { 0 };

	for (i = 0; i < r->count; i++)
		trps |= answer->occasions[i].trp;
	draw_ruler(r->numerology.symbols);
	for (i = 0; i < r->count; i++) {
		const struct nr_tdra_occasion *o = &answer->occasions[i];
		const struct nr_tdra_time *time = &answer->times[i];
		unsigned int index = o->sfn * slots + o->slot;

		if (index + 512 * slots < next)
			index += 1024 * slots;
		if (i)
			draw_gap(s, r->uplink, next, index);
		next = index + 1;
		slot = read_slot(s, r->uplink, index);
		/* SIB1 has normal CP in a BWP that has not; the BWP's pattern would mislead. */
		if (slot.numerology.symbols != r->numerology.symbols)
			slot = (struct nr_tdra_slot){ .sfn = o->sfn,
						      .slot = o->slot,
						      .numerology = r->numerology };
		draw_slot(&slot, o);
		draw_remarks(o, trps, harq);
		if (request->sample_rate)
			printf("%10sTc %llu + %u, sample %llu + %u\n", "", time->tc,
			       time->tc_length, time->sample, time->samples);
	}
	if (answer->timeline.has & NR_TDRA_HAS_ACK)
		draw_ack(s, &answer->timeline, r->numerology.mu);
	printf("\n%s[==] sent, (--) omitted%s; %s%s\n", colour(DIM),
	       answer->timeline.dmrs_length ? ", * DM-RS" : "",
	       legend(s, slot.period || read_pucch_slot(s, 0).period), colour(PLAIN));
}

const char *kind_words(const struct nr_tdra_grant *g)
{
	static char text[64];
	char *at;

	if (g->format == NR_TDRA_RAR)
		return "a RAR UL grant";
	if (g->format == NR_TDRA_CG_TYPE1)
		return "a Type 1 configured grant";
	if (g->format == NR_TDRA_MSGA)
		return g->config_index ? "MsgA of group B" : "MsgA of group A";
	snprintf(text, sizeof(text), "DCI %s with %s-RNTI", nrtdra_name(NRTDRA_FORMAT, g->format),
		 nrtdra_name(NRTDRA_RNTI, g->rnti));
	for (at = text + strlen("DCI 1_0 with "); *at; at++)
		*at = toupper(*at);
	return text;
}

static void print_row(const struct request *request, const struct answer *answer,
		      const struct table *table)
{
	const struct nr_tdra_result *r = &answer->result;
	const struct nr_tdra_entry *e = table->entries;
	const char *list = nrtdra_name(NRTDRA_LIST, r->list);
	unsigned int entries = 1;
	char k[16] = "";

	while (e->row != row_of(&request->grant, r))
		e++;
	while (e + entries < table->entries + table->head.needed && e[entries].row == e->row)
		entries++;
	if (!request->grant.csi_reports && request->grant.format != NR_TDRA_MSGA)
		snprintf(k, sizeof(k), "K%d = %u, ", r->uplink ? 2 : 0, e->k);
	if (entries > 1)
		paragraph("", "Row %u of %s: %u %ss", e->row, list, entries,
			  r->uplink ? "PUSCH" : "PDSCH");
	else
		paragraph("", "Row %u of %s: mapping type %c, %sS = %u, L = %u%s%s", e->row, list,
			  'A' + e->mapping - 1, k, e->start, e->length, r->scheme ? "; " : "",
			  r->scheme ? nrtdra_name(NRTDRA_SCHEME, r->scheme) : "");
}

static void print_margin(const char *what, long long tc)
{
	paragraph("", "Margin %s: %lld Tc, or %.1f us; %s.", what, tc, tc / 1966.08,
		  tc < 0 ? "the UE has too little time" : "the UE has enough time");
}

static void print_timeline(const struct nr_tdra_timeline *t, bool uplink)
{
	if ((t->ask & NR_TDRA_ASK_ACK) && !(t->has & NR_TDRA_HAS_ACK))
		printf("No HARQ-ACK slot yet: this K1 is the inapplicable value, -1.\n");
	if (t->has & NR_TDRA_HAS_HARQ_PROCESS)
		printf("Period %u has HARQ process %u.\n", t->period, t->harq_process);
	if (t->has & NR_TDRA_HAS_MARGIN)
		print_margin(uplink ? "before the PUSCH" : "before the PDSCH", t->margin);
	if (t->has & NR_TDRA_HAS_ACK_MARGIN)
		print_margin("before the PUCCH", t->ack_margin);
}

void draw_answer(const struct session *s, const struct request *request,
		 const struct answer *answer, const struct table *table)
{
	const struct nr_tdra_grant *g = &request->grant;
	const struct nr_tdra_result *r = &answer->result;
	char prbs[PRB_TEXT];
	unsigned int i;

	if (answer->timeline.ask & NR_TDRA_ASK_PERIOD)
		paragraph("", "%s for period %u of %s (%s engine)", r->uplink ? "PUSCH" : "PDSCH",
			  answer->timeline.period, kind_words(g), s->engine_name);
	else
		paragraph("", "%s for %s%s in slot %u.%u (%s engine)",
			  r->uplink ? "PUSCH" : "PDSCH",
			  g->flags & NR_TDRA_GRANT_NO_PDCCH ? "a period after " : "", kind_words(g),
			  g->sfn, g->slot, s->engine_name);
	print_row(request, answer, table);
	printf("\n");
	if (r->count)
		draw_grid(s, request, answer);
	else
		printf("No occasion: no repetition has a valid symbol.\n");
	print_timeline(&answer->timeline, r->uplink);

	if (answer->has_split) {
		paragraph("PRBs of TRP 1: ", "%s", prb_runs(answer->split.first, prbs));
		paragraph("PRBs of TRP 2: ", "%s", prb_runs(answer->split.second, prbs));
	}
	for (i = 0; warning_words(i); i++)
		if (r->warnings >> i & 1)
			paragraph("Warning: ", "%s", warning_words(i)[1]);
}
