// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra fit. The engine decides what fits; resolving each choice only shows people why. */

#include <stdio.h>

#include "tool.h"

static struct answer answer;
static struct table table;

/* The values of m, or the K1 indexes, that fit. The engine answers for 64 at a time. */
static json_t *ask_choices(const struct session *s, struct request question,
			   struct nr_tdra_refusal *why)
{
	bool wide = !(question.fit.flags & NR_TDRA_FIT_K1) &&
		    find_field_indexes(s, question.grant.format, NULL) > NR_TDRA_MAX_ROWS;
	json_t *choices = must(json_array());
	unsigned int first;

	for (first = 0; first <= (wide ? NR_TDRA_MAX_ROWS : 0U); first += NR_TDRA_MAX_ROWS) {
		struct nr_tdra_fit fit;

		question.fit.first_m = first;
		fit = ask_fit(s, &question);
		*why = fit.refusal;
		for (; fit.choices; fit.choices &= fit.choices - 1)
			json_array_append_new(choices,
					      json_integer(first + __builtin_ctzll(fit.choices)));
	}
	return choices;
}

static int print_fit_json(const struct session *s, struct request *request)
{
	struct nr_tdra_refusal why;
	json_t *choices;

	if (request_finish_fit(request, &s->loaded.built) || check_lists(s, request))
		return -1;
	choices = ask_choices(s, *request, &why);
	if (why.reason)
		print_json(refusal_json(&why), false);
	else
		print_json(json_pack("{sO}",
				     request->fit.flags & NR_TDRA_FIT_K1 ? "k1-indexes" : "rows",
				     choices),
			   false);
	json_decref(choices);
	return !!why.reason;
}

static bool row_fits(const struct session *s, struct request request)
{
	unsigned int bit = request.grant.m % NR_TDRA_MAX_ROWS;

	request.fit.first_m = request.grant.m - bit;
	return ask_fit(s, &request).choices >> bit & 1;
}

/* The first condition that a row fails by itself. */
static const char *unmet_condition(const struct session *s, const struct request *request)
{
	const struct nr_tdra_fit *all = &request->fit;
	const struct {
		struct nr_tdra_fit alone;
		const char *words;
	} conditions[] = {
		{ { .flags = all->flags & NR_TDRA_FIT_TO,
		    .to_sfn = all->to_sfn,
		    .to_slot = all->to_slot },
		  "another slot" },
		{ { .within_start = all->within_start, .within_length = all->within_length },
		  "other symbols" },
		{ { .length = all->length }, "another length" },
	};
	struct request one = *request;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(conditions); i++) {
		one.fit = conditions[i].alone;
		if (!row_fits(s, one))
			return conditions[i].words;
	}
	return "flexible symbols";
}

static void print_slot(unsigned int sfn, unsigned int slot)
{
	char text[16];

	snprintf(text, sizeof(text), "%u.%u", sfn, slot);
	printf("%9s  ", text);
}

static void print_verdict(bool fits, unsigned int omitted, const char *otherwise)
{
	printf("%s", colour(fits ? GREEN : RED));
	if (fits)
		printf("fits");
	else if (omitted)
		printf("no: omitted (%s)", omission_word(omitted));
	else
		printf("no: %s", otherwise);
	printf("%s\n", colour(PLAIN));
}

static void show_row(const struct session *s, const struct request *request, bool fits)
{
	struct nr_tdra_refusal *why = &answer.result.refusal;
	const struct nr_tdra_occasion *o = answer.occasions;
	char head[16];

	ask(s, request, &answer);
	snprintf(head, sizeof(head), "%3u  no: ", request->grant.m);
	why->list = NR_TDRA_LIST_NONE;
	if (!answer.result.count) {
		paragraph(head, "%s",
			  why->reason ? describe(why) : "no repetition has a valid symbol");
		return;
	}
	printf("%3u %3u", request->grant.m, o->k);
	print_slot(o->sfn, o->slot);
	draw_symbols(o->start, o->length, answer.result.numerology.symbols);
	printf("  ");
	print_verdict(fits, o->omitted, fits || o->omitted ? NULL : unmet_condition(s, request));
}

static void show_rows(const struct session *s, struct request each)
{
	unsigned int entries = find_field_indexes(s, each.grant.format, NULL), values, m;
	struct nr_tdra_refusal why;
	json_t *choices = ask_choices(s, each, &why);

	read_table(s, &each.grant, &table);
	values = each.grant.format == NR_TDRA_MSGA ? 1 : entries ?: table.head.rows;
	paragraph("", "%s for %s in slot %u.%u: %zu of the %u %s of %s fit (%s engine)",
		  is_uplink(&table.head) ? "PUSCH" : "PDSCH", kind_words(&each.grant),
		  each.grant.sfn, each.grant.slot, json_array_size(choices), values,
		  entries ? "indexes into the rows" : "rows",
		  nrtdra_name(NRTDRA_LIST, table.head.list), s->engine_name);
	json_decref(choices);
	printf("\n%s  m  K%d     slot  symbols%s\n", colour(BOLD), is_uplink(&table.head) ? 2 : 0,
	       colour(PLAIN));
	for (m = 0; m < values; m++) {
		each.grant.m = m;
		show_row(s, &each, row_fits(s, each));
	}
}

static void show_k1_indexes(const struct session *s, struct request each, uint64_t choices)
{
	const struct nr_tdra_timeline *t = &answer.timeline;
	unsigned int i;

	paragraph("", "HARQ-ACK for %s in slot %u.%u with m = %u: %d K1 index%s fit%s (%s engine)",
		  kind_words(&each.grant), each.grant.sfn, each.grant.slot, each.grant.m,
		  __builtin_popcountll(choices), __builtin_popcountll(choices) == 1 ? "" : "es",
		  __builtin_popcountll(choices) == 1 ? "s" : "", s->engine_name);
	printf("\n%sindex  K1     slot%s\n", colour(BOLD), colour(PLAIN));
	each.timeline.ask |= NR_TDRA_ASK_ACK;
	for (i = 0; i < NR_TDRA_MAX_K1; i++) {
		each.timeline.k1_index = i;
		ask(s, &each, &answer);
		if (answer.result.refusal.reason == NR_TDRA_ERR_K1_PAST_LIST)
			break;
		printf("%5u %3d", i, t->has & NR_TDRA_HAS_ACK ? t->ack.k1 : NR_TDRA_NO_K1);
		if (t->has & NR_TDRA_HAS_ACK)
			print_slot(t->ack.sfn, t->ack.slot);
		else
			printf("%11s", "");
		print_verdict(choices >> i & 1, t->ack.omitted,
			      t->has & NR_TDRA_HAS_ACK ? "another slot" : "it names no slot");
	}
}

int run_fit(struct session *s)
{
	struct request request = s->options->request;
	struct nr_tdra_fit fit;
	int status;

	if (s->options->batch)
		return run_batch(s, print_fit_json);
	if (s->options->json) {
		status = print_fit_json(s, &request);
		return status < 0 ? CANNOT_RUN : status;
	}
	if (request_finish_fit(&request, &s->loaded.built) || check_lists(s, &request))
		return CANNOT_RUN;
	fit = ask_fit(s, &request);
	if (fit.refusal.reason)
		return report_refusal(s, &fit.refusal);
	if (fit.flags & NR_TDRA_FIT_K1)
		show_k1_indexes(s, request, fit.choices);
	else
		show_rows(s, request);
	return ALL_WELL;
}
