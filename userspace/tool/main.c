// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The command line. */

#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tool.h"

enum takes {
	TAKES_CONFIG = 1,
	TAKES_GRANT = 2,
	TAKES_BATCH = 4,
	TAKES_WORDS = 8,
	TAKES_REFUSED = 16, /* it goes on with a configuration that the engine refuses */
	TAKES_EXPLAIN = 32,
	TAKES_FIT = 64,
	TAKES_PLAN = 128,
	TAKES_BAD_SETTING = 256, /* and with a gNB's file that gives none */
};

static const struct command {
	const char *name;
	int (*run)(struct session *s);
	unsigned int takes;
} commands[] = {
	{ "resolve", run_resolve, TAKES_CONFIG | TAKES_GRANT | TAKES_BATCH | TAKES_EXPLAIN },
	{ "fit", run_fit, TAKES_CONFIG | TAKES_GRANT | TAKES_BATCH | TAKES_FIT },
	{ "table", run_table, TAKES_CONFIG | TAKES_GRANT },
	{ "config", run_config, TAKES_CONFIG | TAKES_REFUSED },
	{ "tdd", run_tdd, TAKES_CONFIG },
	{ "check", run_check, TAKES_CONFIG | TAKES_REFUSED | TAKES_BAD_SETTING },
	{ "plan", run_plan, TAKES_CONFIG | TAKES_PLAN },
	{ "sliv", run_sliv, TAKES_WORDS },
};

/* With no command */
static const struct command summary = { "FILE", run_summary,
					TAKES_CONFIG | TAKES_REFUSED | TAKES_BAD_SETTING };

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
	MIN_K1,
	MIN_K2,
	CORESET_SYMBOLS,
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
	{ "min-k1", required_argument, NULL, MIN_K1 },
	{ "min-k2", required_argument, NULL, MIN_K2 },
	{ "coreset-symbols", required_argument, NULL, CORESET_SYMBOLS },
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

static unsigned int needed_for(int option)
{
	if (option >= GRANT)
		return grant_key_is_of_fit(option - GRANT) ? TAKES_FIT : TAKES_GRANT;
	if (option >= MIN_K1)
		return TAKES_PLAN;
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

static int take_option(struct options *o, int option, char *text)
{
	struct sources *sources = &o->sources;
	unsigned long bwp;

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
	case JSON:
		o->json = true;
		return 0;
	default:
		return request_set(&o->request, option - GRANT, text ?: "1");
	}
}

static int refuse_option(const struct command *command, const char *word)
{
	struct nearest nearest = { .typed = word + strspn(word, "-") };
	const struct option *option;

	for (option = all_options; option->name; option++)
		offer(&nearest, option->name, strlen(option->name));
	return fail("unknown option %s; did you mean --%s? 'tdra %s --help' lists them", word,
		    nearest.name, command->name);
}

/* Returns 1 if that was all: --help. */
static int parse_options(const struct command *command, int argc, char **argv, struct options *o)
{
	int m = list_options(), option;
	size_t i;
	/* With the "-", a word that is no option comes in its turn, as option 1. */
	const char *letters = command->takes & TAKES_WORDS ? ":c:m:h" : "-:c:m:h";

	while ((option = getopt_long(argc, argv, letters, all_options, NULL)) != -1) {
		option = option == 'm' ? m : option == 1 ? 'c' : option;
		if (option == 'h') {
			print_help(command->name);
			return 1;
		}
		if (option == '?')
			return refuse_option(command, argv[optind - 1]);
		if (option == ':')
			return fail("%s needs a value", argv[optind - 1]);
		for (i = 0; all_options[i].val != option;)
			i++;
		if (needed_for(option) & ~command->takes)
			return fail("%s takes no --%s", command->name, all_options[i].name);
		if (take_option(o, option, optarg))
			return -1;
	}
	o->words = argv + optind;
	o->n_words = argc - optind;
	while (optind < argc && !(command->takes & TAKES_WORDS))
		take_option(o, 'c', argv[optind++]);
	for (i = 0; i < o->sources.n_files; i++)
		if (o->batch && !strcmp(o->batch, "-") && !strcmp(o->sources.files[i], "-"))
			return fail("stdin cannot be both a configuration and the batch");
	return 0;
}

static int run(const struct command *command, const struct options *options)
{
	struct session s = { .options = options };
	int status = CANNOT_RUN;
	json_t *note;
	size_t i;

	if (command->takes & TAKES_CONFIG)
		session_open(&s, options);
	if (s.loaded.gnb.bad_setting && (command->takes & TAKES_BAD_SETTING)) {
		s.bad_setting = must(strdup(failure()));
		s.engine_name = "no";
		clear_failure();
	}
	/* The notes are part of what 'tdra config' shows to people. */
	if (command->run != run_config || options->json || failure())
		json_array_foreach(s.loaded.notes, i, note)
			complain("tdra: note: ", json_string_value(note));
	if (s.refusal.reason && !(command->takes & TAKES_REFUSED))
		fail("%s", describe_config(&s));
	if (!failure())
		status = command->run(&s);
	session_close(&s);
	return status;
}

static const struct command *find_command(const char *name)
{
	struct nearest nearest = { .typed = name };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcasecmp(name, commands[i].name))
			return &commands[i];
		offer(&nearest, commands[i].name, strlen(commands[i].name));
	}
	if (*name == '-' || strpbrk(name, "./") || !access(name, F_OK))
		return &summary;
	fail("unknown command \"%s\"; did you mean \"%s\"? 'tdra --help' lists them", name,
	     nearest.name);
	return NULL;
}

static int dispatch(int argc, char **argv)
{
	struct options options = { .sources.bwp = ANY, .least = { ANY, ANY, ANY } };
	const struct command *command;
	int status, named;

	if (argc < 2 || !strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") ||
	    !strcmp(argv[1], "help")) {
		print_help(argc > 2 ? argv[2] : NULL);
		return argc < 2 ? CANNOT_RUN : ALL_WELL;
	}
	if (!strcmp(argv[1], "--version")) {
		printf("tdra %s\n", nrtdra_version());
		return ALL_WELL;
	}
	command = find_command(argv[1]);
	if (!command)
		return CANNOT_RUN;

	options.sources.files = must(calloc(argc, sizeof(char *)));
	options.sources.settings = must(calloc(argc, sizeof(char *)));
	named = command != &summary;
	status = parse_options(command, argc - named, argv + named, &options);
	status = status ? (status < 0 ? CANNOT_RUN : ALL_WELL) : run(command, &options);
	free(options.sources.files);
	free(options.sources.settings);
	return status;
}

int main(int argc, char **argv)
{
	int status = dispatch(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		fail("cannot write the output: %s", strerror(errno));
	if (!failure())
		return status;
	complain("tdra: ", failure());
	return CANNOT_RUN;
}
