// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra resolve */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "read/lines.h"
#include "tool.h"

static struct answer answer;
static struct table table;

static void print_answer_json(const struct session *s, const struct request *request)
{
	json_t *json = answer_json(request, &answer);

	if (s->options->explain) {
		read_table(s, &request->grant, &table);
		json_object_set_new(json, "explain", explain(request, &answer, &table));
	}
	print_json(json, false);
}

static void print_steps(const struct request *request)
{
	json_t *steps = explain(request, &answer, &table), *step;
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
	struct request request = s->options->request;

	if (request_finish(&request, s->loaded.draft.cg_m))
		return CANNOT_RUN;
	ask(s, &request, &answer);
	if (s->options->json) {
		print_answer_json(s, &request);
		return why->reason ? SOME_REFUSED : ALL_WELL;
	}

	read_table(s, &request.grant, &table);
	if (!why->reason)
		draw_answer(s, &request, &answer, &table);
	if (s->options->explain)
		print_steps(&request);
	return why->reason ? report_refusal(s, why) : ALL_WELL;
}

/* Returns whether the grant was resolved. */
static bool resolve_line(const struct session *s, const char *line, unsigned long number)
{
	struct request request = { 0 };

	if (request_from_json(&request, line) || request_finish(&request, s->loaded.draft.cg_m)) {
		print_json(json_pack("{ss so}", "error", "bad-grant", "message",
				     json_sprintf("line %lu: %s", number, failure())),
			   false);
		clear_failure();
		return false;
	}
	ask(s, &request, &answer);
	print_answer_json(s, &request);
	return !answer.result.refusal.reason;
}

static bool is_remark(const char *line)
{
	return !*line || *line == '#' || !strncmp(line, "//", 2) || !strncmp(line, "```", 3);
}

static int resolve_batch(const struct session *s, const char *path)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
	int status = ALL_WELL;
	struct lines *in;

	if (fd < 0) {
		fail("%s: %s", path, strerror(errno));
		return CANNOT_RUN;
	}
	in = lines_open(fd, path);
	while (!ferror(stdout) && lines_next(in)) {
		const char *line = in->text + strspn(in->text, " ");

		if (!is_remark(line) && !resolve_line(s, line, in->number))
			status = SOME_REFUSED;
	}
	lines_close(in);
	close(fd);
	return failure() ? CANNOT_RUN : status;
}

int run_resolve(struct session *s)
{
	if (!s->options->batch)
		return resolve_one(s);
	if (!s->options->request.given)
		return resolve_batch(s, s->options->batch);
	fail("with --batch, each line holds its own grant; drop the grant's options");
	return CANNOT_RUN;
}
