// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Wireshark's PDML. Each field has the line that the packet details show for it. */

#include <ctype.h>
#include <string.h>

#include "rrc/read/readers.h"

static bool is_tag(const char *at, const char *name)
{
	size_t length = strlen(name);

	return !strncasecmp(at, name, length) && !isalnum(at[length]) && at[length] != '-';
}

/* Returns the quoted value of an attribute of the tag from @at to @end, or NULL. */
static const char *attribute(const char *at, const char *end, const char *name, size_t *length)
{
	while ((at = memchr(at, ' ', end - at))) {
		const char *quote = at + 1 + strcspn(at + 1, " \"'>"), *close;

		close = *quote == '"' || *quote == '\'' ? strchr(quote + 1, *quote) : NULL;
		if (close && close < end && is_tag(at + 1, name)) {
			*length = close - quote - 1;
			return quote + 1;
		}
		at = close && close < end ? close : at + 1;
	}
	return NULL;
}

/* The '>' of a tag, or the end of a line that is cut off before it. */
static const char *tag_end(const char *at)
{
	while (*(at += strcspn(at, "\"'>")) && *at != '>') {
		at = strchrnul(at + 1, *at);
		at += !!*at;
	}
	return at;
}

static void read_field(struct pdml_reader *reader, const char *at, const char *end)
{
	const char *shown;
	size_t length;
	unsigned int i;

	if (attribute(at, end, "hide", &length))
		return;
	shown = attribute(at, end, "showname", &length) ?: attribute(at, end, "show", &length);
	if (!shown)
		return;
	reader->line.length = 0;
	for (i = 0; i < reader->depth; i++)
		text_add(&reader->line, " ", 1);
	text_add(&reader->line, shown, length);
	reader->show(reader->to, reader->line.bytes);
}

bool pdml_line(struct pdml_reader *reader, const char *at)
{
	bool ours = false;

	while ((at = strchr(at, '<'))) {
		const char *name = at + 1 + (at[1] == '/');
		bool field = is_tag(name, "field") || is_tag(name, "proto");

		if (is_tag(name, "packet")) {
			reader->depth = 0;
			reader->show(reader->to, at[1] == '/' ? "End" : "Frame 0");
		} else if (field && at[1] == '/') {
			ours |= reader->depth;
			reader->depth -= !!reader->depth;
		} else if (field && name[5] == ' ') {
			const char *end = tag_end(at);

			if (!*end)
				return true;
			read_field(reader, at, end);
			reader->depth += end[-1] != '/' && reader->depth < MAX_DEPTH;
			ours = true;
			at = end;
		}
		at++;
	}
	return ours;
}
