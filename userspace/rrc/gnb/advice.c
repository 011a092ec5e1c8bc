// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Says what is wrong in the words of the gNB's own file, and how to fix it. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rrc/gnb/pattern.h"
#include "util/text.h"

#define TEXT 600

static const json_t *origin(const struct loaded *loaded, const char *name, int n)
{
	char key[32];

	snprintf(key, sizeof(key), n == ANY ? "%s" : "%s %d", name, n);
	return json_object_get(loaded->gnb.origins, key);
}

static const char *key_of(const json_t *origin)
{
	return json_string_value(json_array_get(origin, 0));
}

const char *gnb_origin(const struct loaded *loaded, const char *name, int n)
{
	static char texts[8][TEXT / 2];
	static unsigned int turn;
	const json_t *o = origin(loaded, name, n);
	char *text = texts[turn++ % ARRAY_SIZE(texts)];
	const char *place = json_string_value(json_array_get(o, 2));
	char *value;

	if (!place)
		return NULL;
	value = must(json_dumps(json_array_get(o, 1), JSON_ENCODE_ANY | JSON_REAL_PRECISION(6)));
	snprintf(text, sizeof(*texts), "%s = %s (%s)", key_of(o), value,
		 strrchr(place, '/') ? strrchr(place, '/') + 1 : place);
	free(value);
	return text;
}

double gnb_value(const struct loaded *loaded, const char *name, int n)
{
	const json_t *value = json_array_get(origin(loaded, name, n), 1);

	return json_is_boolean(value) ? json_is_true(value) :
	       value		      ? json_number_value(value) :
					ANY;
}

static const char *period_choices(const struct loaded *loaded, int mu, unsigned int before_us)
{
	static char text[200];
	char *at = text;
	int i;

	if (loaded->gnb.period_in_slots)
		return periods_in_slots(mu, before_us);
	set_text(text, "none");
	for (i = 0; i < PERIODS; i++)
		if (period_goes_with(i, mu, before_us))
			at += sprintf(at, "%s%d (%g ms)", at == text ? "" : ", ", i,
				      period_us[i] / 1000.0);
	return text;
}

static void advise_on_overlap(const struct loaded *l, int n, int slots, FILE *to)
{
	const struct nr_tdra_tdd_pattern *p = &l->built.config.tdd[n];
	int mixed = (p->dl_symbols + p->ul_symbols + SLOT_SYMBOLS - 1) / SLOT_SYMBOLS;
	int spare = slots - p->dl_slots - p->ul_slots;

	fprintf(to, "%s and %s, with %s and %s, take %d slots, but %s has %d. ",
		gnb_origin(l, "dl slots", n), gnb_origin(l, "ul slots", n),
		gnb_origin(l, "dl symbols", n), gnb_origin(l, "ul symbols", n),
		slots - spare + mixed, gnb_origin(l, "period", n), slots);
	if (spare == 1)
		fprintf(to, "Lower %s to %d or less", key_of(origin(l, "dl symbols", n)),
			SLOT_SYMBOLS - p->ul_symbols);
	else if (slots >= p->ul_slots + mixed)
		fprintf(to, "Lower %s to %d", key_of(origin(l, "dl slots", n)),
			slots - p->ul_slots - mixed);
	else
		fprintf(to, "Lower the slots of both directions to %d in all",
			slots > mixed ? slots - mixed : 0);
	fprintf(to, ", or lengthen the period");
}

static void advise(const struct loaded *l, const struct nr_tdra_refusal *why, FILE *to)
{
	const struct nr_tdra_config *c = &l->built.config;
	int n = why->field >= offsetof(struct nr_tdra_config, tdd[1]), last = !!c->tdd[1].period_us;

	switch (why->reason) {
	case NR_TDRA_ERR_TDD_OVERLAP:
		advise_on_overlap(l, n, why->limit, to);
		break;
	case NR_TDRA_ERR_TDD_PERIOD:
		fprintf(to, "%s is %g ms, which %d kHz does not allow. Make it one of %s",
			gnb_origin(l, "period", n), why->value / 1000.0, 15 << c->tdd_mu,
			period_choices(l, c->tdd_mu, n ? c->tdd->period_us : 0));
		break;
	case NR_TDRA_ERR_TDD_TOTAL:
		fprintf(to, "%s%s%s: the pattern lasts %g ms, which does not divide 20 ms. ",
			gnb_origin(l, "period", 0), last ? " and " : "",
			last ? gnb_origin(l, "period", 1) : "", why->value / 1000.0);
		fprintf(to, "Make %s one of %s", last ? "the second" : "it",
			period_choices(l, c->tdd_mu, last ? c->tdd->period_us : 0));
		break;
	case NR_TDRA_ERR_TDD_REFERENCE:
		if (origin(l, "reference", ANY))
			fprintf(to, "%s is above a BWP's spacing. Lower it to %d",
				gnb_origin(l, "reference", ANY), why->limit);
		break;
	}
}

const char *gnb_advice(const struct loaded *loaded, const struct nr_tdra_refusal *why)
{
	static char text[2 * TEXT];
	FILE *to;

	if (!origin(loaded, "period", 0))
		return NULL;
	*text = '\0';
	to = must(fmemopen(text, sizeof(text) - 1, "w"));
	advise(loaded, why, to);
	fclose(to);
	return *text ? text : NULL;
}
