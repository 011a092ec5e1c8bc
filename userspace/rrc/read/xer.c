// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* XER as asn1c prints it: whole or in part, and perhaps with a log's prefix on each line. */

#include <ctype.h>
#include <string.h>

#include "rrc/read/readers.h"

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

/* Elements that stand side by side may be a fragment; up to this size, they wait for its end. */
#define MAX_FRAGMENT (MAX_MESSAGE / 16)

static unsigned int hash(const char *name, size_t length)
{
	unsigned int sum = 5381;

	while (length--)
		sum = sum * 33 + tolower(*name++);
	return sum;
}

static bool is_message(const char *name, size_t length)
{
	return (length > 8 && !strncmp(name + length - 8, "-Message", 8)) ||
	       !strncmp(name, "CellGroupConfig", 15) || !strncmp(name, "F1AP-PDU", 8);
}

static void add_content(struct xer_reader *reader, const char *from, const char *end)
{
	const struct node *node = reader->tree.open[reader->tree.depth];

	if (!reader->tree.depth || node->child || reader->content.length > MAX_MESSAGE / 2)
		return;
	for (; from < end; from++)
		if (*from != ' ')
			text_add(&reader->content, from, 1);
}

static void open_element(struct xer_reader *reader, const char *name, size_t length)
{
	if (is_message(name, length))
		tree_end(&reader->tree);
	tree_open(&reader->tree, name, length);
	reader->tag[reader->tree.depth] = hash(name, length);
}

/* An end tag with no start: the text began inside this element, so all so far is in it. */
static void wrap_fragment(struct tree *tree, const char *name, size_t length)
{
	struct node *root = &tree->message.root, *first = root->child, *last = root->last, *node;

	/* .announced counts the wrappers, which nest as deeply as open elements do. */
	if (!first || first->announced >= MAX_DEPTH || tree->bytes >= MAX_FRAGMENT) {
		tree_end(tree);
		return;
	}
	root->child = NULL;
	root->last = NULL;
	node = tree_add(tree, name, length);
	node->child = first;
	node->last = last;
	node->line = first->line;
	node->announced = first->announced + 1;
	node->cut = true;
}

static void close_element(struct xer_reader *reader, const char *name, size_t length)
{
	struct tree *tree = &reader->tree;
	unsigned int depth = tree->depth, tag = hash(name, length);

	while (depth && reader->tag[depth] != tag)
		depth--;
	if (!depth && tree->depth)
		return;
	if (!depth) {
		wrap_fragment(tree, name, length);
	} else {
		/* What is left open inside was a word in angle brackets, or has lost lines. */
		for (; tree->depth > depth; tree_close(tree))
			tree->open[tree->depth]->cut = true;
		if (reader->content.length && !tree->open[depth]->child)
			tree_set_value(tree, tree->open[depth], reader->content.bytes,
				       reader->content.length);
		tree_close(tree);
	}
	if (!tree->depth && (is_message(name, length) || tree->bytes > MAX_FRAGMENT))
		tree_end(tree);
}

/* Returns the end of the tag at @at, or NULL if it is none. */
static const char *tag_end(const char *at)
{
	const char *name = at + 1 + (at[1] == '/');
	const char *end = name + strspn(name, NAME_CHARACTERS);

	if (!isalpha(*name))
		return NULL;
	end += strspn(end, " ");
	end += *end == '/';
	return *end == '>' ? end + 1 : NULL;
}

static const char *find_tag(const char *at)
{
	while ((at = strchr(at, '<')) && !tag_end(at))
		at++;
	return at;
}

void xer_line(struct xer_reader *reader, const char *line)
{
	const char *tag = find_tag(line), *at = line + strnlen(line, reader->prefix);

	if (!tag) {
		add_content(reader, at, at + strlen(at));
		return;
	}
	/* Before the first tag of a line is only the prefix, if there is one. */
	if (reader->prefix)
		at = tag;
	reader->prefix = line + strspn(line, " ") < tag ? tag - line : 0;

	for (; tag; tag = find_tag(at)) {
		const char *name = tag + 1 + (tag[1] == '/');
		size_t length = strspn(name, NAME_CHARACTERS);

		add_content(reader, at, tag);
		at = tag_end(tag);
		if (tag[1] != '/') {
			open_element(reader, name, length);
			reader->content.length = 0;
		}
		if (tag[1] == '/' || at[-2] == '/')
			close_element(reader, name, length);
	}
	if (reader->tree.depth && !reader->tree.open[reader->tree.depth]->child)
		add_content(reader, at, at + strlen(at));
}
