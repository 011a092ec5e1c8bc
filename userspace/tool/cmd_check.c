// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra check: tries every row of every table from every slot that can carry its grant. */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "plan.h"
#include "slot_list.h"

/* The pattern, the invalid symbols and the gaps between SSBs all come round in 40 ms. */
#define FRAMES 4
#define MAX_ADDITIONS 6

struct check {
	const struct session *s;
	json_t *findings;
	unsigned int errors;
	uint64_t lists_seen;
	unsigned int ul_period; /* in slots; 0 in paired spectrum */
	bool reached[MAX_PERIOD];
	struct table table;
	struct answer answer;
	struct plan plan;
	bool has_plan;
};

/* Between them, these use every table. A table is judged with the first that uses it. */
static const struct nr_tdra_grant kinds[] = {
	{ .format = NR_TDRA_DCI_1_0, .search_space = NR_TDRA_SS_TYPE3 },
	{ .format = NR_TDRA_DCI_1_0, .coreset = 1 },
	{ .format = NR_TDRA_DCI_1_1, .coreset = 1 },
	{ .format = NR_TDRA_DCI_1_2, .coreset = 1 },
	{ .format = NR_TDRA_DCI_0_0, .search_space = NR_TDRA_SS_TYPE3 },
	{ .format = NR_TDRA_DCI_0_0, .coreset = 1 },
	{ .format = NR_TDRA_DCI_0_1, .coreset = 1 },
	{ .format = NR_TDRA_DCI_0_2, .coreset = 1 },
};

/* These are judged where they have a list of their own. */
static const struct nr_tdra_grant mbs_kinds[] = {
	{ .format = NR_TDRA_DCI_4_0, .rnti = NR_TDRA_RNTI_MCCH, .search_space = NR_TDRA_SS_TYPE0B },
	{ .format = NR_TDRA_DCI_4_0, .rnti = NR_TDRA_RNTI_G, .search_space = NR_TDRA_SS_TYPE0B },
	{ .format = NR_TDRA_DCI_4_1, .rnti = NR_TDRA_RNTI_G, .search_space = NR_TDRA_SS_TYPE3 },
	{ .format = NR_TDRA_DCI_4_0,
	  .rnti = NR_TDRA_RNTI_MULTICAST_MCCH,
	  .search_space = NR_TDRA_SS_TYPE0B },
	{ .format = NR_TDRA_DCI_4_1, .rnti = NR_TDRA_RNTI_G, .search_space = NR_TDRA_SS_TYPE0B },
};

static const struct nr_tdra_grant rar = { .format = NR_TDRA_RAR };

static __printf(4, 5) void find(struct check *c, bool error, const char *name, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	json_array_append_new(c->findings,
			      json_pack("{ss ss so}", "severity", error ? "error" : "warning",
					"finding", name, "message", json_vsprintf(fmt, args)));
	va_end(args);
	c->errors += error;
}

/* Adds to the last finding the line of the gNB's file that it is about, and a mend. */
static void point_at(struct check *c, const char *name, int n, const char *mend)
{
	json_t *finding = json_array_get(c->findings, json_array_size(c->findings) - 1);
	const char *origin = gnb_origin(&c->s->loaded, name, n);

	if (origin)
		json_object_set_new(
			finding, "message",
			json_sprintf("%s. See %s: %s",
				     json_string_value(json_object_get(finding, "message")), origin,
				     mend));
}

/* A grant can come from any slot that does not open with an UL symbol. */
static bool can_schedule(const struct check *c, const struct nr_tdra_table *t, unsigned int index)
{
	const struct nr_tdra_config *config = &c->s->loaded.built.config;

	if (t->format == NR_TDRA_RAR)
		return !(read_slot(c->s, true, index).uplink & 1);
	/* MsgA counts from a PRACH instead. */
	if (t->format == NR_TDRA_MSGA)
		return read_slot(c->s, true, index).downlink != (1U << t->numerology.symbols) - 1;
	/* Another spacing means another carrier, whose pattern is not known here. */
	return t->grant_mu != config->dl_mu || !(read_slot(c->s, false, index).uplink & 1);
}

/* Whether some grant of this row keeps an occasion. Notes the UL slots that DCIs reach. */
static bool try_row(struct check *c, const struct nr_tdra_grant *kind, unsigned int m)
{
	const struct nr_tdra_result *r = &c->answer.result;
	const struct nr_tdra_table *t = &c->table.head;
	unsigned int slots = 10U << t->grant_mu, index, i;
	struct request request = { .grant = *kind };
	bool fits = false;

	request.grant.m = m;
	for (index = 0; index < FRAMES * slots; index++) {
		if (!can_schedule(c, t, index))
			continue;
		request.grant.sfn = index / slots;
		request.grant.slot = index % slots;
		ask(c->s, &request, &c->answer);
		for (i = 0; i < r->count; i++) {
			const struct nr_tdra_occasion *o = &c->answer.occasions[i];

			fits |= !o->omitted;
			if (!o->omitted && r->uplink && c->ul_period && kind != &rar &&
			    kind->format != NR_TDRA_MSGA)
				c->reached[(o->sfn * (10U << r->numerology.mu) + o->slot) %
					   c->ul_period] = true;
		}
	}
	return fits;
}

static void report_misfit(struct check *c, const struct nr_tdra_entry *e)
{
	const struct nr_tdra_refusal *why = &c->answer.result.refusal;
	const struct nr_tdra_table *t = &c->table.head;

	if (why->reason)
		find(c, false, "row-never-fits", "%s, from every slot", describe(why));
	else
		find(c, false, "row-never-fits",
		     "row %u of %s (K%d = %u, S = %u, L = %u) never fits the TDD pattern", e->row,
		     nrtdra_name(NRTDRA_LIST, t->list), is_uplink(t) ? 2 : 0, e->k, e->start,
		     e->length);
}

/* Returns the rows that can be used, as bits. */
static uint64_t try_table(struct check *c, const struct nr_tdra_grant *kind)
{
	const struct nr_tdra_entry *e;
	uint64_t usable = 0;

	read_table(c->s, kind, &c->table);
	for (e = c->table.entries; e < c->table.entries + c->table.head.needed; e++)
		if (!e->entry && !e->refusal.reason && try_row(c, kind, e->row - 1))
			usable |= 1ULL << (e->row - 1);
	return usable;
}

static void check_table(struct check *c, const struct nr_tdra_grant *kind, uint64_t msg3_rows)
{
	uint64_t usable = try_table(c, kind);
	const struct nr_tdra_table *t = &c->table.head;
	const struct nr_tdra_entry *e;

	if (t->refusal.reason && t->refusal.reason != NR_TDRA_ERR_LATER_RULES)
		find(c, true, "no-table", "%s: %s", kind_words(kind), describe(&t->refusal));
	if (t->refusal.reason || is_guess(c->s, t) || (c->lists_seen >> t->list & 1))
		return;
	c->lists_seen |= 1ULL << t->list;

	/* A default table has rows for every pattern; a row of the common list may be for Msg3. */
	if (t->list == NR_TDRA_LIST_PUSCH_COMMON)
		usable |= msg3_rows;
	for (e = c->table.entries; e < c->table.entries + t->needed; e++) {
		if (e->entry || strstr(nrtdra_name(NRTDRA_TABLE, t->list), "default"))
			continue;
		if (e->refusal.reason) {
			find(c, true, "invalid-row", "%s", describe(&e->refusal));
		} else if (!(usable >> (e->row - 1) & 1)) {
			try_row(c, kind, e->row - 1);
			report_misfit(c, e);
		} else {
			continue;
		}
		if (t->list == NR_TDRA_LIST_PDSCH_COMMON || t->list == NR_TDRA_LIST_PUSCH_COMMON)
			point_at(c, is_uplink(t) ? "ul row" : "dl row", e->row,
				 "'tdra plan' writes rows that fit");
	}
	if (!usable)
		find(c, true, "no-usable-row", "no row of %s can be used",
		     nrtdra_name(NRTDRA_LIST, t->list));
}

/* For a value of the field, or MsgA, that never fits. A refusal of the last try says why. */
static void report_useless(struct check *c, bool error, const char *name, const char *what)
{
	const struct nr_tdra_refusal *why = &c->answer.result.refusal;

	find(c, error || why->reason, why->reason ? "invalid-row" : name, "%s: %s", what,
	     why->reason ? describe(why) : "no occasion ever fits the TDD pattern");
}

static void check_multi_cell(struct check *c, unsigned int format)
{
	const struct nr_tdra_grant kind = { .format = format, .coreset = 1 };
	const struct nr_tdra_item *entries;
	unsigned int count = find_field_indexes(c->s, format, &entries), m;
	char what[80];

	read_table(c->s, &kind, &c->table);
	if (count && c->table.head.refusal.reason) {
		find(c, true, "no-table", "%s: %s", kind_words(&kind),
		     describe(&c->table.head.refusal));
		return;
	}
	for (m = 0; m < count; m++) {
		snprintf(what, sizeof(what), "entry %u of %s", m + 1,
			 nrtdra_name(NRTDRA_LIST, entries->list));
		if (!try_row(c, &kind, m))
			report_useless(c, false, "row-never-fits", what);
	}
}

static void check_msga(struct check *c, unsigned int group)
{
	const struct nr_tdra_grant kind = { .format = NR_TDRA_MSGA, .config_index = group };

	read_table(c->s, &kind, &c->table);
	if (c->table.head.refusal.reason)
		find(c, true, "no-table", "%s", describe(&c->table.head.refusal));
	else if (!try_row(c, &kind, 0))
		report_useless(c, true, "no-msga-occasion", kind_words(&kind));
}

/* The kinds of grant that only some cells have. */
static void check_extras(struct check *c)
{
	const struct nr_tdra_item *msga;
	unsigned int groups = find_items(c->s, NR_TDRA_LIST_MSGA, &msga), i;

	for (i = 0; i < ARRAY_SIZE(mbs_kinds); i++) {
		read_table(c->s, &mbs_kinds[i], &c->table);
		if (c->table.head.list >= NR_TDRA_LIST_PDSCH_MCCH)
			check_table(c, &mbs_kinds[i], 0);
	}
	check_multi_cell(c, NR_TDRA_DCI_1_3);
	check_multi_cell(c, NR_TDRA_DCI_0_3);
	for (i = 0; i < groups; i++)
		check_msga(c, msga[i].row);
}

/* "; add K1 = 5 for slot 3, 4 for slot 4", for those of the slots that a value would serve. */
static const char *additions(struct check *c, bool uplink, const bool *missed)
{
	const struct plan_side *side = uplink ? &c->plan.ul : &c->plan.dl;
	unsigned int i, named = 0;
	static char text[400];
	char *at = text;

	*text = '\0';
	for (i = 0; c->has_plan && i < side->period && named < MAX_ADDITIONS; i++) {
		const struct plan_slot *slot = &side->slots[i];

		if (!missed[i] || slot->least_k < 0)
			continue;
		at += sprintf(at, "%s %s = %d", named++ ? "," : "; add",
			      uplink ? "a row with k2" : "K1", slot->least_k);
		if (uplink)
			at += sprintf(at, " and SLIV %d",
				      nrtdra_sliv_encode(slot->start, slot->length));
		at += sprintf(at, " for slot %u", i);
	}
	return text;
}

static void check_uplink_slots(struct check *c)
{
	struct slot_list missed = { 0 };
	bool is_missed[MAX_PERIOD] = { 0 };
	unsigned int i;

	for (i = 0; i < c->ul_period; i++) {
		struct nr_tdra_slot slot = read_slot(c->s, true, i);

		is_missed[i] = slot.uplink == (1U << slot.numerology.symbols) - 1 && !c->reached[i];
		if (is_missed[i])
			add_slot(&missed, i);
	}
	if (missed.count)
		find(c, false, "unreachable-slot",
		     "no K2 reaches uplink slot%s %s of the pattern from any downlink slot%s",
		     missed.count == 1 ? "" : "s", missed.text, additions(c, true, is_missed));
}

/*
 * Notes the slots where a PDSCH of this grant lands on DL symbols, and those of
 * them that a K1 serves.
 */
static void try_acks(struct check *c, struct request *request, unsigned int period, bool *carries,
		     bool *served)
{
	const struct nr_tdra_result *r = &c->answer.result;
	bool has_ack;
	unsigned int i;

	ask(c->s, request, &c->answer);
	has_ack = r->count && ask_fit(c->s, request).choices;
	for (i = 0; i < r->count; i++) {
		const struct nr_tdra_occasion *o = &c->answer.occasions[i];
		unsigned int slot = (o->sfn * (10U << r->numerology.mu) + o->slot) % period;

		carries[slot] |= !(~read_slot(c->s, false, slot).downlink >> o->start &
				   ((1U << o->length) - 1));
		served[slot] |= !o->omitted && has_ack;
	}
}

/* Returns false if the format has no K1 values, or none that the engine can judge. */
static bool check_k1(struct check *c, unsigned int format)
{
	struct request request = { .grant = { .format = format, .coreset = 1 },
				   .fit.flags = NR_TDRA_FIT_K1 };
	unsigned int period = read_slot(c->s, false, 0).period, slots, index, reason;
	bool carries[MAX_PERIOD] = { 0 }, served[MAX_PERIOD] = { 0 };
	struct slot_list missed = { 0 };

	reason = ask_fit(c->s, &request).refusal.reason;
	read_table(c->s, &request.grant, &c->table);
	if (!period || is_guess(c->s, &c->table.head) || c->s->loaded.built.unreadable ||
	    reason == NR_TDRA_ERR_NO_K1_LIST || reason == NR_TDRA_ERR_UNSUPPORTED_ACK ||
	    reason == NR_TDRA_ERR_LATER_RULES)
		return false;
	slots = 10U << c->table.head.grant_mu;
	for (index = 0; index < 2 * slots; index++) {
		request.grant.sfn = index / slots;
		request.grant.slot = index % slots;
		for (request.grant.m = 0;
		     request.grant.m < c->table.head.rows && can_schedule(c, &c->table.head, index);
		     request.grant.m++)
			try_acks(c, &request, period, carries, served);
	}
	for (index = 0; index < period; index++) {
		carries[index] &= !served[index];
		if (carries[index])
			add_slot(&missed, index);
	}
	if (missed.count)
		find(c, false, "no-k1",
		     "no K1 of DCI %s serves downlink slot%s %s of the pattern: every HARQ-ACK would fall in a downlink slot%s",
		     nrtdra_name(NRTDRA_FORMAT, format), missed.count == 1 ? "" : "s", missed.text,
		     additions(c, false, carries));
	return true;
}

static void check_ssbs(struct check *c)
{
	unsigned int i;

	for (i = 0; i < 20U << c->s->loaded.built.config.dl_mu; i++) {
		struct nr_tdra_slot slot = read_slot(c->s, false, i);

		if (!(slot.ssb & slot.uplink))
			continue;
		find(c, false, "ssb-on-uplink",
		     "an SSB lies on uplink symbols of slot %u.%u, if ssbCase and ssbHalfFrame hold",
		     slot.sfn, slot.slot);
		point_at(c, "ssb", ANY, "send only the SSBs of downlink slots");
		return;
	}
}

/* With a gNB's lists unknown, what is left to find is what no list would reach. */
static void check_by_plan(struct check *c, bool uplink)
{
	json_t *pairs = must(json_array()), *pair;
	size_t i;

	if (c->has_plan)
		name_unreached(&c->plan, pairs);
	json_array_foreach(pairs, i, pair) {
		const char *name = json_string_value(json_array_get(pair, 0));
		bool of_uplink = strstr(name, "slot") || strstr(name, "msg3");

		if (of_uplink != uplink)
			continue;
		find(c, strstr(name, "-row"), name, "%s",
		     json_string_value(json_array_get(pair, 1)));
		point_at(c, uplink ? "ul slots" : "dl slots", 0,
			 "shorten the pattern, or give it symbols of both directions");
	}
	json_decref(pairs);
}

static void check_cell(struct check *c)
{
	const bool *lacks = c->s->loaded.gnb.lacks_list;
	uint64_t msg3_rows;
	size_t i;

	c->plan.least = (struct minimums){ ANY, ANY, ANY };
	c->has_plan = !make_plan(c->s, &c->plan);
	clear_failure();
	c->ul_period = read_slot(c->s, true, 0).period;
	msg3_rows = try_table(c, &rar);
	for (i = 0; i < ARRAY_SIZE(kinds); i++)
		check_table(c, &kinds[i], msg3_rows);
	check_extras(c);
	read_table(c->s, &rar, &c->table);
	if (!msg3_rows && !lacks[true])
		find(c, true, "no-msg3-row",
		     "no row of %s can carry Msg3: with Delta = %u, none fits from any downlink slot",
		     nrtdra_name(NRTDRA_LIST, c->table.head.list), c->table.head.delta);
	if (lacks[true])
		check_by_plan(c, true);
	else
		check_uplink_slots(c);
	if (lacks[false])
		check_by_plan(c, false);
	if (!check_k1(c, NR_TDRA_DCI_1_1))
		check_k1(c, NR_TDRA_DCI_1_0);
	check_k1(c, NR_TDRA_DCI_1_2);
	check_ssbs(c);
}

int run_check(struct session *s)
{
	static struct check c;
	size_t i, warnings;
	json_t *finding;

	c = (struct check){ .s = s, .findings = must(json_array()) };
	if (s->bad_setting)
		find(&c, true, "bad-setting", "%s", s->bad_setting);
	else if (s->refusal.reason)
		find(&c, true, nrtdra_name(NRTDRA_REASON, s->refusal.reason) ?: "refused", "%s",
		     describe_config(s));
	else
		check_cell(&c);

	warnings = json_array_size(c.findings) - c.errors;
	if (s->options->json) {
		print_json(json_pack("{si si so}", "errors", c.errors, "warnings", (int)warnings,
				     "findings", c.findings),
			   false);
		return c.errors ? SOME_REFUSED : ALL_WELL;
	}
	json_array_foreach(c.findings, i, finding) {
		bool error = *json_string_value(json_object_get(finding, "severity")) == 'e';

		printf("%s", colour(error ? RED : YELLOW));
		paragraph(error ? "error: " : "warning: ", "%s",
			  json_string_value(json_object_get(finding, "message")));
		printf("%s", colour(PLAIN));
	}
	printf("%u error%s, %zu warning%s (%s engine)\n", c.errors, c.errors == 1 ? "" : "s",
	       warnings, warnings == 1 ? "" : "s", s->engine_name);
	json_decref(c.findings);
	return c.errors ? SOME_REFUSED : ALL_WELL;
}
