// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Finds a gNB's settings in what people have: the file itself, a part of it, a log that
 * echoes it, a Helm chart or ConfigMap that wraps it, or a template. What is not a setting
 * is blanked, so that the lines keep their numbers.
 */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rrc/gnb/excerpt.h"
#include "rrc/gnb/startup_log.h"
#include "util/lines.h"
#include "util/report.h"

#define WORD "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

/* The keys by which a stack's file is known. The first that a file has marks its settings. */
static const struct mark {
	const char *key;
	enum stack stack;
	const char *root;
} marks[] = {
	{ "gNBs", OAI, "" },
	{ "cell_cfg", SRSRAN, "" },
	{ "Active_gNBs", OAI, "" },
	{ "cells", SRSRAN, "" },
	{ "cu_cp", SRSRAN, "" },
	{ "ru_sdr", SRSRAN, "" },
	{ "ru_ofh", SRSRAN, "" },
	{ "tdd_ul_dl_cfg", SRSRAN, "cell_cfg" },
	{ "dl_ul_tx_period", SRSRAN, "cell_cfg.tdd_ul_dl_cfg" },
	{ "nof_dl_slots", SRSRAN, "cell_cfg.tdd_ul_dl_cfg" },
	{ "servingCellConfigCommon", OAI, "gnbs.0" },
	{ "dl_UL_TransmissionPeriodicity", OAI, OAI_CELL },
};

struct search {
	struct excerpt *e;
	const struct mark *mark; /* the best so far */
	size_t at; /* where its line starts in the text */
	unsigned long line;
	unsigned int cells; /* lines that have it */
	bool inside; /* the line at hand may be a setting */
	bool fenced; /* the file has Markdown's fences */
};

static size_t indent_of(const char *line)
{
	return strspn(line, " ");
}

static bool is_comment(const char *line)
{
	line += indent_of(line);
	return *line == '#' || !strncmp(line, "//", 2);
}

/* What follows the key on this line, from its ':' or '=' on; or NULL. */
static const char *after_key(const char *line, const char *key)
{
	line += indent_of(line);
	if (strncasecmp(line, key, strlen(key)))
		return NULL;
	line += strlen(key);
	line += indent_of(line);
	return *line == ':' || *line == '=' ? line : NULL;
}

static bool has_mark(const char *line, const struct mark *mark)
{
	const char *rest = after_key(line, mark->key);

	/* kubectl may print a whole file as one quoted string. */
	if (!strcmp(mark->key, "cell_cfg") && !is_comment(line) && strstr(line, "cell_cfg:\\n"))
		return true;
	/* Dumps have a servingCellConfigCommon too, but with no list in parentheses. */
	if (rest && !strcmp(mark->key, "servingCellConfigCommon"))
		return *rest == '=' && strchr(rest, '(');
	return rest && (mark->stack == OAI || !strchr(rest, '='));
}

static void recognise(struct search *s, const char *line, unsigned long number)
{
	const struct mark *mark;

	s->cells += s->mark && has_mark(line, s->mark);
	for (mark = marks; mark < (s->mark ?: marks + ARRAY_SIZE(marks)); mark++) {
		if (!has_mark(line, mark))
			continue;
		s->mark = mark;
		s->at = s->e->text.length;
		s->line = number;
		s->cells = 1;
		s->e->is_yaml = mark->stack == SRSRAN || !strpbrk(line, "=(");
	}
}

static void blank(char *from, const char *to)
{
	for (; from < to; from++)
		*from = *from == '\n' ? '\n' : ' ';
}

/* All that came before is no part of the settings. */
static void start_afresh(struct search *s)
{
	struct text *text = &s->e->text;
	size_t lines = 0, i;

	for (i = 0; i < text->length; i++)
		lines += text->bytes[i] == '\n';
	if (text->length)
		memset(text->bytes, '\n', lines);
	text->length = lines;
	s->mark = NULL;
}

/* srsRAN's log has its settings after this entry. */
static bool opens_echo(const char *line)
{
	const char *words = strcasestr(line, "Input configuration");

	return words && !is_comment(line) &&
	       (words == line + indent_of(line) || memchr(line, ']', words - line));
}

static bool is_setting(struct search *s, const char *line, unsigned long number)
{
	if (is_log_entry(line) || opens_echo(line)) {
		if (s->inside)
			start_afresh(s);
		s->e->is_log = true;
		s->inside = opens_echo(line);
		return false;
	}
	/* Prose stands around fences. One after the settings can only close them. */
	if (!strncmp(line + indent_of(line), "```", 3)) {
		if (!s->fenced && !s->mark)
			start_afresh(s);
		s->inside = s->fenced ? !s->inside : !s->mark;
		s->fenced = true;
		return false;
	}
	if (s->inside && !strncmp(line + indent_of(line), "@include", 8)) {
		add_line(s->e->notes, "%s: ignored an @include", place_at(&s->e->source, number));
		return false;
	}
	return s->inside;
}

static void collect(struct search *s, int fd, struct startup_log *log)
{
	struct lines *in = lines_open(fd, s->e->source.path);
	struct text *text = &s->e->text;

	lseek(fd, 0, SEEK_SET);
	while (text->length <= MAX_TEXT && lines_next(in)) {
		const char *line = skip_log_prefix(in->text);
		bool keep;

		s->e->is_log |= is_log_entry(line);
		if (is_log_entry(line) && s->mark)
			break;
		read_startup_line(log, line, in->number);
		keep = is_setting(s, line, in->number);
		if (keep)
			recognise(s, line, in->number);
		text_add(text, line, keep ? strlen(line) : 0);
		text_add(text, "\n", 1);
	}
	lines_close(in);
}

/* Whether this line ends a block whose lines are indented by @indent. */
static bool is_outside(const char *line, size_t indent)
{
	const char *first = line + indent_of(line);

	return indent_of(line) < indent && *first != '\n' && !is_comment(line) &&
	       strncmp(first, "{{", 2);
}

static char *line_before(const struct text *text, char *line)
{
	char *end = memrchr(text->bytes, '\n', line - text->bytes - 1);

	return end ? end + 1 : text->bytes;
}

/* Keeps the block of lines around the mark, if something wraps it. */
static void unwrap(struct search *s)
{
	struct text *text = &s->e->text;
	char *first = text->bytes + s->at, *end = first, *wrapper = first;
	size_t indent = indent_of(first);

	if (!after_key(first, s->mark->key))
		return;
	while (wrapper > text->bytes && !is_outside(wrapper, indent)) {
		first = wrapper;
		wrapper = line_before(text, wrapper);
	}
	/* Indentation means nothing to libconfig, so only a block scalar of YAML can wrap its files. */
	if (!is_outside(wrapper, indent) ||
	    (!s->e->is_yaml && !memchr(wrapper, '|', strcspn(wrapper, "\n"))))
		return;
	while (*end && !is_outside(end, indent))
		end = strchr(end, '\n') + 1;
	blank(text->bytes, first);
	blank(end, text->bytes + text->length);
	add_line(s->e->notes,
		 "%s: read the gNB's settings here, and ignored the text around them%s",
		 place_at(&s->e->source, s->line), s->cells > 1 ? " and any later ones" : "");
}

/* The length of @NAME@, %NAME%, <NAME>, $NAME, ${...}, $(...) or {{...}}; else 0. */
static size_t placeholder_length(const char *at)
{
	size_t word = strspn(at + 1, WORD), line = strcspn(at, "\n");
	const char *end = NULL;

	if (!strncmp(at, "{{", 2))
		end = memmem(at, line, "}}", 2);
	if (end)
		return end + 2 - at;
	if (*at == '$' && (at[1] == '{' || at[1] == '('))
		end = memchr(at, at[1] == '{' ? '}' : ')', line);
	if (end)
		return end + 1 - at;
	if (*at == '$')
		return word ? word + 1 : 0;
	if (*at == '<')
		word = strspn(at + 1, WORD "- ");
	return word && at[word + 1] == (*at == '<' ? '>' : *at) ? word + 2 : 0;
}

/* The length of a run of placeholders and word characters, such as 0x@ID@, or 0 if it has none. */
static size_t token_length(const char *at)
{
	size_t length = 0, more;
	bool any = false;

	for (;; length += more, any = true) {
		length += strspn(at + length, WORD ".");
		more = at[length] && strchr("@%<${", at[length]) ? placeholder_length(at + length) :
								   0;
		if (!more)
			return any ? length : 0;
	}
}

/* Copies a line, with a word that parses in the place of each placeholder outside quotes. */
static void fill_line(const struct excerpt *e, const char *at, struct text *to)
{
	const char *word = e->is_yaml ? "placeholder" : "\"placeholder\"";

	while (*at != '\n') {
		size_t length = token_length(at);

		if (length) {
			text_add(to, word, strlen(word));
		} else {
			length = strspn(at, WORD ".") ?: 1;
			if (*at == '"')
				length += strcspn(at + 1, "\"\n");
			length += *at == '"' && at[length] == '"';
			text_add(to, at, length);
		}
		at += length;
	}
}

/* A key that tdra reads then fails for its value, and the others do no harm. */
static void fill_placeholders(struct excerpt *e)
{
	struct text filled = { 0 };
	unsigned long number = 1;
	const char *line;

	for (line = e->text.bytes; *line; line = strchr(line, '\n') + 1, number++) {
		const char *first = line + indent_of(line), *rest = first + token_length(first);

		if (rest != first && rest[strspn(rest, " ;")] == '\n')
			add_line(e->notes, "%s: warning: ignored a line that a template fills in",
				 place_at(&e->source, number));
		else
			fill_line(e, line, &filled);
		text_add(&filled, "\n", 1);
	}
	free(e->text.bytes);
	e->text = filled;
}

void read_excerpt(struct excerpt *e, int fd)
{
	struct search s = { .e = e, .inside = true };
	struct startup_log log = { 0 };

	collect(&s, fd, &log);
	if (!s.mark && log.patterns) {
		e->text.length = 0;
		write_startup_settings(&log, &e->text);
		e->stack = OAI;
		e->root = OAI_CELL;
		e->is_yaml = false;
		e->is_log = true;
	} else if (s.mark) {
		e->stack = s.mark->stack;
		e->root = s.mark->root;
		if (e->text.length > MAX_TEXT)
			return;
		unwrap(&s);
		fill_placeholders(e);
	}
}
