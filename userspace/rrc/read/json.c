// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * JSON as logs have it: amid other text, and not always valid. srsRAN leaves out
 * the key "setup", and Wireshark decorates its keys and repeats them.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "rrc/read/readers.h"

#define MAX_SOURCE (16 << 20)

static struct node *innermost(struct json_reader *reader)
{
	return reader->tree.open[reader->tree.depth];
}

static bool strip_suffix(struct text *key, const char *suffix)
{
	size_t n = strlen(suffix);

	if (key->length <= n || strcasecmp(key->bytes + key->length - n, suffix))
		return false;
	key->length -= n;
	key->bytes[key->length] = '\0';
	return true;
}

/* Turns Wireshark's "nr-rrc.pdsch_Config_tree" into "pdsch-Config"; NULL for other keys. */
static char *wireshark_name(struct text *key, bool *subtree)
{
	char *name = strchr(key->bytes, '.'), *at;

	if (!name)
		return NULL;
	*subtree = strip_suffix(key, "_tree");
	strip_suffix(key, "_element");
	for (at = ++name; *at; at++)
		if (*at == '_')
			*at = '-';
	return name;
}

static bool is_wireshark_detail(const struct text *key)
{
	return !strncasecmp(key->bytes, "per.", 4) ||
	       (key->length > 4 && !strcasecmp(key->bytes + key->length - 4, "_raw"));
}

static void add_value(struct json_reader *reader, const char *value, size_t length)
{
	struct tree *tree = &reader->tree;
	const char *name = NULL;
	struct node *node;
	bool subtree;

	if (reader->state == AFTER_COLON) {
		reader->state = NOTHING;
		if (is_wireshark_detail(&reader->key))
			return;
		name = wireshark_name(&reader->key, &subtree);
		node = tree_add(tree, name ?: reader->key.bytes, strlen(name ?: reader->key.bytes));
	} else if (innermost(reader)->array) {
		node = tree_add(tree, "", 0);
	} else if (reader->state == AFTER_STRING && innermost(reader)->object &&
		   !innermost(reader)->child && length && strspn(value, "01") == length) {
		/* The setup of a bit string */
		node = tree_add(tree, "setup", 5);
	} else {
		return;
	}
	node->indexed = name;
	tree_set_value(tree, node, value, length);
	/* The words stand in an "_ws.expert" of the container. */
	if (name && tree->depth && is_unknown_extension(node->value))
		tree->open[tree->depth - 1]->undecoded = true;
}

static struct node *open_member(struct json_reader *reader)
{
	struct node *last = innermost(reader)->last;
	bool subtree = false;
	const char *name;

	if (is_wireshark_detail(&reader->key) && reader->tree.depth < MAX_DEPTH) {
		reader->detail = (struct node){ .name = "" };
		tree_enter(&reader->tree, &reader->detail);
		return &reader->detail;
	}
	name = wireshark_name(&reader->key, &subtree) ?: reader->key.bytes;
	/* Wireshark gives a field's value and its children as two members. */
	if (subtree && last && !strcasecmp(last->name, name) && reader->tree.depth < MAX_DEPTH) {
		tree_enter(&reader->tree, last);
		return last;
	}
	return tree_open(&reader->tree, name, strlen(name));
}

static void open_container(struct json_reader *reader, bool array)
{
	struct tree *tree = &reader->tree;
	struct node *node;

	if (reader->state == AFTER_COLON)
		node = open_member(reader);
	/* Each element of an outer array is a message. */
	else if (!tree->depth && array)
		return;
	else if (innermost(reader)->object)
		node = tree_open(tree, "setup", 5);
	else
		node = tree_open(tree, "", 0);
	node->array = array;
	node->object = !array;
	reader->state = NOTHING;
}

/* A string with no colon after it was a value. */
static void settle_string(struct json_reader *reader)
{
	if (reader->state == AFTER_STRING)
		add_value(reader, reader->key.bytes, reader->key.length);
	reader->state = NOTHING;
}

static const char *read_string(struct json_reader *reader, const char *at)
{
	const char *end = at;

	while (*end && *end != '"')
		end += end[0] == '\\' && end[1] ? 2 : 1;
	if (reader->state == AFTER_COLON) {
		size_t lead = strspn(at, " "), length = end - at - lead;

		while (length && at[lead + length - 1] == ' ')
			length--;
		add_value(reader, at + lead, length);
	} else {
		settle_string(reader);
		reader->key.length = 0;
		text_add(&reader->key, at, end - at);
		reader->state = AFTER_STRING;
	}
	return *end ? end + 1 : end;
}

static void keep_source(struct json_reader *reader, const char *from, size_t length)
{
	if (reader->source.length <= MAX_SOURCE)
		text_add(&reader->source, from, length);
}

void json_end(struct json_reader *reader)
{
	if (reader->source.length <= MAX_SOURCE) {
		reader->tree.message.json = reader->source.bytes;
		reader->tree.message.json_length = reader->source.length;
	}
	tree_end(&reader->tree);
	reader->source.length = 0;
	reader->state = NOTHING;
}

/*
 * Whether the '[' before @at opens the tag of a log line, which may land inside a message.
 * In a list, numbers in brackets with no text after them are an inner list.
 */
static bool opens_log_tag(struct json_reader *reader, const char *at)
{
	if (!isalnum(*at) || reader->state == AFTER_COLON)
		return false;
	if (!innermost(reader)->array)
		return true;
	at += strspn(at, "0123456789, ");
	if (*at == ']')
		at += 1 + strspn(at + 1, " ");
	return *at && *at != ',' && *at != ']';
}

void json_line(struct json_reader *reader, const char *at)
{
	struct tree *tree = &reader->tree;
	const char *from = at;

	while (*at) {
		size_t word = strcspn(at, " \"{}[]:,");
		char c = *at;

		at += word ?: 1;
		if (word) {
			add_value(reader, at - word, word);
		} else if (c == '"') {
			at = read_string(reader, at);
		} else if (c == ':') {
			reader->state = reader->state == AFTER_STRING ? AFTER_COLON : NOTHING;
		} else if (c == '[' && opens_log_tag(reader, at)) {
			at += strcspn(at, "]");
			at += !!*at;
		} else if (c == '{' || c == '[') {
			if (!tree->depth && reader->state != AFTER_COLON) {
				json_end(reader);
				from = at - 1;
			}
			open_container(reader, c == '[');
		} else if (c != ' ') {
			settle_string(reader);
			if (c == ',' || !tree->depth)
				continue;
			tree_close(tree);
			if (!tree->depth) {
				keep_source(reader, from, at - from);
				json_end(reader);
			}
		}
	}
	if (tree->depth) {
		keep_source(reader, from, at - from);
		keep_source(reader, "\n", 1);
	} else if (tree->message.root.child) {
		json_end(reader);
	}
}
