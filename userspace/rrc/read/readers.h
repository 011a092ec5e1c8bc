/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * The notations. Every reader sees every line of a file and makes messages of
 * those in its own notation, so nothing has to be detected beforehand.
 */
#ifndef NR_TDRA_READ_READERS_H
#define NR_TDRA_READ_READERS_H

#include "util/text.h"
#include "rrc/read/tree.h"

struct json_reader {
	struct tree tree;
	struct text key; /* the last string, which a colon makes a key */
	struct node detail; /* takes what Wireshark says about the encoding */
	struct text source; /* of the open message */
	enum { NOTHING, AFTER_STRING, AFTER_COLON } state;
};

void json_line(struct json_reader *reader, const char *line);
void json_end(struct json_reader *reader);

#define MAX_WORDS 12

struct value_reader {
	struct tree tree;
	struct text words; /* of the statement so far, each with its NUL */
	struct word {
		size_t at;
		bool colon; /* one follows it */
	} word[MAX_WORDS];
	unsigned int count;
	unsigned long line; /* where the statement began */
	bool typed; /* it has "::=" */
	bool quoted; /* inside '...' */
	unsigned int braces;
	unsigned short outer[MAX_DEPTH]; /* the tree's depth before each open brace */
};

void value_line(struct value_reader *reader, const char *line);
void value_end(struct value_reader *reader);

struct xer_reader {
	struct tree tree;
	struct text content; /* of the innermost element */
	size_t prefix; /* columns of log prefix on the line of its tag */
	unsigned int tag[MAX_DEPTH + 1]; /* a hash of each open tag's name */
};

void xer_line(struct xer_reader *reader, const char *line);

struct outline_reader {
	struct tree tree;
	bool busy; /* from the caller: this line is inside another reader's message */
	/* What the lines of the message so far were like */
	bool wireshark; /* one is written as Wireshark does */
	bool foreign; /* one is in another notation */
	bool contested; /* one may be */
	bool nested; /* one has a value and a parent */
	bool decimal; /* one is of the dialect that writes bits as a number */
	size_t indent[MAX_DEPTH + 1];
};

void outline_line(struct outline_reader *reader, const char *line);
void outline_end(struct outline_reader *reader);

/* These two return whether the line was theirs, since it would mislead the others. */
struct python_reader {
	struct tree tree;
	struct text hex;
	unsigned int depth;
	struct python_level {
		char bracket;
		unsigned int tree_depth;
		unsigned int values;
	} level[MAX_DEPTH + 1];
};

bool python_line(struct python_reader *reader, const char *line);
void python_end(struct python_reader *reader);

struct pdml_reader {
	void (*show)(void *to, const char *line); /* takes the outline that the XML stands for */
	void *to;
	struct text line;
	unsigned int depth;
};

bool pdml_line(struct pdml_reader *reader, const char *line);

#endif
