// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Resolves one grant with libnrtdra. This is C and C++ alike. */

#include <nrtdra.h>
#include <stdio.h>

int main(void)
{
	static struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
	static struct nr_tdra_config config;
	static struct nr_tdra_grant grant;
	uint32_t room = NR_TDRA_MAX_OCCASIONS, i;
	struct nr_tdra_result result;
	struct nrtdra *tdra;
	char text[200];

	config.rules = NR_TDRA_RULES_REL17;
	config.dl_mu = 1;
	config.ul_mu = 1;
	config.pdcch_mu = 1;
	config.pdsch.aggregation = 2;
	grant.format = NR_TDRA_DCI_1_1;
	grant.sfn = 100;
	grant.slot = 19;

	if (nrtdra_open(NRTDRA_BUILTIN, &tdra) ||
	    nrtdra_set_context(tdra, 0, &config, NULL, 0, NULL) ||
	    nrtdra_resolve(tdra, &grant, &result, 1, occasions, &room, NULL, 0))
		return 1;
	if (result.refusal.reason) {
		nrtdra_describe(&result.refusal, text, sizeof(text));
		puts(text);
	}
	for (i = result.first; i < result.first + result.count; i++)
		printf("%u.%u: %u symbols from %u, RV %u\n", occasions[i].sfn, occasions[i].slot,
		       occasions[i].length, occasions[i].start, occasions[i].rv);
	nrtdra_close(tdra);
	return 0;
}
