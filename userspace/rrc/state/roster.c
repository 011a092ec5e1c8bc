// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Telling cells and UEs apart. */

#include <stdio.h>
#include <string.h>

#include "rrc/state/roster.h"
#include "util/report.h"
#include "util/text.h"

#define MAX_NAMED 8

void roster_init(struct roster *roster, const char *noun, const char *option, const char *wanted)
{
	*roster = (struct roster){ .noun = noun, .option = option, .seen = must(json_object()) };
	set_label(roster->wanted, wanted ?: "");
}

void roster_free(struct roster *roster)
{
	json_decref(roster->seen);
}

void roster_pass_over(struct roster *roster, const char *label, const char *place)
{
	if (*label && !json_object_get(roster->seen, label) &&
	    json_object_size(roster->seen) < MAX_ROSTER)
		json_object_set_new(roster->seen, label, json_string(place));
}

bool roster_admits(struct roster *roster, const char *label, const char *place)
{
	if (!*label)
		return true;
	roster_pass_over(roster, label, place);
	if (!*roster->taken && (!*roster->wanted || !strcmp(roster->wanted, label)))
		set_text(roster->taken, label);
	return !strcmp(roster->taken, label);
}

void roster_report(const struct roster *roster, const char *path, json_t *notes)
{
	size_t count = json_object_size(roster->seen) - !!*roster->taken, named = 0;
	char others[MAX_NAMED * (LABEL_SIZE + 2) + 32] = "";
	const char *label;
	json_t *place;

	json_object_foreach(roster->seen, label, place)
		if (strcmp(label, roster->taken) && named++ < MAX_NAMED)
			sprintf(others + strlen(others), "%s%s", *others ? ", " : "", label);
	if (count > MAX_NAMED)
		sprintf(others + strlen(others), " and %zu more", count - MAX_NAMED);

	place = json_object_get(roster->seen, roster->taken);
	if (count && place)
		add_line(notes, "took %s %s (from %s); the file also holds %s %s, which %s picks",
			 roster->noun, roster->taken, json_string_value(place), roster->noun,
			 others, roster->option);
	else if (count)
		add_line(notes, "%s: passed over %s %s", path, roster->noun, others);
}
