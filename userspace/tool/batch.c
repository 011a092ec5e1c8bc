// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* --batch: JSON Lines in and out, line for line. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "util/lines.h"
#include "tool.h"

typedef int answer_fn(const struct session *s, struct request *request);

static bool is_remark(const char *line)
{
	return !*line || *line == '#' || !strncmp(line, "//", 2) || !strncmp(line, "```", 3);
}

/* Returns whether the grant was answered. */
static bool answer_line(const struct session *s, answer_fn *answer, const char *line,
			unsigned long number)
{
	struct request request = { 0 };
	int status = request_from_json(&request, line) ?: answer(s, &request);

	if (status < 0) {
		print_json(json_pack("{ss so}", "error", "bad-grant", "message",
				     json_sprintf("line %lu: %s", number, failure())),
			   false);
		clear_failure();
	}
	return !status;
}

int run_batch(const struct session *s, answer_fn *answer)
{
	const char *path = s->options->batch;
	int status = ALL_WELL, fd;
	struct lines *in;

	if (s->options->request.given) {
		fail("with --batch, each line holds its own grant; drop the grant's options");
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

		if (!is_remark(line) && !answer_line(s, answer, line, in->number))
			status = SOME_REFUSED;
	}
	lines_close(in);
	close(fd);
	return failure() ? CANNOT_RUN : status;
}
