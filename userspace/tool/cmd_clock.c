// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra clock */

#include <stdio.h>

#include "grant_keys.h"
#include "tool.h"

int start_query(const struct session *s, struct nr_tdra_clock_query *query)
{
	const struct clock_options *o = &s->options->clock;
	const char *unreadable = s->loaded.built.unreadable_for[FOR_CLOCK];
	uint32_t rate = s->options->request.sample_rate;

	*query = (struct nr_tdra_clock_query){
		.clock = { .flags = (o->uplink ? NR_TDRA_CLOCK_UPLINK : 0) |
				    (o->flexible ? NR_TDRA_CLOCK_FLEXIBLE : 0),
			   .rate = rate,
			   .advance = o->advance,
			   .origin = o->tai ? NR_TDRA_TAI_EPOCH * rate : o->origin },
		.at = o->at,
	};
	if (!rate)
		return fail("--sample-rate is missing; give 1000000000 for a clock in nanoseconds");
	if (o->uplink && unreadable)
		return fail(UNREADABLE_KEY, unreadable);
	return ask_clock(s, NR_TDRA_IOC_LOCATE, query) ? 0 : fail("%s", describe(&query->refusal));
}

static void show_span(const struct session *s, const struct nr_tdra_clock_query *q, bool placed)
{
	const struct nr_tdra_span *span = &q->span;
	const char *direction = s->options->clock.uplink ? "UL" : "DL";
	const double us = 1e6 / q->clock.rate;

	if (placed)
		printf("%s slot %u.%u, symbols %u to %u, nearest to count %lld\n", direction,
		       span->sfn, span->slot, span->symbol, span->symbol + q->occasion.length - 1,
		       q->at);
	else
		printf("Count %lld lies in %s slot %u.%u, symbol %u\n", q->at, direction, span->sfn,
		       span->slot, span->symbol);
	printf("  frame          %lld from the origin\n", span->frame);
	printf("  starts at      %lld\n", span->sample);
	printf("  lasts          %u counts, %.3f us\n", span->samples, span->samples * us);
	printf("  cyclic prefix  %u counts, %.3f us\n", span->cp, span->cp * us);
	printf("(%s engine)\n", s->engine_name);
}

int run_clock(struct session *s)
{
	const struct clock_options *o = &s->options->clock;
	const struct request *request = &s->options->request;
	struct nr_tdra_clock_query query;
	const struct nr_tdra_span *span = &query.span;

	if (o->length && !has(request, SLOT))
		fail("--symbols needs --slot");
	if (failure() || start_query(s, &query))
		return CANNOT_RUN;
	query.occasion = (struct nr_tdra_occasion){
		.sfn = request->grant.sfn,
		.slot = request->grant.slot,
		.start = o->start,
		.length = o->length ?: read_slot(s, o->uplink, 0).numerology.symbols,
	};
	if (has(request, SLOT) && !ask_clock(s, NR_TDRA_IOC_PLACE, &query))
		return report_refusal(s, &query.refusal);
	if (s->options->json)
		print_json(json_pack("{s:I, s:i, s:i, s:i, s:I, s:i, s:i}", "frame",
				     (json_int_t)span->frame, "sfn", span->sfn, "slot", span->slot,
				     "symbol", span->symbol, "sample", (json_int_t)span->sample,
				     "samples", span->samples, "cp", span->cp),
			   false);
	else
		show_span(s, &query, has(request, SLOT));
	return ALL_WELL;
}
