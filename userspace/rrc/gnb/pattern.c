// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* From numbers and letters to tdd-UL-DL-ConfigurationCommon. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rrc/gnb/pattern.h"
#include "util/text.h"

#define MAX_SLOTS 640

const unsigned int period_us[PERIODS] = {
	500, 625, 1000, 1250, 2000, 2500, 5000, 10000, 3000, 4000
};

int period_of_slots(long slots, int mu)
{
	int i;

	for (i = 0; i < PERIODS; i++)
		if (period_us[i] << mu == 1000 * slots)
			return i;
	return ANY;
}

/* Asks the library, with a pattern of flexible slots. */
bool period_goes_with(int period, int mu, unsigned int before_us)
{
	struct nrtdra_context *context;
	struct nr_tdra_config config;

	nrtdra_config_init(&config, NR_TDRA_RULES_REL17, mu);
	config.tdd[0].period_us = before_us;
	config.tdd[!!before_us].period_us = period_us[period];
	if (nrtdra_compile(&config, NULL, 0, NULL, &context))
		return false;
	nrtdra_free(context);
	return true;
}

const char *periods_in_slots(int mu, unsigned int before_us)
{
	static char text[80];
	char *at = text;
	long slots;

	set_text(text, "none");
	for (slots = 1; slots <= MAX_SLOTS; slots++) {
		int period = period_of_slots(slots, mu);

		if (period != ANY && period_goes_with(period, mu, before_us))
			at += sprintf(at, "%s%ld", at == text ? "" : ", ", slots);
	}
	return text;
}

static json_t *pattern_json(const struct nr_tdra_tdd_pattern *p)
{
	bool extension = p->period_us == 3000 || p->period_us == 4000;
	char name[16];

	snprintf(name, sizeof(name), "ms%g", p->period_us / 1000.0);
	if (strchr(name, '.'))
		*strchr(name, '.') = 'p';
	return json_pack(
		"{ss, si, si, si, si}",
		extension ? "dl-UL-TransmissionPeriodicity-v1530" : "dl-UL-TransmissionPeriodicity",
		name, "nrofDownlinkSlots", p->dl_slots, "nrofDownlinkSymbols", p->dl_symbols,
		"nrofUplinkSlots", p->ul_slots, "nrofUplinkSymbols", p->ul_symbols);
}

void set_tdd(struct scope *scope, int mu, const struct nr_tdra_tdd_pattern *patterns,
	     const char *place)
{
	scope_set(scope, "tdd-UL-DL-ConfigurationCommon",
		  json_pack("{ss so so*}", "referenceSubcarrierSpacing",
			    nrtdra_name(NRTDRA_SPACING, mu), "pattern1", pattern_json(patterns),
			    "pattern2", patterns[1].period_us ? pattern_json(patterns + 1) : NULL),
		  place);
}

/* Moves past slots of this letter, as "DDD" or "3D", and counts them. */
static unsigned int take_slots(const char **at, char letter)
{
	unsigned int slots = 0;

	while (slots <= MAX_SLOTS) {
		char *end = (char *)*at + strspn(*at, " -");
		long count = isdigit(*end) ? strtol(end, &end, 10) : 1;

		if (toupper(*end) != letter || count > MAX_SLOTS)
			break;
		slots += count;
		*at = end + 1;
	}
	return slots;
}

/* ":DL:GUARD:UL" */
static int read_special(const char *text, unsigned int *symbols, json_t *notes)
{
	int end = 0;

	if (!*text) {
		add_line(notes, "assumed 10 DL, 2 guard and 2 UL symbols in S; %s",
			 "--tdd DDDSU:6:4:4 and the like change that");
		return 0;
	}
	if (sscanf(text, " : %2u : %2u : %2u %n", symbols, symbols + 1, symbols + 2, &end) != 3 ||
	    text[end] || symbols[0] + symbols[1] + symbols[2] != SLOT_SYMBOLS ||
	    symbols[0] == SLOT_SYMBOLS || symbols[2] == SLOT_SYMBOLS)
		return fail(
			"--tdd: expected the DL, guard and UL symbols of S, which add up to 14, %s",
			"as in DDDSU:10:2:2");
	return 0;
}

static int spacing_for(struct scope *form, json_t *notes)
{
	const char *name = "subcarrierSpacing";

	if (!json_object_get(form->values, name)) {
		scope_set(form, name, json_string("kHz30"), "assumed");
		add_line(notes, "assumed %s = kHz30; --set %s=... changes it", name, name);
	}
	return mu_of(json_string_value(json_object_get(form->values, name)));
}

int apply_tdd_letters(struct scope *form, const char *text, json_t *notes)
{
	const char *at = text, *end = strchrnul(text, ':');
	struct nr_tdra_tdd_pattern patterns[2] = { 0 }, *p;
	unsigned int symbols[3] = { 10, 2, 2 };
	int mu = spacing_for(form, notes);
	bool bad = false;

	if ((*end || strpbrk(text, "Ss")) && read_special(end, symbols, notes))
		return -1;
	for (p = patterns; p < patterns + 2 && at + strspn(at, " ") < end; p++) {
		unsigned int dl = take_slots(&at, 'D'), special = take_slots(&at, 'S');
		unsigned int flexible = special ? 0 : take_slots(&at, 'F'),
			     ul = take_slots(&at, 'U');
		unsigned int slots = dl + special + flexible + ul;
		int period = period_of_slots(slots, mu);

		bad = !slots || special > 1;
		if (bad)
			break;
		if (period == ANY)
			return fail("--tdd: RRC has no period of %u slots at %d kHz; it has %s",
				    slots, 15 << mu,
				    periods_in_slots(mu, p == patterns ? 0 : p[-1].period_us));
		*p = (struct nr_tdra_tdd_pattern){ period_us[period], dl, ul, special * symbols[0],
						   special * symbols[2] };
	}
	if (at + strspn(at, " ") != end || p == patterns || bad)
		return fail(
			"--tdd: expected D slots, one S or some F, and U slots, once or twice; not \"%s\"",
			text);
	set_tdd(form, mu, patterns, "--tdd");
	return 0;
}
