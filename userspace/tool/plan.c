// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Finds a plan by trying rows and K1 values on the library, one at a time. */

#include <stdlib.h>
#include <string.h>

#include "choose.h"
#include "plan.h"
#include "slot_list.h"
#include "util/text.h"

#define DEFAULT_MINIMUM 4
#define DEFAULT_CORESET 2
/* The fewest symbols that are worth a row */
#define LEAST_PDSCH 3
#define LEAST_PUSCH 4
/* TS 38.331: k2, dl-DataToUL-ACK, and from 480 kHz on dl-DataToUL-ACK-r17 */
#define MAX_K2 32
#define MAX_K1(mu) ((mu) < 5 ? 15 : 127)
#define MAX_SHAPES 14

/* The cell with its pattern, and with no list but the one on trial. */
struct bench {
	const struct session *s;
	struct plan *plan;
	struct nr_tdra_config config;
	struct nr_tdra_item *items;
	unsigned int n_items;
	struct nrtdra_context *context;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_occasion occasion;
};

static void open_bench(struct bench *b, const struct built *built)
{
	unsigned int i;

	b->config = built->config;
	memset(&b->config.ssb, 0, sizeof(b->config.ssb));
	memset(&b->config.ca, 0, sizeof(b->config) - offsetof(struct nr_tdra_config, ca));
	b->items = must(calloc(built->n_items + 2, sizeof(*b->items)));
	for (i = 0; i < built->n_items; i++)
		if (built->items[i].list == NR_TDRA_LIST_TDD_SLOTS)
			b->items[b->n_items++] = built->items[i];
}

static void put_on_trial(struct bench *b, bool uplink, const struct plan_row *row, int k1)
{
	b->items[b->n_items] = (struct nr_tdra_item){
		.list = uplink ? NR_TDRA_LIST_PUSCH_COMMON : NR_TDRA_LIST_PDSCH_COMMON,
		.alloc = { .flags = NR_TDRA_ALLOC_K | NR_TDRA_ALLOC_SLIV,
			   .k = row->k,
			   .mapping = row->mapping,
			   .sliv = nrtdra_sliv_encode(row->start, row->length) },
	};
	b->items[b->n_items + 1] =
		(struct nr_tdra_item){ .list = NR_TDRA_LIST_K1_DCI_1_1, .k1.slots = k1 };
	nrtdra_free(b->context);
	nrtdra_compile(&b->config, b->items, b->n_items + 2, NULL, &b->context);
}

/* Whether the row on trial, granted in this slot, lands on symbols of its own direction alone. */
static bool lands(struct bench *b, enum nr_tdra_format format, unsigned int slot)
{
	unsigned int slots = 10U << (format == NR_TDRA_RAR ? b->config.ul_mu : b->config.dl_mu);
	struct nr_tdra_grant g = {
		.format = format, .coreset = 1, .sfn = slot / slots, .slot = slot % slots
	};
	struct nr_tdra_result result;

	b->timeline = (struct nr_tdra_timeline){ .ask = NR_TDRA_ASK_MARKS };
	if (format == NR_TDRA_DCI_1_1)
		b->timeline.ask |= NR_TDRA_ASK_ACK;
	return !nrtdra_resolve_timeline(b->context, &g, &b->timeline, &result, &b->occasion, 1) &&
	       !b->occasion.omitted && !b->occasion.marks;
}

static unsigned int in_ul_period(const struct bench *b, unsigned int sfn, unsigned int slot)
{
	return (sfn * (10U << b->config.ul_mu) + slot) % b->plan->ul.period;
}

static bool has_pdcch(const struct bench *b, unsigned int slot)
{
	return __builtin_ctz(~symbols_for(b->s, false, slot)) >= b->plan->least.coreset_symbols;
}

/* DL symbols open a slot and UL symbols close it, so each kind is one run. */
static void measure(const struct bench *b, bool uplink, struct plan_side *side)
{
	unsigned int i;

	side->period = read_slot(b->s, uplink, 0).period ?: 1;
	for (i = 0; i < side->period; i++) {
		unsigned int symbols = symbols_for(b->s, uplink, i);

		if (!uplink)
			symbols &= ~0U << b->plan->least.coreset_symbols;
		side->slots[i] = (struct plan_slot){ .row = -1, .k1 = -1, .least_k = -1 };
		if (__builtin_popcount(symbols) < (uplink ? LEAST_PUSCH : LEAST_PDSCH))
			continue;
		side->slots[i].start = __builtin_ctz(symbols);
		side->slots[i].length = __builtin_popcount(symbols);
	}
}

static bool fills(const struct plan_row *row, const struct plan_slot *slot)
{
	return slot->length && row->start == slot->start && row->length == slot->length;
}

/* Mapping type A where the symbols allow it, else B. Returns false if neither. */
static bool find_mapping(struct bench *b, bool uplink, struct plan_row *row)
{
	struct nr_tdra_table table = { .format = uplink ? NR_TDRA_DCI_0_0 : NR_TDRA_DCI_1_0,
				       .coreset = 1 };
	struct nr_tdra_entry entry;

	for (row->mapping = NR_TDRA_MAPPING_A; row->mapping <= NR_TDRA_MAPPING_B; row->mapping++) {
		put_on_trial(b, uplink, row, 0);
		if (!nrtdra_context_table(b->context, &table, &entry, 1) && !entry.refusal.reason)
			return true;
	}
	return false;
}

/* A row for each run of symbols that some slot has, the longest first. */
static unsigned int find_shapes(struct bench *b, bool uplink, struct plan_row *shapes)
{
	const struct plan_side *side = uplink ? &b->plan->ul : &b->plan->dl;
	unsigned int n = 0, length, i;

	for (length = MAX_SHAPES; length; length--) {
		for (i = 0; i < side->period && side->slots[i].length != length;)
			i++;
		if (i == side->period)
			continue;
		shapes[n] = (struct plan_row){ .start = side->slots[i].start, .length = length };
		n += find_mapping(b, uplink, &shapes[n]);
	}
	return n;
}

/* Whether K1 takes the HARQ-ACK of the row on trial from this slot to one with UL symbols. */
static bool is_acknowledged(struct bench *b, unsigned int slot, unsigned int *where)
{
	if (!lands(b, NR_TDRA_DCI_1_1, slot))
		return false;
	*where = in_ul_period(b, b->timeline.ack.sfn, b->timeline.ack.slot);
	return symbols_for(b->s, true, *where);
}

static void plan_downlink(struct bench *b)
{
	struct plan *plan = b->plan;
	struct plan_side *dl = &plan->dl;
	unsigned int k1s = MAX_K1(b->config.ul_mu) + 1, row, k1, i, where;
	struct problem p;

	dl->n_rows = find_shapes(b, false, dl->rows);
	problem_init(&p, dl->period, k1s);
	for (row = 0; row < dl->n_rows; row++) {
		for (i = 0; i < dl->period; i++)
			if (fills(&dl->rows[row], &dl->slots[i]))
				dl->slots[i].row = row;
		for (k1 = plan->least.k1; k1 < k1s; k1++) {
			put_on_trial(b, false, &dl->rows[row], k1);
			for (i = 0; i < dl->period; i++)
				if (dl->slots[i].row == (int)row && is_acknowledged(b, i, &where))
					costs_of(&p, k1)[i] = k1;
		}
	}
	plan->n_k1 = choose(&p, NR_TDRA_MAX_K1, plan->k1);
	for (i = 0; i < dl->period; i++) {
		struct plan_slot *slot = &dl->slots[i];
		int place = cheapest(&p, i, plan->k1, plan->n_k1);

		slot->least_k = cheapest(&p, i, NULL, k1s);
		if (place < 0)
			continue;
		slot->k1 = plan->k1[place];
		put_on_trial(b, false, &dl->rows[slot->row], slot->k1);
		is_acknowledged(b, i, &slot->other);
	}
	free(p.cost);
}

/* Msg3 follows a RAR in any slot that has a PDSCH row. It counts from the last UL slot of that. */
static bool carries_msg3(struct bench *b)
{
	const struct plan *plan = b->plan;
	unsigned int i;

	for (i = 0; i < plan->dl.period; i++)
		if (plan->dl.slots[i].row >= 0 &&
		    lands(b, NR_TDRA_RAR, (((i + 1) << b->config.ul_mu) - 1) >> b->config.dl_mu))
			return true;
	return false;
}

/* Tries the row from each slot with a PDCCH. With no @costs, notes where each DCI stands. */
static void try_pusch(struct bench *b, const struct plan_row *row, unsigned char *costs, int index)
{
	struct plan_side *ul = &b->plan->ul;
	unsigned int from;

	put_on_trial(b, true, row, 0);
	for (from = 0; from < b->plan->dl.period; from++) {
		unsigned int to;

		if (!has_pdcch(b, from) || !lands(b, NR_TDRA_DCI_0_0, from))
			continue;
		to = in_ul_period(b, b->occasion.sfn, b->occasion.slot);
		if (costs && fills(row, &ul->slots[to]))
			costs[to] = row->k;
		else if (!costs && ul->slots[to].row == index)
			ul->slots[to].other = from;
	}
}

/* With no slot that is worth a row, Msg3 has to do with what UL symbols there are. */
static unsigned int find_msg3_shape(struct bench *b, struct plan_row *shape)
{
	unsigned int most = 0, i;

	for (i = 0; i < b->plan->ul.period; i++)
		most |= symbols_for(b->s, true, i);
	if (!most)
		return 0;
	*shape = (struct plan_row){ .start = __builtin_ctz(most),
				    .length = __builtin_popcount(most) };
	return find_mapping(b, true, shape);
}

/* A candidate is a shape with a K2. The needs are the slots, and then Msg3. */
static void plan_uplink(struct bench *b)
{
	struct plan *plan = b->plan;
	struct plan_side *ul = &plan->ul;
	struct plan_row shapes[MAX_SHAPES];
	unsigned int n = find_shapes(b, true, shapes) ?: find_msg3_shape(b, shapes), c, i;
	unsigned int chosen[PLAN_ROWS];
	struct problem p;

	problem_init(&p, ul->period + 1, n * (MAX_K2 + 1));
	for (c = plan->least.k2 * n; c < p.candidates; c++) {
		shapes[c % n].k = c / n;
		try_pusch(b, &shapes[c % n], costs_of(&p, c), 0);
		/* Any row will do for Msg3, so it adds one only if the others all fail. */
		if (carries_msg3(b))
			costs_of(&p, c)[ul->period] = 0;
	}
	ul->n_rows = choose(&p, PLAN_ROWS, chosen);
	for (i = 0; i < ul->period; i++) {
		int best = cheapest(&p, i, NULL, p.candidates);

		ul->slots[i].row = cheapest(&p, i, chosen, ul->n_rows);
		ul->slots[i].least_k = best < 0 ? -1 : best / (int)n;
	}
	for (i = 0; i < ul->n_rows; i++) {
		ul->rows[i] = shapes[chosen[i] % n];
		ul->rows[i].k = chosen[i] / n;
		try_pusch(b, &ul->rows[i], NULL, i);
	}
	plan->msg3_row = cheapest(&p, ul->period, chosen, ul->n_rows);
	free(p.cost);
}

static void take_default(int *least, int of_gnb, int otherwise)
{
	if (*least == ANY)
		*least = of_gnb == ANY ? otherwise : of_gnb;
}

int make_plan(const struct session *s, struct plan *plan)
{
	const struct loaded *loaded = &s->loaded;
	struct bench b = { .s = s, .plan = plan };

	if (loaded->built.config.pdcch_mu != loaded->built.config.dl_mu)
		return fail("a plan is for a cell that schedules itself; %s",
			    "--set pdcchSubcarrierSpacing=null makes it one");
	take_default(&plan->least.k1, loaded->gnb.min_k1, DEFAULT_MINIMUM);
	take_default(&plan->least.k2, loaded->gnb.min_k2, DEFAULT_MINIMUM);
	take_default(&plan->least.coreset_symbols, ANY, DEFAULT_CORESET);
	open_bench(&b, &loaded->built);
	measure(&b, false, &plan->dl);
	measure(&b, true, &plan->ul);
	plan_downlink(&b);
	plan_uplink(&b);
	nrtdra_free(b.context);
	free(b.items);
	return 0;
}

static void add_gap(struct gaps *gaps, const char *finding, bool uplink, bool error,
		    const char *words)
{
	struct gap *gap = &gaps->list[gaps->count++];

	*gap = (struct gap){ .finding = finding, .uplink = uplink, .error = error };
	set_text(gap->words, words);
}

static const char *about(const struct slot_list *list, const char *what, const char *why)
{
	static char text[sizeof(((struct gap *)0)->words)];

	snprintf(text, sizeof(text), "%s slot%s %s of the pattern%s", what,
		 list->count == 1 ? "" : "s", list->text, why);
	return text;
}

void find_gaps(const struct plan *plan, struct gaps *gaps)
{
	static const char *const why_no_k1[] = { ": no UL symbol lies within K1's range",
						 ": the list already has 8 values" };
	static const char *const why_no_k2[] = { ": no PDCCH lies within K2's range",
						 ": the list already has 16 rows" };
	struct slot_list no_row = { 0 }, no_k1[2] = { 0 }, no_k2[2] = { 0 };
	const struct plan_slot *slot;
	unsigned int i;

	for (i = 0, slot = plan->dl.slots; i < plan->dl.period; i++, slot++)
		if (slot->length && slot->k1 < 0)
			add_slot(slot->row < 0 ? &no_row : &no_k1[slot->least_k >= 0], i);
	for (i = 0, slot = plan->ul.slots; i < plan->ul.period; i++, slot++)
		if (slot->length && slot->row < 0)
			add_slot(&no_k2[slot->least_k >= 0], i);

	gaps->count = 0;
	if (!plan->dl.n_rows)
		add_gap(gaps, "no-usable-row", false, true,
			"no slot has DL symbols for a PDCCH and a PDSCH");
	if (no_row.count)
		add_gap(gaps, "no-usable-row", false, true,
			about(&no_row, "no valid PDSCH row fills downlink", ""));
	for (i = 0; i < 2; i++)
		if (no_k1[i].count)
			add_gap(gaps, "no-k1", false, false,
				about(&no_k1[i], "no K1 serves downlink", why_no_k1[i]));
	for (i = 0; i < 2; i++)
		if (no_k2[i].count)
			add_gap(gaps, "unreachable-slot", true, false,
				about(&no_k2[i], "no K2 reaches uplink", why_no_k2[i]));
	if (plan->msg3_row < 0)
		add_gap(gaps, "no-msg3-row", true, true,
			"no row can carry Msg3 from a RAR to UL symbols");
}
