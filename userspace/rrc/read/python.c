// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * pycrate's values, as Python prints them. A tuple is a choice, ('setup', {...}),
 * or a bit string, (128, 8); an octet string is b'...'.
 */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rrc/read/readers.h"

static struct python_level *level(struct python_reader *reader)
{
	return &reader->level[reader->depth];
}

/* Opens the node for the value that comes next, unless its key has. */
static struct node *value_node(struct python_reader *reader)
{
	struct tree *tree = &reader->tree;

	if (!reader->depth || level(reader)->bracket == '[')
		tree_open(tree, "", 0);
	return tree->open[tree->depth];
}

/* A value has ended: back to the node of its dict or list. */
static void end_value(struct python_reader *reader)
{
	while (level(reader)->bracket != '(' && reader->tree.depth > level(reader)->tree_depth)
		tree_close(&reader->tree);
	level(reader)->values++;
}

void python_end(struct python_reader *reader)
{
	tree_end(&reader->tree);
	reader->depth = 0;
}

static void open_bracket(struct python_reader *reader, char bracket)
{
	value_node(reader);
	if (reader->depth == MAX_DEPTH) {
		reader->tree.message.too_big = true;
		python_end(reader);
		return;
	}
	reader->level[++reader->depth] = (struct python_level){ bracket, reader->tree.depth, 0 };
}

static void close_bracket(struct python_reader *reader)
{
	reader->depth--;
	end_value(reader);
	if (!reader->depth)
		python_end(reader);
}

static void take_bits(struct python_reader *reader, struct node *node, unsigned long count)
{
	unsigned long long number = strtoull(node->value, NULL, 10);
	char bits[64];
	size_t i;

	if (count > sizeof(bits) || (count < sizeof(bits) && number >> count))
		count = 0;
	for (i = 0; i < count; i++)
		bits[i] = '0' + (number >> (count - 1 - i) & 1);
	tree_set_value(&reader->tree, node, bits, count);
}

static void take_word(struct python_reader *reader, const char *word, size_t length, bool quoted)
{
	struct python_level *in = level(reader);
	struct tree *tree = &reader->tree;
	struct node *node = value_node(reader);

	if ((in->bracket == '{' && tree->depth == in->tree_depth) ||
	    (in->bracket == '(' && quoted && !in->values)) {
		tree_open(tree, word, length);
		in->values++;
		return;
	}
	if (in->bracket == '(' && node->value)
		take_bits(reader, node, strtoul(word, NULL, 10));
	else
		tree_set_value(tree, node, word, length);
	end_value(reader);
}

/* Returns the end of b'...', whose bytes become hex. */
static const char *read_bytes(struct python_reader *reader, const char *at)
{
	static const char escapes[] = "n\nr\rt\t";
	char quote = *at++, hex[3];

	reader->hex.length = 0;
	text_add(&reader->hex, "", 0);
	while (*at && *at != quote) {
		int byte = *at++;

		if (byte == '\\' && tolower(at[0]) == 'x' && isxdigit(at[1]) && isxdigit(at[2])) {
			byte = 16 * hex_digit(at[1]) + hex_digit(at[2]);
			at += 3;
		} else if (byte == '\\' && *at) {
			byte = strchr("nrt", *at) ? strchr(escapes, *at)[1] : *at;
			at++;
		}
		snprintf(hex, sizeof(hex), "%02x", byte & 0xff);
		text_add(&reader->hex, hex, 2);
	}
	take_word(reader, reader->hex.bytes, reader->hex.length, false);
	return at + !!*at;
}

static const char *read_token(struct python_reader *reader, const char *at)
{
	size_t length = strcspn(at, " ,:'\"{}[]()");
	const char *end;

	if (length == 1 && tolower(*at) == 'b' && (at[1] == '\'' || at[1] == '"'))
		return read_bytes(reader, at + 1);
	if (length) {
		take_word(reader, at, length, false);
		return at + length;
	}
	if (*at == '\'' || *at == '"') {
		end = strchrnul(at + 1, *at);
		take_word(reader, at + 1, end - at - 1, true);
		return end + !!*end;
	}
	if (strchr("{[(", *at))
		open_bracket(reader, *at);
	else if (strchr("}])", *at))
		close_bracket(reader);
	return at + 1;
}

/* The bracket of "{'name':", or of "('name', {" or "('name', (". */
static const char *find_start(const char *at)
{
	for (; (at = strpbrk(at, "{(")); at++) {
		const char *name = at + 1 + strspn(at + 1, " "), *end;

		if (*name != '\'' || !isalpha(name[1]))
			continue;
		end = name + 1 + strcspn(name + 1, "' ");
		if (*at == '{' ? !strncmp(end, "':", 2) : !strncmp(end, "',", 2))
			return at;
	}
	return NULL;
}

bool python_line(struct python_reader *reader, const char *at)
{
	bool ours = reader->depth;

	while (*at && (reader->depth || (at = find_start(at)))) {
		ours = true;
		at = read_token(reader, at);
		/* A limit has ended the message. */
		if (reader->depth && reader->tree.depth < level(reader)->tree_depth)
			python_end(reader);
	}
	return ours;
}
