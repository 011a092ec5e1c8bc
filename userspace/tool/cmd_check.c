// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra check. The files in check/ each find one kind of fault. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check/check.h"

static void check_unreadable(struct check *c)
{
	json_t *keys = unreadable_keys(&c->s->loaded.built), *key;
	size_t i;

	json_array_foreach(keys, i, key)
		find(c, false, "unreadable-key", UNREADABLE_KEY, json_string_value(key));
	json_decref(keys);
}

static void check_cell(struct check *c)
{
	const bool *lacks = c->s->loaded.gnb.lacks_list;
	struct prach prach;

	if (c->s->loaded.built.config.tdd[0].period_us)
		c->ul_period = read_slot(c->s, true, 0).period;
	add_line(c->unchecked, "frequency domain");
	add_line(c->unchecked, "PDCCH");
	if (lacks[false] || lacks[true])
		add_line(c->unchecked, "run-time lists");
	check_prach(c, &prach);
	check_rows(c);
	check_msga(c);
	check_slots(c);
	check_limits(c, &prach);
	check_unreadable(c);
	free(prach.occasions);
}

static void print_findings(const struct check *c, size_t warnings)
{
	json_t *each;
	size_t i;

	json_array_foreach(c->findings, i, each) {
		bool error = !strcmp(json_string_value(json_object_get(each, "severity")), "error");

		printf("%s", colour(error ? RED : YELLOW));
		paragraph(error ? "error: " : "warning: ", "%s",
			  json_string_value(json_object_get(each, "message")));
		printf("%s", colour(PLAIN));
	}
	printf("%u error%s, %zu warning%s (%s engine)\n", c->errors, c->errors == 1 ? "" : "s",
	       warnings, warnings == 1 ? "" : "s", c->s->engine_name);
	if (c->errors)
		return;
	printf("Not checked: ");
	json_array_foreach(c->unchecked, i, each)
		printf("%s%s", i ? ", " : "", json_string_value(each));
	printf(".\n");
}

int run_check(struct session *s)
{
	static struct check c;
	size_t warnings;

	c = (struct check){ .s = s,
			    .findings = must(json_array()),
			    .unchecked = must(json_array()) };
	if (s->bad_setting)
		find(&c, true, "bad-setting", "%s", s->bad_setting);
	else if (s->refusal.reason)
		find(&c, true, nrtdra_name(NRTDRA_REASON, s->refusal.reason) ?: "refused", "%s",
		     describe_config(s));
	else
		check_cell(&c);

	warnings = json_array_size(c.findings) - c.errors;
	if (s->options->json)
		print_json(json_pack("{si si sO sO}", "errors", c.errors, "warnings", (int)warnings,
				     "findings", c.findings, "not_checked", c.unchecked),
			   false);
	else
		print_findings(&c, warnings);
	json_decref(c.findings);
	json_decref(c.unchecked);
	return c.errors ? SOME_REFUSED : ALL_WELL;
}
