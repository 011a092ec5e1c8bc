// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* --batch: JSON Lines or one JSON array in, and a line out for each grant. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tool.h"
#include "util/lines.h"
#include "util/text.h"

typedef int answer_fn(const struct session *s, struct request *request);

static bool is_remark(const char *line)
{
	return !*line || *line == '#' || !strncmp(line, "//", 2) || !strncmp(line, "```", 3);
}

/* Returns whether the grant was answered. */
static bool answer_line(const struct session *s, answer_fn *answer, const char *line,
			const char *unit, unsigned long number)
{
	struct request request = { 0 };
	int status = request_from_json(&request, line) ?: answer(s, &request);

	if (status < 0) {
		print_json(json_pack("{ss so}", "error",
				     request.lacks_list ? "no-lists" : "bad-grant", "message",
				     json_sprintf("%s %lu: %s", unit, number, failure())),
			   false);
		clear_failure();
	}
	return !status;
}

/* Reads on to the end of the input. Returns whether every grant was answered. */
static bool answer_array(const struct session *s, answer_fn *answer, struct lines *in)
{
	unsigned long first = in->number;
	struct text text = { 0 };
	json_t *array, *grant;
	json_error_t error;
	bool all = true;
	size_t i;

	do {
		if (!is_remark(in->text + strspn(in->text, " ")))
			text_add(&text, in->text, in->length);
		text_add(&text, "\n", 1);
	} while (text.length <= MAX_LINE && lines_next(in));
	array = json_loads(text.bytes, JSON_REJECT_DUPLICATES, &error);
	if (text.length > MAX_LINE)
		fail("%s: an array may have %d MiB; give one grant a line", in->path,
		     MAX_LINE >> 20);
	else if (!array)
		fail("%s:%lu: not valid JSON: %s", in->path, first + error.line - 1, error.text);
	free(text.bytes);
	for (i = 0; !failure() && (grant = json_array_get(array, i)); i++) {
		char *line = must(json_dumps(grant, JSON_ENCODE_ANY));

		all &= answer_line(s, answer, line, "grant", i + 1);
		free(line);
	}
	json_decref(array);
	return all;
}

/* A line such as "[1]" among JSON Lines is just a bad grant. */
static bool opens_array(const char *line)
{
	return *line == '[' &&
	       (strchr("{", line[1 + strspn(line + 1, " ")]) || !strcmp(line, "[]"));
}

int run_batch(const struct session *s, answer_fn *answer)
{
	const char *path = s->options->batch;
	int status = ALL_WELL, fd;
	bool first = true;
	struct lines *in;

	if (s->options->request.given) {
		fail("with --batch, each line holds its own grant, so leave the grant's options off the command line");
		return CANNOT_RUN;
	}
	fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
	if (fd < 0) {
		fail("%s: %s", path, strerror(errno));
		return CANNOT_RUN;
	}
	in = lines_open(fd, path);
	while (!ferror(stdout) && lines_next(in)) {
		const char *line = in->text + strspn(in->text, " ");

		if (is_remark(line))
			continue;
		if (first && opens_array(line) ? !answer_array(s, answer, in) :
						 !answer_line(s, answer, line, "line", in->number))
			status = SOME_REFUSED;
		first = false;
	}
	lines_close(in);
	close(fd);
	return failure() ? CANNOT_RUN : status;
}
