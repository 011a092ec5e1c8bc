// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Errors, notes, paragraphs and colour. */

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "util/report.h"

#define MAX_TEXT 1024
#define MAX_LINES 200
#define MAX_NAME 80

static char first_failure[MAX_TEXT];

static void format(char *text, const char *fmt, va_list args)
{
	vsnprintf(text, MAX_TEXT, fmt, args);
	for (; *text; text++)
		if (*text < ' ' || *text > '~')
			*text = '?';
}

int fail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	if (!*first_failure)
		format(first_failure, fmt, args);
	va_end(args);
	return -1;
}

const char *failure(void)
{
	return *first_failure ? first_failure : NULL;
}

void clear_failure(void)
{
	*first_failure = '\0';
}

static const char *after_place(const char *text)
{
	const char *colon = strstr(text, ": ");

	return colon && colon > text && isdigit(colon[-1]) ? colon : text;
}

void add_line(json_t *lines, const char *fmt, ...)
{
	char text[MAX_TEXT];
	va_list args;
	size_t i;

	va_start(args, fmt);
	format(text, fmt, args);
	va_end(args);
	for (i = 0; i < json_array_size(lines); i++)
		if (!strcmp(after_place(json_string_value(json_array_get(lines, i))),
			    after_place(text)))
			return;
	if (i <= MAX_LINES)
		json_array_append_new(lines, json_string(i < MAX_LINES ? text : "and more"));
}

static void wrap(FILE *to, const char *head, const char *text)
{
	int indent = strlen(head), column = indent;

	fputs(head, to);
	while (*text) {
		int word = strcspn(text, " ");

		/* "K0 = 4" stays on one line. */
		if (!strncmp(text + word, " = ", 3))
			word += 3 + strcspn(text + word + 3, " ");
		if (column > indent && column + 1 + word > COLUMNS)
			column = fprintf(to, "\n%*s", indent, "") - 1;
		else if (column > indent)
			column += fprintf(to, " ");
		column += fprintf(to, "%.*s", word, text);
		text += word + strspn(text + word, " ");
	}
	fputc('\n', to);
}

void paragraph(const char *head, const char *fmt, ...)
{
	char text[MAX_TEXT];
	va_list args;

	va_start(args, fmt);
	format(text, fmt, args);
	va_end(args);
	wrap(stdout, head, text);
}

/* Programs that read stderr get each message on one line. */
void complain(const char *head, const char *text)
{
	fflush(stdout);
	if (isatty(STDERR_FILENO))
		wrap(stderr, head, text);
	else
		fprintf(stderr, "%s%s\n", head, text);
}

const char *colour(enum colour c)
{
	static const char *const codes[] = { "\033[0m",	 "\033[1m",  "\033[2m", "\033[31m",
					     "\033[32m", "\033[33m", "\033[34m" };
	static int wanted = -1;

	if (wanted < 0)
		wanted = isatty(STDOUT_FILENO) && !*(getenv("NO_COLOR") ?: "") &&
			 strcmp(getenv("TERM") ?: "", "dumb");
	return wanted ? codes[c] : "";
}

void print_json(json_t *json, bool indent)
{
	char *text = must(json_dumps(json, JSON_ENSURE_ASCII | (indent ? JSON_INDENT(2) : 0)));

	puts(text);
	free(text);
	json_decref(json);
}

void *must(void *allocated)
{
	if (allocated)
		return allocated;
	complain("tdra: ", "out of memory");
	exit(CANNOT_RUN);
}

/* Levenshtein's distance, whatever the case. */
static unsigned int distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
	unsigned int row[MAX_NAME + 1];
	size_t i, j;

	for (j = 0; j <= b_length; j++)
		row[j] = j;
	for (i = 1; i <= a_length; i++) {
		unsigned int diagonal = row[0];

		row[0] = i;
		for (j = 1; j <= b_length; j++) {
			unsigned int change = diagonal + (tolower((unsigned char)a[i - 1]) !=
							  tolower((unsigned char)b[j - 1]));

			diagonal = row[j];
			row[j] = MIN(change, MIN(row[j], row[j - 1]) + 1);
		}
	}
	return row[b_length];
}

void offer(struct nearest *nearest, const char *name, size_t length)
{
	size_t typed = strnlen(nearest->typed, MAX_NAME);
	unsigned int d = distance(nearest->typed, typed, name, MIN(length, MAX_NAME));

	if (!nearest->name || d < nearest->distance) {
		nearest->name = name;
		nearest->distance = d;
	}
}
