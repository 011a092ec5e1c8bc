// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A refusal, for people and for programs. */

#include "tool.h"

const char *describe(const struct nr_tdra_refusal *why)
{
	static char text[400];

	nrtdra_describe(why, text, sizeof(text));
	return text;
}

const char *describe_config(const struct session *s)
{
	return s->bad_setting ?: gnb_advice(&s->loaded, &s->refusal) ?: describe(&s->refusal);
}

json_t *refusal_json(const struct nr_tdra_refusal *why)
{
	return json_pack("{ss ss}", "error", nrtdra_name(NRTDRA_REASON, why->reason) ?: "refused",
			 "message", describe(why));
}

int report_refusal(const struct session *s, const struct nr_tdra_refusal *why)
{
	if (s->options->json)
		print_json(refusal_json(why), false);
	else
		complain("tdra: refused: ", describe(why));
	return SOME_REFUSED;
}
