// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra resolve */

#include <stdio.h>

#include "tool.h"

static struct answer answer;
static struct table table;

static void print_answer_json(const struct session *s, const struct request *request)
{
	json_t *json = answer_json(request, &answer);

	if (s->options->explain) {
		read_table(s, &request->grant, &table);
		json_object_set_new(json, "explain", explain(s, request, &answer, &table));
	}
	print_json(json, false);
}

static void print_steps(const struct session *s, const struct request *request)
{
	json_t *steps = explain(s, request, &answer, &table), *step;
	size_t i;

	json_array_foreach(steps, i, step) {
		char head[32];

		snprintf(head, sizeof(head), "%2zu. ", i + 1);
		if (!i && !answer.result.refusal.reason)
			printf("\n");
		paragraph(head, "%s", json_string_value(json_object_get(step, "step")));
		printf("    %s%s%s\n", colour(DIM),
		       json_string_value(json_object_get(step, "clause")), colour(PLAIN));
	}
	json_decref(steps);
}

static int resolve_one(const struct session *s)
{
	const struct nr_tdra_refusal *why = &answer.result.refusal;
	const struct nr_tdra_config *config = &s->loaded.built.config;
	struct request request = s->options->request;

	if (request_finish(&request, &s->loaded.built) || check_lists(s, &request))
		return CANNOT_RUN;
	/* People always get the marks, where they can be had. */
	if (!s->options->json && (!config->shared_spectrum || config->ssb.qcl))
		request.timeline.ask |= NR_TDRA_ASK_MARKS;
	ask(s, &request, &answer);
	if (s->options->json) {
		print_answer_json(s, &request);
		return why->reason ? SOME_REFUSED : ALL_WELL;
	}

	read_table(s, &request.grant, &table);
	if (!why->reason)
		draw_answer(s, &request, &answer, &table);
	if (s->options->explain)
		print_steps(s, &request);
	return why->reason ? report_refusal(s, why) : ALL_WELL;
}

static int resolve_line(const struct session *s, struct request *request)
{
	if (request_finish(request, &s->loaded.built) || check_lists(s, request))
		return -1;
	ask(s, request, &answer);
	print_answer_json(s, request);
	return !!answer.result.refusal.reason;
}

int run_resolve(struct session *s)
{
	return s->options->batch ? run_batch(s, resolve_line) : resolve_one(s);
}
