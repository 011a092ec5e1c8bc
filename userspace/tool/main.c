// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Picks the command, and runs it. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "options.h"

static const struct command {
	const char *name;
	int (*run)(struct session *s);
	unsigned int takes;
} commands[] = {
	{ "resolve", run_resolve, TAKES_CONFIG | TAKES_GRANT | TAKES_BATCH | TAKES_EXPLAIN },
	{ "fit", run_fit, TAKES_CONFIG | TAKES_GRANT | TAKES_BATCH | TAKES_FIT },
	{ "table", run_table, TAKES_CONFIG | TAKES_GRANT },
	{ "config", run_config, TAKES_CONFIG | TAKES_REFUSED | TAKES_FORMAT },
	{ "tdd", run_tdd, TAKES_CONFIG },
	{ "check", run_check, TAKES_CONFIG | TAKES_REFUSED | TAKES_BAD_SETTING },
	{ "prach", run_prach, TAKES_CONFIG },
	{ "plan", run_plan, TAKES_CONFIG | TAKES_PLAN },
	{ "clock", run_clock, TAKES_CONFIG | TAKES_COUNTER | TAKES_SLOT },
	{ "windows", run_windows, TAKES_CONFIG | TAKES_COUNTER | TAKES_WINDOWS },
	{ "sliv", run_sliv, TAKES_WORDS },
};

/* With no command */
static const struct command summary = { "FILE", run_summary,
					TAKES_CONFIG | TAKES_REFUSED | TAKES_BAD_SETTING };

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
	if (command->run != run_config || options->json || options->as_c || failure())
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
	status = parse_options(command->name, command->takes, argc - named, argv + named, &options);
	status = status ? (status < 0 ? CANNOT_RUN : ALL_WELL) : run(command, &options);
	free(options.sources.files);
	free(options.sources.settings);
	return status;
}

static void *checked_malloc(size_t size)
{
	return must(malloc(size));
}

int main(int argc, char **argv)
{
	int status;

	json_set_alloc_funcs(checked_malloc, free);
	status = dispatch(argc, argv);
	if (fflush(stdout) || ferror(stdout))
		fail("cannot write the output: %s", strerror(errno));
	if (!failure())
		return status;
	complain("tdra: ", failure());
	return CANNOT_RUN;
}
