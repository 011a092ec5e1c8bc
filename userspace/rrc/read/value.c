// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * ASN.1 value notation, in three dialects:
 *
 *	pdsch-ConfigCommon setup: { k0 1, ... }			Amarisoft
 *	the same, with a brace on a line of its own		QXDM and QCAT
 *	pdsch-ConfigCommon: PDSCH-ConfigCommon ::= { k0: 1	asn1c, no commas
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "rrc/read/readers.h"

static const char *word(const struct value_reader *reader, unsigned int i)
{
	return reader->words.bytes + reader->word[i].at;
}

static void forget_statement(struct value_reader *reader)
{
	reader->words.length = 0;
	reader->count = 0;
	reader->typed = false;
	reader->quoted = false;
}

/* Words past the last place join it, as those of a long hex value do. */
static void add_word(struct value_reader *reader, const char *text, size_t length, bool join)
{
	if (!reader->count)
		reader->line = *reader->tree.line;
	if (reader->words.length > MAX_MESSAGE / 2)
		return;
	if (reader->count && (join || reader->count == MAX_WORDS))
		reader->words.length--;
	else
		reader->word[reader->count++] = (struct word){ .at = reader->words.length };
	text_add(&reader->words, text, length);
	text_add(&reader->words, "", 1);
}

static void open_word(struct value_reader *reader, unsigned int i)
{
	tree_open(&reader->tree, word(reader, i), strlen(word(reader, i)))->line = reader->line;
}

/* asn1c writes "2 (ms20)" for a name, "80 00 (2 bits unused)" for bits, "5C 40" for octets. */
static void set_value(struct value_reader *reader, struct node *node, unsigned int first)
{
	char *text = reader->words.bytes + reader->word[first].at, *to = text;
	const char *from, *end = reader->words.bytes + reader->words.length, *aside;

	for (from = text; from < end; from++)
		if (*from && *from != ' ')
			*to++ = *from;
	*to = '\0';
	aside = strchr(text, '(');
	node->indexed = !aside;
	if (!aside)
		tree_set_value(&reader->tree, node, text, to - text);
	else if (strcasestr(aside, "unused"))
		tree_set_bits(&reader->tree, node, text, 4 * (aside - text) - atol(aside + 1) % 8);
	else
		tree_set_value(&reader->tree, node, aside + 1, strcspn(aside + 1, ")"));
}

/* "kHz30 (1)" is Wireshark's: the brace before it opened no message. */
static bool is_wireshark(const struct value_reader *reader)
{
	return reader->count == 3 && reader->word[0].colon && isalpha(*word(reader, 1)) &&
	       *word(reader, 2) == '(' && isdigit(word(reader, 2)[1]) &&
	       !strcasestr(word(reader, 2), "unused");
}

static void end_field(struct value_reader *reader, bool comma)
{
	struct tree *tree = &reader->tree;
	unsigned int depth = tree->depth, i = 0;

	if (reader->braces && is_wireshark(reader)) {
		tree_discard(tree);
		reader->braces = 0;
	}
	/* Outside braces, only "name value," is taken for a field. */
	if (reader->count && (reader->braces || (comma && reader->count == 2))) {
		if (reader->count == 1) {
			tree_open(tree, "", 0)->line = reader->line;
		} else {
			do
				open_word(reader, i++);
			while (i + 1 < reader->count && reader->word[i].colon);
		}
		set_value(reader, tree->open[tree->depth], i);
		while (tree->depth > depth)
			tree_close(tree);
		if (!reader->braces)
			tree_end(tree);
	}
	forget_statement(reader);
}

static void open_brace(struct value_reader *reader)
{
	struct tree *tree = &reader->tree;
	unsigned int depth = tree->depth, i;

	for (i = 0; i < reader->count; i++) {
		const char *text = word(reader, i);

		/* After "field:", asn1c names the type, which is all that it says of a choice. */
		if (reader->typed && i && reader->word[i - 1].colon)
			tree_set_value(tree, tree->open[tree->depth], text, strlen(text));
		else if (strcasecmp(text, "CONTAINING"))
			open_word(reader, i);
	}
	if (tree->depth == depth)
		tree_open(tree, "", 0);
	/* A limit may have ended the message. */
	if (tree->depth <= depth) {
		reader->braces = 0;
		depth = 0;
	}
	reader->outer[reader->braces++] = depth;
	forget_statement(reader);
}

static void close_brace(struct value_reader *reader)
{
	struct tree *tree = &reader->tree;

	end_field(reader, false);
	if (!reader->braces)
		return;
	reader->braces--;
	while (tree->depth > reader->outer[reader->braces])
		tree_close(tree);
	if (!tree->depth)
		value_end(reader);
}

void value_end(struct value_reader *reader)
{
	end_field(reader, false);
	tree_end(&reader->tree);
	reader->braces = 0;
}

/* The rest of a bit or octet string, which may run over several lines. */
static const char *read_quoted(struct value_reader *reader, const char *at, bool join)
{
	size_t length = strspn(at, "0123456789abcdefABCDEF ");

	add_word(reader, at, length, join);
	at += length;
	reader->quoted = !*at;
	return *at == '\'' ? at + 1 + !!isalpha(at[1]) : at;
}

static const char *read_token(struct value_reader *reader, const char *at)
{
	size_t length = strcspn(at, " {},:'[]");

	if (!strncmp(at, "--", 2))
		return strstr(at + 2, "--") ? strstr(at + 2, "--") + 2 : at + strlen(at);
	if (length) {
		add_word(reader, at, length, false);
		return at + length;
	}
	if (!strncmp(at, "::=", 3)) {
		reader->typed = true;
		return at + 3;
	}
	if (*at == '\'')
		return read_quoted(reader, at + 1, false);
	if (*at == ':' && reader->count)
		reader->word[reader->count - 1].colon = true;
	else if (*at == ',')
		end_field(reader, true);
	else if (*at == '{')
		open_brace(reader);
	else if (*at == '}')
		close_brace(reader);
	return at + 1;
}

/* Whether the line at @at goes on with the statement before it. */
static bool continues(const struct value_reader *reader, const char *at)
{
	if (*at == '{' || *at == ',' || !strncasecmp(at, "CONTAINING", 10))
		return true;
	if (!reader->braces || !reader->count)
		return false;
	/* asn1c puts long octet strings on lines of their own, after "field:". */
	if (reader->word[0].colon)
		return isxdigit(at[0]) && isxdigit(at[1]) && (!at[2] || at[2] == ' ') &&
		       (reader->count == 1 || reader->count > 8);
	return *at == '\'' || reader->word[reader->count - 1].colon;
}

void value_line(struct value_reader *reader, const char *at)
{
	at += strspn(at, " ");
	if (!*at)
		return;
	if (reader->quoted)
		at = read_quoted(reader, at, true);
	else if (!continues(reader, at))
		end_field(reader, false);
	while (*at)
		at = read_token(reader, at);
}
