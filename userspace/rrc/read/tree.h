/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The tree that every notation is read into, one message at a time. */
#ifndef NR_TDRA_READ_TREE_H
#define NR_TDRA_READ_TREE_H

#include <stdbool.h>
#include <stddef.h>

#define MAX_DEPTH 256
#define MAX_MESSAGE (128 << 20) /* bytes of tree */

/* How a bit string is written where it is not in binary. */
enum radix { HEX, DECIMAL, UNKNOWN_RADIX };

struct node {
	struct node *child, *last, *next;
	const char *name; /* "" or a type's name in the items of a list */
	const char *value; /* NULL if it has none */
	unsigned long line;
	unsigned int announced; /* items that the text says it has */
	unsigned short base; /* length of the name without its release suffix */
	unsigned short version; /* of that suffix: 1600 for -r16, 1530 for -v1530 */
	bool cut; /* the text starts or ends inside it */
	bool object, array; /* written so, in JSON */
	bool indexed; /* a number in .value is the index of an enumerated value */
	bool undecoded; /* Wireshark found an extension in it that it does not know */
	unsigned char radix;
};

#define for_each_child(node, parent) for (node = (parent)->child; node; node = node->next)

struct message {
	struct node root;
	bool too_big; /* it passed a limit and was cut there */
	const char *json; /* the text, if it is one JSON object of modest size */
	size_t json_length;
};

struct tree {
	struct message message;
	void (*deliver)(void *to, const struct message *message);
	void *to;
	const unsigned long *line;
	struct block *memory; /* all that the message has allocated */
	size_t bytes;
	unsigned int depth;
	struct node *open[MAX_DEPTH + 1]; /* open[0] is the root */
};

void tree_init(struct tree *tree, const unsigned long *line,
	       void (*deliver)(void *to, const struct message *message), void *to);

/* A child of the innermost open node. Past a limit, the message so far is delivered first. */
struct node *tree_add(struct tree *tree, const char *name, size_t length);
/* Opens that child. */
void tree_enter(struct tree *tree, struct node *node);
/* Adds and opens. The wrappers "Item 3" and "ext1" open their parent once more. */
struct node *tree_open(struct tree *tree, const char *name, size_t length);
void tree_close(struct tree *tree);
void tree_set_value(struct tree *tree, struct node *node, const char *value, size_t length);
/* Sets a value of "0" and "1" from the first @bits bits of hex digits. */
void tree_set_bits(struct tree *tree, struct node *node, const char *hex, unsigned long bits);
/* Sets a value of @text less its spaces. */
void tree_set_digits(struct tree *tree, struct node *node, const char *text);
/* Delivers the message, marking what is still open as cut, and starts the next. */
void tree_end(struct tree *tree);
/* Frees the message undelivered. A tree needs no other clean-up. */
void tree_discard(struct tree *tree);

/* Names compare without case and release suffix. */
size_t name_base(const char *name, size_t length, unsigned int *version);
bool node_is(const struct node *node, const char *name);
const struct node *node_find(const struct node *parent, const char *name);
const struct node *node_find_below(const struct node *node, const char *name);
/* The content of a SetupRelease, or the node itself. */
const struct node *node_setup(const struct node *node);
bool node_is_release(const struct node *node);
/* Its value, or the name of its only, empty child as XER has it; else "". */
const char *node_word(const struct node *node);
bool node_number(const struct node *node, long *number);
/* Of a BOOLEAN, or of an ENUMERATED {true}. NULL is not. */
bool node_is_true(const struct node *node);

int hex_digit(char c);
/* Whether this is what Wireshark says of an extension that it does not know. */
bool is_unknown_extension(const char *text);

#endif
