// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Numbers, enumerated values and bit strings, as the notations spell them. */

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rrc/form/values.h"

int fail_at(const struct extractor *x, const struct node *node, const char *fmt, ...)
{
	char text[600];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);
	return fail("%s: %s%s%s", place_at(x->source, node->line), node->name,
		    *node->name ? ": " : "", text);
}

static json_t *extract_int(const struct extractor *x, const struct key *key,
			   const struct node *node)
{
	long number;

	if (!node_number(node, &number))
		fail_at(x, node, "expected a whole number, not \"%.40s\"", node_word(node));
	else if (number < key->min || number > key->max)
		fail_at(x, node, "%.40s is out of range", node_word(node));
	else
		return json_integer(number);
	return NULL;
}

static json_t *extract_ints(const struct extractor *x, const struct key *key,
			    const struct node *node)
{
	json_t *list = json_array();
	const struct node *item;

	for (item = node->child; item && !failure(); item = item->next) {
		struct node named = *item;

		named.name = node->name;
		json_array_append_new(list, extract_int(x, key, &named));
	}
	if (!json_array_size(list) || json_array_size(list) > key->count ||
	    (x->strict && !node->array))
		fail_at(x, node, "expected a list of 1 to %d numbers", key->count);
	if (!failure())
		return list;
	json_decref(list);
	return NULL;
}

static json_t *extract_table(const struct extractor *x, const struct key *key,
			     const struct node *node)
{
	json_t *table = json_array();
	const struct node *item;

	for (item = node->child; item && !failure(); item = item->next) {
		/* Some notations name the entry's type. */
		struct node entry = item->child && item->child == item->last && item->child->child ?
					    *item->child :
					    *item;

		entry.name = node->name;
		json_array_append_new(table, extract_ints(x, key, &entry));
	}
	if (!json_array_size(table) || json_array_size(table) > NR_TDRA_MAX_FIELD_INDEXES ||
	    (x->strict && !node->array))
		fail_at(x, node, "expected a list of 1 to %d lists", NR_TDRA_MAX_FIELD_INDEXES);
	if (!failure())
		return table;
	json_decref(table);
	return NULL;
}

static json_t *extract_enum(const struct extractor *x, const struct key *key,
			    const struct node *node)
{
	const char *word = node_word(node), *name;
	char names[600] = "";
	size_t length, used = 0;
	long index = 0;
	int value;

	if (node->indexed && node_number(node, &index))
		word = NULL;
	else if (!strcasecmp(word, "true"))
		word = "enabled";
	length = find_value(key, word, index, &name, &value);
	/* People write a spacing as 30 or 30kHz. */
	if (!length && word && x->strict && !strncmp(key->values, "kHz", 3)) {
		char *unit;
		double khz = strtod(word, &unit);

		unit += strspn(unit, " ");
		snprintf(names, sizeof(names), "kHz%g", *unit && strcasecmp(unit, "kHz") ? 0 : khz);
		length = find_value(key, names, 0, &name, &value);
	}
	if (length)
		return json_stringn(name, length);

	for (index = 0; (length = find_value(key, NULL, index, &name, &value)); index++)
		used += snprintf(names + used, sizeof(names) - used, "%s%.*s", index ? ", " : "",
				 (int)length, name);
	fail_at(x, node, "\"%.40s\" is not one of %s", node_word(node), names);
	return NULL;
}

/* Hex with zeros to fill a digit or an octet. */
static bool read_hex(const char *word, unsigned int count, char *bits)
{
	unsigned int digits = 0, n = 0;
	int shift;

	for (; *word; word++) {
		if (*word == ':')
			continue;
		if (!isxdigit(*word))
			return false;
		for (digits++, shift = 3; shift >= 0; shift--) {
			int bit = hex_digit(*word) >> shift & 1;

			if (n < count)
				bits[n++] = '0' + bit;
			else if (bit)
				return false;
		}
	}
	bits[n] = '\0';
	return digits == (count + 3) / 4 || digits == (count + 7) / 8 * 2;
}

static bool read_decimal(const char *word, unsigned int count, char *bits)
{
	unsigned long long number;
	char *end;

	errno = 0;
	number = strtoull(word, &end, 10);
	if (!isdigit(*word) || *end || errno || (count < 64 && number >> count))
		return false;
	for (bits[count] = '\0'; count--; number >>= 1)
		bits[count] = '0' + number % 2;
	return true;
}

/* Binary digits of the right length, else what the notation uses. A doubt is a refusal. */
bool has_bits(const struct node *node, unsigned int count, char *bits)
{
	const char *word = node_word(node);
	char other[65];

	if (strspn(word, "01") == count && !word[count]) {
		memcpy(bits, word, count + 1);
		return true;
	}
	if (node->radix == HEX || !strncasecmp(word, "0x", 2))
		return read_hex(word + (strncasecmp(word, "0x", 2) ? 0 : 2), count, bits);
	if (!read_decimal(word, count, bits))
		return node->radix == UNKNOWN_RADIX && read_hex(word, count, bits);
	return node->radix == DECIMAL || !read_hex(word, count, other) || !strcmp(bits, other);
}

json_t *extract_value(const struct extractor *x, const struct key *key, const struct node *node)
{
	const char *word = node_word(node);
	char bits[65];

	switch (key->type) {
	case KEY_INT:
		return extract_int(x, key, node);
	case KEY_INTS:
		return extract_ints(x, key, node);
	case KEY_TABLE:
		return extract_table(x, key, node);
	case KEY_ENUM:
		return extract_enum(x, key, node);
	case KEY_BITS:
		/* In the short form, "10" for eight bits is a slip rather than hex. */
		if (has_bits(node, key->count, bits) && (!x->strict || !strcmp(bits, word)))
			return json_string(bits);
		if (key->flags & OR_TRUE)
			return json_true();
		fail_at(x, node, "expected %d bits, not \"%.70s\"%s", key->count, word,
			node->radix == UNKNOWN_RADIX ? "; write them as 0 and 1, or as 0x..." : "");
		return NULL;
	case KEY_FLAG:
		/* Wireshark and QXDM write a BOOLEAN as a digit. */
		if (!x->strict && (!strcmp(word, "0") || !strcmp(word, "1")))
			return json_boolean(*word == '1');
		if (!strcasecmp(word, "true") || !strcasecmp(word, "false"))
			return json_boolean(!strcasecmp(word, "true"));
		fail_at(x, node, "expected true or false, not \"%.40s\"", word);
		return NULL;
	case KEY_PRESENT:
		return json_true();
	default:
		return json_null();
	}
}
