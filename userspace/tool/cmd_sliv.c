// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra sliv */

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "tool.h"

static int refuse(const struct session *s, const char *name)
{
	if (s->options->json)
		print_json(json_pack("{ss ss}", "error", name, "message", failure()), false);
	else
		complain("tdra: refused: ", failure());
	clear_failure();
	return SOME_REFUSED;
}

int run_sliv(struct session *s)
{
	char *const *words = s->options->words;
	char *colon = s->options->n_words == 1 ? strchr(words[0], ':') : NULL;
	unsigned long number, count;
	uint8_t start, length;
	int sliv;

	if (s->options->n_words < 1 || s->options->n_words > 2) {
		fail("sliv takes a SLIV, or S and L: 'tdra sliv 40' or 'tdra sliv 1 13'");
		return CANNOT_RUN;
	}
	if (colon)
		*colon++ = '\0';
	if (colon || s->options->n_words == 2) {
		if (parse_number("S", words[0], INT_MAX, &number) ||
		    parse_number("L", colon ?: words[1], INT_MAX, &count))
			return CANNOT_RUN;
		sliv = nrtdra_sliv_encode(number, count);
		if (sliv < 0) {
			fail("S = %lu and L = %lu have no SLIV; it needs 0 < L <= 14 - S", number,
			     count);
			return refuse(s, "no-sliv");
		}
	} else {
		if (parse_number("SLIV", words[0], INT_MAX, &number))
			return CANNOT_RUN;
		sliv = number;
	}
	if (nrtdra_sliv_decode(sliv, &start, &length)) {
		struct nr_tdra_refusal why = { NR_TDRA_ERR_SLIV, .value = sliv, .limit = 104 };

		return report_refusal(s, &why);
	}

	if (s->options->json) {
		print_json(json_pack("{si si si}", "sliv", sliv, "start", start, "length", length),
			   false);
		return ALL_WELL;
	}
	printf("SLIV %d: S = %u, L = %u  ", sliv, start, length);
	draw_symbols(start, length, 14);
	printf("\n");
	return ALL_WELL;
}
