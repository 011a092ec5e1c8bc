// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Trees that nest by indentation, be it spaces, dots or drawn lines:
 *
 *	mappingType: typeA (0)		Wireshark, whose items are "Item 0"
 *	.   .mappingType: 0 ( typeA)	drive-test tools: "list [ 0 ]" and "choice:- alternative"
 *	pdsch-Config -> setup		Network Signal Guru, which joins a choice to its alternative
 *	mappingType = typeA		and others, whose items are "[0]:" or start with "- "
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "rrc/read/readers.h"
#include "util/report.h"

/* A character that is not ASCII has become '?'. */
#define GUIDES " .|-+`\\?*>"

/* A line, less its indentation. */
struct entry {
	const char *name;
	size_t length;
	const char *value; /* or NULL */
	long index; /* of a list's item, or -1 */
	bool choice;
};

void outline_end(struct outline_reader *reader)
{
	struct tree *tree = &reader->tree;

	while (tree->depth)
		tree_close(tree);
	if (!reader->foreign && (reader->wireshark || (reader->nested && !reader->contested)))
		tree_end(tree);
	else if (tree->message.root.child)
		tree_discard(tree);
	reader->wireshark = false;
	reader->foreign = false;
	reader->nested = false;
	reader->contested = false;
	reader->decimal = false;
}

/* "kHz30 (1)", "1 ( kHz30)", "38 PRBs", "3 items", "80 [bit length 4, ...]", "'0110'B" or a word. */
static void set_value(struct outline_reader *reader, struct node *node, const char *value)
{
	bool quoted = *value == '\'' || *value == '"';
	size_t word = strcspn(value += quoted, " ]'\"(");
	const char *rest = value + word + strspn(value + word, " ");
	const char *aside = *rest == '(' ? rest + 1 + strspn(rest + 1, " ") : "";

	node->radix = reader->decimal ? DECIMAL : UNKNOWN_RADIX;
	if (quoted && !strncasecmp(rest, "'H", 2))
		node->radix = HEX;
	if (!strncasecmp(rest, "[bit length ", 12)) {
		tree_set_bits(&reader->tree, node, value, strtoul(rest + 12, NULL, 10));
		reader->wireshark = true;
	} else if (!strncasecmp(rest, "item", 4)) {
		node->announced = strtoul(value, NULL, 10);
		reader->wireshark = true;
	} else if (isdigit(*value) && isalpha(*aside)) {
		tree_set_value(&reader->tree, node, aside, strcspn(aside, " )"));
	} else {
		/* Bits and octets may come in groups. */
		if (isxdigit(*rest) && !value[strspn(value, "0123456789abcdefABCDEF ")])
			tree_set_digits(&reader->tree, node, value);
		else
			tree_set_value(&reader->tree, node, value, word);
		reader->wireshark |= isalpha(*value) && isdigit(*aside);
		node->indexed = true;
	}
}

static bool is_other_notation(const char *at)
{
	size_t length = strlen(at);

	return *at == '"' || *at == '}' || at[length - 1] == '{' ||
	       (*at == '<' && at[length - 1] == '>');
}

/* The length of Wireshark's picture of the bits, "..1. .... ", which is no indentation. */
static size_t picture_length(const char *at)
{
	size_t length = 0;

	while (strspn(at + length, "01.") == 4 && at[length + 4] == ' ')
		length += 5;
	return strcspn(at, "01") < length ? length : 0;
}

static struct entry parse_entry(const char *at)
{
	struct entry e = { .name = at, .length = strcspn(at, ":="), .index = -1 };
	const char *bracket = strchrnul(at, '['), *after = at + e.length;
	char *end;

	if (*after) {
		e.choice = !strncmp(after, ":- ", 3);
		after += e.choice ? 3 : 1;
		after += strspn(after, " ");
		e.value = *after && after != bracket ? after : NULL;
	}
	if (*bracket && isdigit(bracket[1 + strspn(bracket + 1, " ")])) {
		long index = strtol(bracket + 1, &end, 10);

		end += strspn(end, " ");
		if (*end == ']' && (bracket < at + e.length || (e.choice && !end[1]))) {
			e.index = index;
			e.length = MIN(e.length, (size_t)(bracket - at));
		}
	}
	while (e.length && at[e.length - 1] == ' ')
		e.length--;
	return e;
}

static struct node *open_at(struct outline_reader *reader, size_t indent, const char *name,
			    size_t length)
{
	struct node *node = tree_open(&reader->tree, name, length);

	reader->indent[reader->tree.depth] = indent;
	return node;
}

static bool is_named(const struct node *node, const struct entry *e)
{
	return node && !strncasecmp(node->name, e->name, e->length) && !node->name[e->length];
}

static bool is_list(const struct node *node)
{
	return strcasestr(node->name, "List") || node_is(node, "dl-DataToUL-ACK");
}

/* "[1]" and "Type [1]" stand in their list, and "list [1]" beside "list [0]". */
static struct node *open_item(struct outline_reader *reader, size_t indent, const struct entry *e)
{
	struct tree *tree = &reader->tree;
	struct node *list = tree->open[tree->depth];
	bool inside = !e->length || is_named(list, e) ||
		      (is_list(list) && strncasecmp(e->name, "setup", 5));

	if (!inside && is_named(list->last, e) && e->index && tree->depth < MAX_DEPTH) {
		list = list->last;
		tree_enter(tree, list);
		reader->indent[tree->depth] = indent;
	} else if (!inside) {
		list = open_at(reader, indent, e->name, e->length);
		if (e->choice && !strncasecmp(e->value ?: "", "setup", 5))
			tree_set_value(tree, list, "setup", 5);
	}
	/* A gap in the numbers means that lines were lost. */
	list->cut |= e->index != list->announced;
	list->announced++;
	return open_at(reader, indent, "", 0);
}

static void add_entry(struct outline_reader *reader, size_t indent, const char *at)
{
	struct tree *tree = &reader->tree;
	struct entry e = parse_entry(at);
	struct node *node;

	if (e.index >= 0)
		node = open_item(reader, indent, &e);
	else
		node = open_at(reader, indent, e.name, e.length);
	reader->decimal |= e.choice;
	reader->nested |= tree->depth > 1 && e.value;
	if (!e.value || node == tree->open[tree->depth - 1] || (e.choice && e.index >= 0))
		return;
	if (e.choice && strchr(e.value, ':')) {
		e = parse_entry(e.value);
		node = open_at(reader, indent, e.name, e.length);
	}
	if (e.value)
		set_value(reader, node, e.value);
}

/* Each name before an arrow holds what follows it. */
static void add_chain(struct outline_reader *reader, size_t indent, const char *at)
{
	const char *end = at + strcspn(at, ":="), *arrow;

	while ((arrow = memmem(at, end - at, "->", 2)) && reader->tree.depth < MAX_DEPTH) {
		char *name = must(strndup(at, arrow - at));

		add_entry(reader, indent, name);
		free(name);
		at = arrow + 2 + strspn(arrow + 2, " ");
	}
	if (*at)
		add_entry(reader, indent, at);
}

void outline_line(struct outline_reader *reader, const char *line)
{
	struct tree *tree = &reader->tree;
	size_t spaces = strspn(line, " "), picture = picture_length(line + spaces);
	size_t indent = picture ? spaces : strspn(line, GUIDES);
	const char *at = line + indent + picture;
	bool bullet = indent == spaces + 2 && !strncmp(line + spaces, "- ", 2);

	if (!*at)
		return;
	if (!strncasecmp(at, "[Malformed Packet", 17))
		tree_end(tree);
	while (tree->depth && reader->indent[tree->depth] >= indent - bullet)
		tree_close(tree);
	/* A selection from inside a packet starts further right than it ends. */
	if (!tree->depth && (!indent || reader->foreign || tree->bytes > MAX_MESSAGE / 16))
		outline_end(reader);
	reader->foreign |= is_other_notation(at);
	reader->contested |= reader->busy || at[strlen(at) - 1] == ',';
	if (reader->foreign)
		return;

	if (is_unknown_extension(at))
		tree->open[tree->depth]->undecoded = true;
	/* The bracket of a field that Wireshark derived */
	at += *at == '[' && isalpha(at[1]);
	if (bullet && is_list(tree->open[tree->depth]) && *at != '[') {
		struct node *item = open_at(reader, indent - 1, "", 0);

		if (isdigit(at[*at == '-'])) {
			set_value(reader, item, at);
			return;
		}
	}
	add_chain(reader, indent, at);
}
