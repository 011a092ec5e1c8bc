// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Puts a refusal into words. */

#include <stdarg.h>
#include <stdio.h>

#include "kernel_compat.h"
#include "words.h"

struct sentence {
	char *text;
	size_t size;
	size_t length;
};

static __printf(2, 3) void add(struct sentence *s, const char *fmt, ...)
{
	bool room = s->length < s->size;
	va_list args;

	va_start(args, fmt);
	s->length += vsnprintf(room ? s->text + s->length : NULL, room ? s->size - s->length : 0,
			       fmt, args);
	va_end(args);
}

static void add_name(struct sentence *s, enum nrtdra_names kind, int value)
{
	const char *name = kind != NRTDRA_REASON ? nrtdra_name(kind, value) : NULL;

	if (name)
		add(s, "%s", name);
	else
		add(s, "%d", value);
}

/* "2, 4, 7" or "3 to 14" */
static void add_set(struct sentence *s, unsigned int set)
{
	const char *comma = "";

	if (set && !(((set >> __ffs(set)) + 1) & set >> __ffs(set))) {
		add(s, "%d to %d", __ffs(set), fls64(set) - 1);
		return;
	}
	for (; set; set &= set - 1, comma = ", ")
		add(s, "%s%d", comma, __ffs(set));
}

/* "layers = 2", or just the name of what is either there or not. */
static void add_setting(struct sentence *s, const struct nr_tdra_refusal *why,
			const struct field *field)
{
	add(s, "%s", why->source ? field->name : "it");
	if (!why->source || (field->is_switch || (why->source == NR_TDRA_IN_CONFIG &&
						  !field->names && why->value == 1)))
		return;
	add(s, " = ");
	add_name(s, field->names, why->value);
}

static bool is_config_list(unsigned int list)
{
	const char *name = nrtdra_name(NRTDRA_LIST, list);

	return name && strstr(name, "-Config");
}

/* Of NR_TDRA_ACK_* */
static const char *ack_feature(unsigned int bit)
{
	static const char *const names[] = {
		"subslotLengthForPUCCH",
		"a second PUCCH-Config (pucch-ConfigurationList)",
		"PUCCH repetition (nrofSlots, pucch-RepetitionNrofSlots), unless pucch-repetitions gives the count",
		"a PUCCH on another cell that pucchCell does not give (pucch-Cell), or that changes (pucch-sSCell)",
		"downlinkHARQ-FeedbackDisabled, unless its 32 bits are given",
		"sps-HARQ-Deferral",
		"ca-SlotOffset",
		"multicast (DCI 4_1 and 4_2)",
		"DCI 1_3, whose last PDSCH may be on another cell",
	};

	return bit && __ffs(bit) < (int)ARRAY_SIZE(names) ? names[__ffs(bit)] :
							    "this configuration";
}

static void add_placeholder(struct sentence *s, const char *name, const struct nr_tdra_refusal *why)
{
	static const struct field unknown = { .source = NR_TDRA_IN_GRANT, .name = "a field" };
	const struct field *field = find_field(why) ?: &unknown;
	int number = name[0] == 'v' ? why->value : why->limit;

	if (!strcmp(name, "value") || !strcmp(name, "limit")) {
		add(s, "%d", number);
	} else if (strstr(name, " kHz")) {
		add(s, "%d", 15 << (number & 7));
	} else if (strstr(name, " ms")) {
		add(s, "%g", number / 1000.0);
	} else if (!strcmp(name, "s")) {
		add(s, "%s", why->limit == 1 ? "" : "s");
	} else if (!strcmp(name, "field")) {
		add(s, "%s", field->name);
	} else if (!strcmp(name, "named")) {
		add_name(s, field->names, why->value);
	} else if (!strcmp(name, "setting")) {
		add_setting(s, why, field);
	} else if (!strcmp(name, "range") && why->limit < 0) {
		add(s, "%s", field->values ?: "a value that <linux/nr_tdra.h> names");
	} else if (!strcmp(name, "range")) {
		add(s, "at most ");
		add_name(s, field->names, why->limit);
	} else if (!strcmp(name, "list")) {
		add(s, "%s", is_config_list(why->list) ? "the list in " : "");
		add_name(s, NRTDRA_LIST, why->list);
	} else if (!strcmp(name, "group")) {
		add(s, "%s", why->value ? "B" : "A");
	} else if (!strcmp(name, "flag")) {
		add(s, "NR_TDRA_ALLOC_%s", why->limit == NR_TDRA_ALLOC_K ? "K" : "SLIV");
	} else if (!strcmp(name, "ack")) {
		add(s, "%s", ack_feature(why->value));
	} else if (!strcmp(name, "lengths")) {
		add_set(s, why->limit);
	} else if (!strcmp(name, "starts") && why->limit <= 3) {
		add(s, "mapping type A starts at symbol %s", why->limit ? "0 to 3" : "0");
	} else if (!strcmp(name, "starts")) {
		add(s, "mapping type B starts at symbol 0 to %d", why->limit);
	} else if (!strcmp(name, "rules")) {
		add_name(s, NRTDRA_RULES, why->limit);
	} else {
		add_name(s, !strcmp(name, "rnti") ? NRTDRA_RNTI : NRTDRA_FORMAT, why->limit);
	}
}

static void add_place(struct sentence *s, const struct nr_tdra_refusal *why)
{
	if (!why->list || why->reason == NR_TDRA_ERR_INDEX_PAST_LIST)
		return;
	if (why->entry)
		add(s, "allocation %d in ", why->entry);
	if (why->row)
		add(s, "row %d of ", why->row);
	add_name(s, NRTDRA_LIST, why->list);
	add(s, ": ");
}

int nrtdra_describe(const struct nr_tdra_refusal *why, char *text, size_t size)
{
	const struct reason *reason = find_reason(why->reason);
	struct sentence s = { text, size, 0 };
	const char *at;

	add_place(&s, why);
	if (!reason) {
		add(&s, "refused for reason %d, which this library does not know", why->reason);
		return s.length;
	}
	for (at = reason->message; *at;) {
		int plain = strcspn(at, "{");
		char name[16];

		add(&s, "%.*s", plain, at);
		at += plain;
		if (sscanf(at, "{%15[^}]}", name) == 1) {
			add_placeholder(&s, name, why);
			at += strlen(name) + 2;
		}
	}
	return s.length;
}
