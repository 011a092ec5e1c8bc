/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * The notations. Every reader sees every line of a file and makes messages of
 * those in its own notation, so nothing has to be detected beforehand.
 */
#ifndef NR_TDRA_READ_READERS_H
#define NR_TDRA_READ_READERS_H

#include "read/text.h"
#include "read/tree.h"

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

struct wireshark_reader {
	struct tree tree;
	bool certain; /* a line of the message is written as Wireshark does */
	bool foreign; /* one is not */
	size_t indent[MAX_DEPTH + 1];
};

void wireshark_line(struct wireshark_reader *reader, const char *line);
void wireshark_end(struct wireshark_reader *reader);

#endif
