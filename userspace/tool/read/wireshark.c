// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Wireshark's packet details, which nest by indentation. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "read/readers.h"

void wireshark_end(struct wireshark_reader *reader)
{
	struct tree *tree = &reader->tree;

	while (tree->depth)
		tree_close(tree);
	if (reader->certain && !reader->foreign)
		tree_end(tree);
	else if (tree->message.root.child)
		tree_discard(tree);
	reader->certain = false;
	reader->foreign = false;
}

/* "kHz30 (1)", "38 PRBs", "3 items", "80 [bit length 4, ...]", or hex octets. */
static void set_value(struct wireshark_reader *reader, struct node *node, const char *value)
{
	size_t word = strcspn(value, " ]");
	const char *rest = value + word;

	if (!strncasecmp(rest, " [bit length ", 13)) {
		tree_set_bits(&reader->tree, node, value, strtoul(rest + 13, NULL, 10));
	} else if (!strncasecmp(rest, " item", 5)) {
		node->announced = strtoul(value, NULL, 10);
	} else {
		tree_set_value(&reader->tree, node, value, word);
		if (!isalpha(*value) || strncmp(rest, " (", 2) || !isdigit(rest[2]))
			return;
	}
	reader->certain = true;
}

static bool is_other_notation(const char *at)
{
	size_t length = strlen(at);

	return *at == '"' || *at == '}' || at[length - 1] == '{' ||
	       (*at == '<' && at[length - 1] == '>');
}

void wireshark_line(struct wireshark_reader *reader, const char *line)
{
	struct tree *tree = &reader->tree;
	size_t indent = strspn(line, " ");
	const char *at = line + indent, *colon;
	struct node *node;

	if (!*at)
		return;
	if (!strncasecmp(at, "[Malformed Packet", 17))
		tree_end(tree);
	while (tree->depth && reader->indent[tree->depth] >= indent)
		tree_close(tree);
	/* A selection from inside a packet starts further right than it ends. */
	if (!tree->depth && (!indent || reader->foreign || tree->bytes > MAX_MESSAGE / 16))
		wireshark_end(reader);
	reader->foreign |= is_other_notation(at);
	if (reader->foreign)
		return;

	/* Skip a picture of the bits, "..1. ....", and the bracket of a derived field. */
	at += strspn(at, "01. [");
	colon = strstr(at, ": ");
	node = tree_open(tree, at, colon ? (size_t)(colon - at) : strlen(at));
	reader->indent[tree->depth] = indent;
	if (colon && node != tree->open[tree->depth - 1])
		set_value(reader, node, colon + 2);
}
