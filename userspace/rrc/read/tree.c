// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Building the tree, and asking it. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "rrc/read/tree.h"
#include "util/report.h"

#define MAX_NAME 128
#define MAX_BITS 64

struct block {
	struct block *next;
	void *data[];
};

static void *allocate(struct tree *tree, size_t size)
{
	struct block *block = must(malloc(sizeof(*block) + size));

	block->next = tree->memory;
	tree->memory = block;
	/* malloc() has overhead too. */
	tree->bytes += size + 4 * sizeof(*block);
	return block->data;
}

void tree_init(struct tree *tree, const unsigned long *line,
	       void (*deliver)(void *to, const struct message *message), void *to)
{
	tree->line = line;
	tree->deliver = deliver;
	tree->to = to;
	tree->memory = NULL;
	tree_discard(tree);
}

void tree_discard(struct tree *tree)
{
	while (tree->memory) {
		struct block *block = tree->memory;

		tree->memory = block->next;
		free(block);
	}
	tree->message = (struct message){ .root.name = "" };
	tree->open[0] = &tree->message.root;
	tree->depth = 0;
	tree->bytes = 0;
}

void tree_end(struct tree *tree)
{
	for (; tree->depth; tree->depth--)
		tree->open[tree->depth]->cut = true;
	if (!tree->message.root.child)
		return;
	if (!failure())
		tree->deliver(tree->to, &tree->message);
	tree_discard(tree);
}

static const char *copy(struct tree *tree, const char *text, size_t length)
{
	char *to = allocate(tree, length + 1);

	to[length] = '\0';
	return memcpy(to, text, length);
}

static void check_tree_limits(struct tree *tree)
{
	if (tree->depth < MAX_DEPTH && tree->bytes < MAX_MESSAGE)
		return;
	tree->message.too_big = true;
	tree_end(tree);
}

struct node *tree_add(struct tree *tree, const char *name, size_t length)
{
	struct node *node, *parent;
	unsigned int version;

	check_tree_limits(tree);
	length = MIN(length, MAX_NAME);
	node = allocate(tree, sizeof(*node));
	*node = (struct node){ .name = copy(tree, name, length), .line = *tree->line };
	node->base = name_base(node->name, length, &version);
	node->version = version;

	parent = tree->open[tree->depth];
	*(parent->last ? &parent->last->next : &parent->child) = node;
	parent->last = node;
	return node;
}

void tree_enter(struct tree *tree, struct node *node)
{
	tree->open[++tree->depth] = node;
}

static bool is_numbered(const char *name, size_t length, const char *word)
{
	size_t n = strlen(word);

	return length > n && !strncasecmp(name, word, n) && isdigit(name[n]);
}

struct node *tree_open(struct tree *tree, const char *name, size_t length)
{
	struct node *node;

	check_tree_limits(tree);
	if (tree->depth && (is_numbered(name, length, "Item ") || is_numbered(name, length, "ext")))
		node = tree->open[tree->depth];
	else
		node = tree_add(tree, name, length);
	tree_enter(tree, node);
	return node;
}

void tree_close(struct tree *tree)
{
	if (tree->depth)
		tree->depth--;
}

void tree_set_value(struct tree *tree, struct node *node, const char *value, size_t length)
{
	node->value = copy(tree, value, length);
}

void tree_set_digits(struct tree *tree, struct node *node, const char *text)
{
	char *to = allocate(tree, strlen(text) + 1);

	for (node->value = to; *text; text++)
		if (*text != ' ')
			*to++ = *text;
	*to = '\0';
}

bool is_unknown_extension(const char *text)
{
	return strcasestr(text, "unknown sequence extension") ||
	       strcasestr(text, "unknown choice extension");
}

int hex_digit(char c)
{
	if (!isxdigit(c))
		return -1;
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

void tree_set_bits(struct tree *tree, struct node *node, const char *hex, unsigned long bits)
{
	char text[MAX_BITS];
	size_t n = 0;
	int shift;

	for (; n < MIN(bits, MAX_BITS) && (*hex == ' ' || isxdigit(*hex)); hex++)
		for (shift = 3; *hex != ' ' && shift >= 0 && n < MIN(bits, MAX_BITS); shift--)
			text[n++] = '0' + (hex_digit(*hex) >> shift & 1);
	tree_set_value(tree, node, text, n == bits ? n : 0);
}

size_t name_base(const char *name, size_t length, unsigned int *version)
{
	size_t at = length;

	*version = 0;
	while (at && length - at < 6 && name[at - 1] != '-')
		at--;
	if (at < 2 || name[at - 1] != '-' || length - at < 2 || !isdigit(name[at + 1]))
		return length;
	if (tolower(name[at]) == 'r' && length - at <= 3)
		*version = 100 * atoi(name + at + 1);
	/* The letter in -v15a0 counts on from 9. */
	else if (tolower(name[at]) == 'v' && length - at == 5)
		*version = isdigit(name[at + 3]) ? atoi(name + at + 1) :
						   100 * atoi(name + at + 1) + 99;
	return *version ? at - 1 : length;
}

bool node_is(const struct node *node, const char *name)
{
	unsigned int version;

	return (node->name[0] | 0x20) == (name[0] | 0x20) &&
	       !strncasecmp(node->name, name, node->base) &&
	       name_base(name, strlen(name), &version) == node->base;
}

const struct node *node_find(const struct node *parent, const char *name)
{
	const struct node *node;

	for (node = parent ? parent->child : NULL; node; node = node->next)
		if (node_is(node, name))
			return node;
	return NULL;
}

const struct node *node_find_below(const struct node *node, const char *name)
{
	const struct node *child, *found = node_find(node, name);

	for (child = node ? node->child : NULL; child && !found; child = child->next)
		found = node_find_below(child, name);
	return found;
}

const struct node *node_setup(const struct node *node)
{
	return node->child && node->child == node->last && node_is(node->child, "setup") ?
		       node->child :
		       node;
}

const char *node_word(const struct node *node)
{
	const struct node *only = node->child == node->last ? node->child : NULL;

	if (node->value)
		return node->value;
	return only && !only->child && !only->value && !node->object ? only->name : "";
}

bool node_is_release(const struct node *node)
{
	const char *word = node_word(node);

	/* asn1c prints a NULL, which is all that release holds, as "<present>". */
	return !strcasecmp(word, "release") || !strcasecmp(word, "null") ||
	       !strcasecmp(word, "<present>") || node_find(node, "release");
}

bool node_number(const struct node *node, long *number)
{
	const char *word = node ? node_word(node) : "";
	char *end;

	if (!isdigit(word[*word == '-']))
		return false;
	*number = strtol(word, &end, 10);
	if (*end == '.' && end[1] == '0')
		end += 1 + strspn(end + 1, "0");
	return !*end;
}

bool node_is_true(const struct node *node)
{
	return node && (!strcasecmp(node_word(node), "true") || !strcmp(node_word(node), "1"));
}
