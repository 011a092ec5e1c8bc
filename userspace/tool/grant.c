// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Parses a grant's keys. Their ranges and combinations are the core's to check. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "grant_keys.h"
#include "util/report.h"
#include "util/text.h"

#define MAX_ITEM 24 /* characters of an item of a list */

struct grant_key {
	const char *name;
	int (*set)(struct request *request, const struct grant_key *key, const char *text);
	unsigned int detail; /* a kind of names, a flag, or the least value */
	size_t at; /* a byte of the request */
	unsigned int ask; /* the NR_TDRA_ASK_* that it implies */
	const char *words[2];
};

/* Reads a number of at most @max and moves past it. */
static bool take_number(const char **at, unsigned long max, unsigned long *number)
{
	char *end;

	*at += strspn(*at, " ");
	if (!isdigit((unsigned char)**at))
		return false;
	*number = strtoul(*at, &end, 10);
	*at = end + strspn(end, " ");
	return *number <= max;
}

/* Moves past a comma. At the end of a list, returns false. */
static bool take(const char **at, char c)
{
	return **at == c && ++*at;
}

static int refuse_value(const char *name, const char *what, const char *text)
{
	return fail("%s: expected %s, not \"%.60s\"", name, what, text);
}

int parse_number(const char *name, const char *text, unsigned long max, unsigned long *number)
{
	const char *at = text;
	bool fits = take_number(&at, max, number);

	if (at != text && at[0] == '.' && at[1] == '0' && !at[1 + strspn(at + 1, "0 ")])
		at += strlen(at);
	if (fits && !*at)
		return 0;
	if (at != text && !*at)
		return fail("%s = %.60s is out of range", name, text);
	return refuse_value(name, "a whole number, 0 or more", text);
}

static uint8_t *byte_of(struct request *request, const struct grant_key *key)
{
	return (uint8_t *)request + key->at;
}

static int set_byte(struct request *request, const struct grant_key *key, const char *text)
{
	unsigned long number;

	if (parse_number(key->name, text, UINT8_MAX, &number))
		return -1;
	if (number < key->detail)
		return fail("%s = %lu, but it must be at least %u", key->name, number, key->detail);
	*byte_of(request, key) = number;
	return 0;
}

static int set_name(struct request *request, const struct grant_key *key, const char *text)
{
	char names[200] = "";
	const char *name;
	unsigned int i;

	for (i = 0; (name = nrtdra_name(key->detail, i)); i++) {
		size_t length = strlen(name);

		/* "C-RNTI" is how the specification writes it. */
		if (!strncasecmp(text, name, length) &&
		    (!text[length] || !strcasecmp(text + length, "-rnti"))) {
			*byte_of(request, key) = i;
			return 0;
		}
		sprintf(names + strlen(names), "%s%s", i ? ", " : "one of ", name);
	}
	if (key->detail == NRTDRA_FORMAT && !strcmp(text, "2_0"))
		return fail(
			"dci = 2_0 schedules nothing; give its formats to a grant as slot-formats");
	return refuse_value(key->name, names, text);
}

/* Returns 0 or 1, or -1 after fail(). */
static int read_bool(const struct grant_key *key, const char *text)
{
	if (!strcmp(text, "1") || !strcasecmp(text, "true"))
		return 1;
	if (!strcmp(text, "0") || !strcasecmp(text, "false"))
		return 0;
	return refuse_value(key->name, "0 or 1, or true or false", text);
}

static int set_flag(struct request *request, const struct grant_key *key, const char *text)
{
	int set = read_bool(key, text);

	request->grant.flags |= set > 0 ? key->detail : 0;
	return set < 0 ? -1 : 0;
}

static int set_bool(struct request *request, const struct grant_key *key, const char *text)
{
	int set = read_bool(key, text);

	*byte_of(request, key) = set > 0;
	return set < 0 ? -1 : 0;
}

/* One of two words, which stand for the key's least value and the next. */
static int set_word(struct request *request, const struct grant_key *key, const char *text)
{
	bool second = !strcasecmp(text, key->words[1]);

	if (!second && strcasecmp(text, key->words[0]))
		return fail("%s: expected %s or %s, not \"%.60s\"", key->name, key->words[0],
			    key->words[1], text);
	*byte_of(request, key) = key->detail + second;
	return 0;
}

static int set_tci_selection(struct request *request, const struct grant_key *key, const char *text)
{
	unsigned long field;

	if (parse_number(key->name, text, 3, &field))
		return -1;
	request->grant.tci_selection = NR_TDRA_TCI_FIRST + field;
	return 0;
}

/* "null" or "-" where none was detected */
static bool take_slot_format(const char **at, uint16_t *format)
{
	unsigned long number = NR_TDRA_NO_SLOT_FORMAT;

	*at += strspn(*at, " ");
	if (!strncasecmp(*at, "null", 4))
		*at += 4;
	else if (!take(at, '-') && !take_number(at, UINT8_MAX, &number))
		return false;
	*at += strspn(*at, " ");
	*format = number;
	return true;
}

static int set_slot_formats(struct request *request, const struct grant_key *key, const char *text)
{
	const char *what = "up to 256 format numbers, with null where none was detected",
		   *at = text;
	uint16_t *count = &request->timeline.n_slot_formats;

	while (*at) {
		if (*count == NR_TDRA_MAX_SLOT_FORMATS || (*count && !take(&at, ',')) ||
		    !take_slot_format(&at, &request->slot_formats[*count]))
			return refuse_value(key->name, what, text);
		++*count;
	}
	return 0;
}

static int set_period(struct request *request, const struct grant_key *key, const char *text)
{
	unsigned long number;

	if (parse_number(key->name, text, UINT32_MAX, &number))
		return -1;
	request->timeline.period = number;
	return 0;
}

static int set_slot(struct request *request, const struct grant_key *key, const char *text)
{
	unsigned long sfn, slot;
	const char *at = text;

	if (!take_number(&at, UINT16_MAX, &sfn) || !take(&at, '.') ||
	    !take_number(&at, UINT16_MAX, &slot) || *at)
		return refuse_value(key->name, "\"SFN.slot\", as in \"100.2\"", text);
	/* A slot follows its SFN. */
	memcpy(byte_of(request, key), (uint16_t[]){ sfn, slot }, 2 * sizeof(uint16_t));
	return 0;
}

static int set_rv(struct request *request, const struct grant_key *key, const char *text)
{
	struct nr_tdra_grant *g = &request->grant;
	const char *at = text;
	unsigned long rv;

	if (!strchr(text, ','))
		return set_byte(request, key, text);
	do {
		if (g->rv_count == NR_TDRA_MAX_ENTRIES || !take_number(&at, 3, &rv))
			return refuse_value(key->name, "up to 8 values from 0 to 3", text);
		g->rv_list |= rv << 2 * g->rv_count++;
	} while (take(&at, ','));
	return *at ? refuse_value(key->name, "a list of numbers", text) : 0;
}

int parse_symbols(const char *name, const char *text, uint8_t *start, uint8_t *length)
{
	unsigned long first, count;
	const char *at = text;

	if (!take_number(&at, UINT8_MAX, &first) || !take(&at, ':') ||
	    !take_number(&at, UINT8_MAX, &count) || *at || !count)
		return refuse_value(name, "\"start:length\", as in \"0:2\"", text);
	*start = first;
	*length = count;
	return 0;
}

/* A length follows its start. */
static int set_symbols(struct request *request, const struct grant_key *key, const char *text)
{
	return parse_symbols(key->name, text, byte_of(request, key), byte_of(request, key) + 1);
}

static int set_reports(struct request *request, const struct grant_key *key, const char *text)
{
	const char *at = text;
	unsigned long id;

	do {
		if (!take_number(&at, NR_TDRA_MAX_REPORTS - 1, &id))
			return refuse_value(key->name, "a list of reportConfigIds from 0 to 47",
					    text);
		request->grant.csi_reports |= 1ULL << id;
	} while (take(&at, ','));
	return *at ? refuse_value(key->name, "a list of numbers", text) : 0;
}

static int set_prbs(struct request *request, const struct grant_key *key, const char *text)
{
	const char *what = "\"start:count,...\" within PRBs 0 to 274", *at = text;
	unsigned long prb, count;

	do {
		if (!take_number(&at, NR_TDRA_MAX_PRBS - 1, &prb) || !take(&at, ':') ||
		    !take_number(&at, NR_TDRA_MAX_PRBS - prb, &count) || !count)
			return refuse_value(key->name, what, text);
		for (; count; count--, prb++)
			request->split.prbs[prb / 64] |= 1ULL << prb % 64;
	} while (take(&at, ','));
	request->has_prbs = true;
	return *at ? refuse_value(key->name, what, text) : 0;
}

static int set_prg(struct request *request, const struct grant_key *key, const char *text)
{
	if (strcasecmp(text, "wideband") && strcmp(text, "2") && strcmp(text, "4"))
		return refuse_value(key->name, "2, 4 or wideband", text);
	request->split.prg = isdigit(*text) ? *text - '0' : NR_TDRA_PRG_WIDEBAND;
	return 0;
}

static int set_rate(struct request *request, const struct grant_key *key, const char *text)
{
	char *end;
	double rate = strtod(text, &end);

	/* 30.72e6 is a whole number too. */
	if (*end || !(rate >= 1 && rate <= NR_TDRA_MAX_SAMPLE_RATE) || rate != (uint32_t)rate)
		return refuse_value(key->name, "a whole number of Hz from 1 to 2000000000", text);
	request->sample_rate = rate;
	return 0;
}

#define IN(member) .at = offsetof(struct request, member)
#define AT(member) IN(grant.member)
#define ASKS(question) .ask = NR_TDRA_ASK_##question

static const struct grant_key keys[GRANT_KEYS] = {
	[DCI] = { "dci", set_name, NRTDRA_FORMAT, AT(format) },
	[SLOT] = { "slot", set_slot, AT(sfn) },
	[M] = { "m", set_byte, AT(m) },
	[RNTI] = { "rnti", set_name, NRTDRA_RNTI, AT(rnti) },
	[SEARCH_SPACE] = { "search-space", set_name, NRTDRA_SEARCH_SPACE, AT(search_space) },
	[CORESET] = { "coreset", set_byte, AT(coreset) },
	[PRG] = { "prg", .set = set_prg },
	[CONFIG_INDEX] = { "config-index", set_byte, AT(config_index) },
	[NO_PDCCH] = { "no-pdcch", set_flag, .detail = NR_TDRA_GRANT_NO_PDCCH },
	[RECOVERY] = { "recovery-search-space", set_flag, .detail = NR_TDRA_GRANT_RECOVERY },
	[SRS_RESOURCE_SET] = { "srs-resource-set", set_byte, AT(srs_resource_set) },
	[MSGA_GROUP] = { "msga-group", set_word, AT(config_index), .words = { "a", "b" } },
	[CSI_FIRST_ONLY] = { "csi-first-only", set_flag, .detail = NR_TDRA_GRANT_CSI_FIRST_ONLY },
	[SECOND_PRACH] = { "second-prach", set_flag, .detail = NR_TDRA_GRANT_SECOND_PRACH },
	[MSG4_REPETITION] = { "msg4-repetition", set_flag,
			      .detail = NR_TDRA_GRANT_MSG4_REPETITION },
	[SIB1_REPETITION] = { "sib1-repetition", set_flag,
			      .detail = NR_TDRA_GRANT_SIB1_REPETITION },
	[SAMPLE_RATE] = { "sample-rate", .set = set_rate },
	{ "mbs-index", set_byte, AT(mbs_index) },
	{ "tci-selection", .set = set_tci_selection },
	{ "symbol-type", set_word, NR_TDRA_SYMBOLS_SBFD, AT(symbol_type),
	  .words = { "sbfd", "non-sbfd" } },
	{ "rv", set_rv, AT(rv) },
	{ "ndi", set_flag, .detail = NR_TDRA_GRANT_NDI },
	{ "layers", set_byte, 1, AT(layers) },
	{ "tci-states", set_byte, 1, AT(tci_states) },
	{ "cdm-groups", set_byte, 1, AT(cdm_groups) },
	{ "code-blocks", set_byte, 1, AT(code_blocks) },
	{ "pdcch-symbols", set_symbols, AT(pdcch_start), ASKS(MARGIN) },
	{ "csi-only", .set = set_reports },
	{ "prbs", .set = set_prbs },
	{ "msg3-repetitions", set_byte, 1, AT(msg3_repetitions) },
	{ "invalid-symbol-indicator", set_flag, .detail = NR_TDRA_GRANT_INVALID_SYMBOLS },
	{ "min-offset-indicator", set_flag, .detail = NR_TDRA_GRANT_MIN_OFFSET },

	[K1_INDEX] = { "k1-index", set_byte, IN(timeline.k1_index), ASKS(ACK) },
	[PUCCH] = { "pucch-symbols", set_symbols, IN(timeline.pucch_start) },
	[PUCCH_REPETITIONS] = { "pucch-repetitions", set_byte, 1, IN(timeline.pucch_repetitions) },
	[HARQ_PROCESS] = { "harq-process", set_byte, IN(timeline.pdsch_process), ASKS(FEEDBACK) },
	[PERIOD] = { "period", set_period, ASKS(PERIOD) },
	[MARKS] = { "marks", set_bool, IN(marks) },
	[DMRS_ONLY] = { "dmrs-only", set_bool, IN(timeline.dmrs_only) },
	[HOPPING] = { "hopping", set_bool, IN(timeline.hopping) },
	[SLOT_FORMATS] = { "slot-formats", set_slot_formats, ASKS(SLOT_FORMATS) },
	{ "dmrs-length", set_byte, 1, IN(timeline.dmrs_length) },
	{ "rar-end", set_byte, IN(timeline.rar_end), ASKS(RAR_MARGIN) },

	[TO] = { "to", set_slot, IN(fit.to_sfn) },
	[STRICT] = { "strict", set_bool, IN(strict) },
	{ "within", set_symbols, IN(fit.within_start) },
	{ "length", set_byte, 1, IN(fit.length) },
};

const char *grant_key_name(unsigned int key)
{
	return keys[key].name;
}

bool grant_key_is_switch(unsigned int key)
{
	return key == NO_PDCCH || key == RECOVERY || key == MARKS || key == DMRS_ONLY ||
	       key == STRICT || (key >= CSI_FIRST_ONLY && key <= SIB1_REPETITION);
}

bool grant_key_is_of_fit(unsigned int key)
{
	return key >= TO;
}

int request_set(struct request *request, unsigned int key, const char *text)
{
	char *trimmed;
	size_t length;
	int err;

	if (has(request, key))
		return fail("%s is given twice", keys[key].name);
	request->given |= 1ULL << key;
	request->timeline.ask |= keys[key].ask;
	text += strspn(text, " \t");
	for (length = strlen(text); length && isblank((unsigned char)text[length - 1]);)
		length--;
	trimmed = must(strndup(text, length));
	err = keys[key].set(request, &keys[key], trimmed);
	free(trimmed);
	return err;
}

/* A JSON value as the command line would have it. */
static int set_from_json(struct request *request, unsigned int key, const json_t *value)
{
	char text[5 * NR_TDRA_MAX_SLOT_FORMATS + 32] = "";
	size_t used = 0, i;

	if (json_is_string(value))
		return request_set(request, key, json_string_value(value));
	if (json_is_null(value))
		return 0;
	/* As numbers, 100.1 and 100.10 would be one slot. */
	if (key == SLOT || key == TO)
		return fail("%s: expected a string, as in \"100.2\"", keys[key].name);

	if (json_is_object(value))
		return fail("%s: expected a value, not an object", keys[key].name);
	if (json_is_boolean(value))
		set_text(text, json_is_true(value) ? "true" : "false");
	else if (json_is_number(value))
		snprintf(text, sizeof(text), "%.17g", json_number_value(value));
	for (i = 0; i < json_array_size(value) && used < sizeof(text) - 32; i++) {
		const json_t *item = json_array_get(value, i);
		const char *word = json_is_null(item) ? "null" : json_string_value(item) ?: "?";

		if (strlen(word) > MAX_ITEM || strchr(word, ',') || !*word)
			return refuse_value(keys[key].name, "one value in each item of the list",
					    word);
		if (json_is_number(item))
			used += sprintf(text + used, i ? ",%.17g" : "%.17g",
					json_number_value(item));
		else
			used += sprintf(text + used, i ? ",%s" : "%s", word);
	}
	return request_set(request, key, i < json_array_size(value) ? "a long list" : text);
}

static int set_member(struct request *request, const char *name, const json_t *value)
{
	struct nearest nearest = { .typed = name };
	unsigned int key;

	for (key = 0; key < GRANT_KEYS; key++)
		if (!strcmp(name, keys[key].name))
			return set_from_json(request, key, value);
	for (key = 0; key < GRANT_KEYS; key++)
		offer(&nearest, keys[key].name, strlen(keys[key].name));
	return fail("unknown key \"%.60s\"; did you mean \"%s\"?", name, nearest.name);
}

int request_from_json(struct request *request, const char *line)
{
	char *lower = must(strdup(line)), *at;
	json_t *object, *value;
	json_error_t error;
	const char *name;

	for (at = lower; *at; at++)
		*at = tolower(*at);
	object = json_loads(lower, JSON_REJECT_DUPLICATES, &error);
	free(lower);
	if (!json_is_object(object))
		fail("not a JSON object%s%s", object ? "" : ": ", object ? "" : error.text);
	json_object_foreach(object, name, value)
		set_member(request, name, value);
	json_decref(object);
	return failure() ? -1 : 0;
}
