// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The options of the command line. */

#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "grant_keys.h"
#include "options.h"

#define MAX_WINDOWS 100000

/* A grant's keys are options too, numbered from GRANT on. */
enum {
	SET = 256,
	TDD,
	HEX_AS,
	BWP,
	CELL,
	UE,
	PARTIAL,
	ENGINE,
	BATCH,
	EXPLAIN,
	JSON,
	FORMAT,
	MIN_K1,
	MIN_K2,
	CORESET_SYMBOLS,
	AT,
	ORIGIN,
	UPLINK,
	ADVANCE,
	SYMBOLS,
	COUNT,
	LEAD,
	LAG,
	FLEXIBLE,
	GRANT
};

static const struct option own_options[] = {
	{ "config", required_argument, NULL, 'c' },
	{ "set", required_argument, NULL, SET },
	{ "tdd", required_argument, NULL, TDD },
	{ "hex-as", required_argument, NULL, HEX_AS },
	{ "bwp", required_argument, NULL, BWP },
	{ "cell", required_argument, NULL, CELL },
	{ "ue", required_argument, NULL, UE },
	{ "allow-partial", no_argument, NULL, PARTIAL },
	{ "engine", required_argument, NULL, ENGINE },
	{ "batch", required_argument, NULL, BATCH },
	{ "explain", no_argument, NULL, EXPLAIN },
	{ "json", no_argument, NULL, JSON },
	{ "format", required_argument, NULL, FORMAT },
	{ "min-k1", required_argument, NULL, MIN_K1 },
	{ "min-k2", required_argument, NULL, MIN_K2 },
	{ "coreset-symbols", required_argument, NULL, CORESET_SYMBOLS },
	{ "at", required_argument, NULL, AT },
	{ "origin", required_argument, NULL, ORIGIN },
	{ "uplink", no_argument, NULL, UPLINK },
	{ "advance", required_argument, NULL, ADVANCE },
	{ "symbols", required_argument, NULL, SYMBOLS },
	{ "count", required_argument, NULL, COUNT },
	{ "lead", required_argument, NULL, LEAD },
	{ "lag", required_argument, NULL, LAG },
	{ "flexible", no_argument, NULL, FLEXIBLE },
	{ "help", no_argument, NULL, 'h' },
};

static struct option all_options[ARRAY_SIZE(own_options) + GRANT_KEYS + 1];

/* Returns the number of --m. */
static int list_options(void)
{
	struct option *option = mempcpy(all_options, own_options, sizeof(own_options));
	int key, m = 0;

	for (key = 0; key < GRANT_KEYS; key++) {
		option[key] = (struct option){
			grant_key_name(key),
			grant_key_is_switch(key) ? optional_argument : required_argument,
			NULL,
			GRANT + key,
		};
		m = strcmp(option[key].name, "m") ? m : GRANT + key;
	}
	return m;
}

/* A command needs one of these to take the option; 0 if all take it. */
static unsigned int needed_for(int option)
{
	if (option == GRANT + SAMPLE_RATE || option == GRANT + SLOT)
		return TAKES_GRANT | (option == GRANT + SLOT ? TAKES_SLOT : TAKES_COUNTER);
	if (option >= GRANT)
		return grant_key_is_of_fit(option - GRANT) ? TAKES_FIT : TAKES_GRANT;
	if (option >= AT)
		return option >= COUNT	 ? TAKES_WINDOWS :
		       option == SYMBOLS ? TAKES_SLOT :
					   TAKES_COUNTER;
	if (option >= MIN_K1)
		return TAKES_PLAN;
	if (option == FORMAT)
		return TAKES_FORMAT;
	if (option == BATCH || option == EXPLAIN)
		return option == BATCH ? TAKES_BATCH : TAKES_EXPLAIN;
	return option == JSON || option == ENGINE ? 0 : TAKES_CONFIG;
}

static int take_minimum(const char *name, const char *text, unsigned long least, unsigned long most,
			int *to)
{
	unsigned long number;

	if (parse_number(name, text, most, &number))
		return -1;
	*to = number;
	return number < least ? fail("%s takes %lu to %lu", name, least, most) : 0;
}

static int take_count(const char *name, const char *text, long long least, long long most,
		      long long *to)
{
	char *end;

	errno = 0;
	*to = strtoll(text, &end, 10);
	if (end == text || *end || errno || *to < least || *to > most)
		return fail("%s takes a whole number from %lld to %lld, not \"%.60s\"", name, least,
			    most, text);
	return 0;
}

static int take_clock_option(struct clock_options *c, int option, const char *text)
{
	const long long most = NR_TDRA_MAX_COUNT;

	switch (option) {
	case AT:
		return take_count("--at", text, -most, most, &c->at);
	case ORIGIN:
		c->tai = !strcasecmp(text, "tai");
		return c->tai ? 0 : take_count("--origin", text, -most, most, &c->origin);
	case ADVANCE:
		return take_count("--advance", text, 0, INT32_MAX, &c->advance);
	case SYMBOLS:
		return parse_symbols("--symbols", text, &c->start, &c->length);
	case COUNT:
		return take_count("--count", text, 1, MAX_WINDOWS, &c->count);
	case LEAD:
		return take_count("--lead", text, -most / 2, most / 2, &c->lead);
	case LAG:
		return take_count("--lag", text, -most / 2, most / 2, &c->lag);
	default:
		c->uplink |= option == UPLINK;
		c->flexible |= option == FLEXIBLE;
		return 0;
	}
}

static int take_option(struct options *o, int option, char *text)
{
	struct sources *sources = &o->sources;
	unsigned long bwp;

	if (option >= AT && option < GRANT)
		return take_clock_option(&o->clock, option, text);
	switch (option) {
	case 'c':
		sources->files[sources->n_files++] = text;
		return 0;
	case SET:
		sources->settings[sources->n_settings++] = text;
		return 0;
	case TDD:
		sources->tdd = text;
		return 0;
	case MIN_K1:
		return take_minimum("--min-k1", text, 0, 127, &o->least.k1);
	case MIN_K2:
		return take_minimum("--min-k2", text, 0, 32, &o->least.k2);
	case CORESET_SYMBOLS:
		return take_minimum("--coreset-symbols", text, 1, 3, &o->least.coreset_symbols);
	case HEX_AS:
		sources->hex_as = text;
		return is_hex_type(text) ? 0 :
					   fail("--hex-as takes %s, not \"%s\"", HEX_TYPES, text);
	case BWP:
		if (parse_number("--bwp", text, BWPS - 1, &bwp))
			return -1;
		sources->bwp = bwp;
		return 0;
	case CELL:
		sources->cell = text;
		return 0;
	case UE:
		sources->ue = text;
		return 0;
	case PARTIAL:
		sources->allow_partial = true;
		return 0;
	case ENGINE:
		o->engine = strcasecmp(text, "device") ? NRTDRA_BUILTIN : NRTDRA_DEVICE;
		if (o->engine == NRTDRA_BUILTIN && strcasecmp(text, "builtin"))
			return fail("--engine takes device or builtin, not \"%s\"", text);
		return 0;
	case BATCH:
		o->batch = text;
		return 0;
	case EXPLAIN:
		o->explain = true;
		return 0;
	case FORMAT:
		o->as_c = !strcasecmp(text, "c");
		o->json = !strcasecmp(text, "json");
		if (!o->as_c && !o->json && strcasecmp(text, "text"))
			return fail("--format takes text, json or c, not \"%s\"", text);
		return 0;
	case JSON:
		o->json = true;
		return 0;
	default:
		return request_set(&o->request, option - GRANT, text ?: "1");
	}
}

static int refuse_option(const char *command, const char *word)
{
	struct nearest nearest = { .typed = word + strspn(word, "-") };
	const struct option *option;

	for (option = all_options; option->name; option++)
		offer(&nearest, option->name, strlen(option->name));
	return fail("unknown option %s; did you mean --%s? 'tdra %s --help' lists them", word,
		    nearest.name, command);
}

int parse_options(const char *command, unsigned int takes, int argc, char **argv, struct options *o)
{
	int m = list_options(), option;
	size_t i;
	/* With the "-", a word that is no option comes in its turn, as option 1. */
	const char *letters = takes & TAKES_WORDS ? ":c:m:h" : "-:c:m:h";

	while ((option = getopt_long(argc, argv, letters, all_options, NULL)) != -1) {
		option = option == 'm' ? m : option == 1 ? 'c' : option;
		if (option == 'h') {
			print_help(command);
			return 1;
		}
		if (option == '?')
			return refuse_option(command, argv[optind - 1]);
		if (option == ':')
			return fail("%s needs a value", argv[optind - 1]);
		for (i = 0; all_options[i].val != option;)
			i++;
		if (needed_for(option) && !(needed_for(option) & takes))
			return fail("%s takes no --%s", command, all_options[i].name);
		if (take_option(o, option, optarg))
			return -1;
	}
	o->words = argv + optind;
	o->n_words = argc - optind;
	while (optind < argc && !(takes & TAKES_WORDS))
		take_option(o, 'c', argv[optind++]);
	for (i = 0; i < o->sources.n_files; i++)
		if (o->batch && !strcmp(o->batch, "-") && !strcmp(o->sources.files[i], "-"))
			return fail("stdin cannot be both a configuration and the batch");
	return 0;
}
