// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Resolves one grant with libnrtdra. This is C and C++ alike. */

#include <nrtdra.h>
#include <stdio.h>

int main(void)
{
	static struct nr_tdra_occasion o[NR_TDRA_MAX_OCCASIONS];
	static struct nr_tdra_grant grant;
	struct nrtdra_context *ue;
	struct nr_tdra_config config;
	struct nr_tdra_result result;
	char text[200];
	unsigned int i;

	nrtdra_config_init(&config, NR_TDRA_RULES_REL17, 1); /* 30 kHz */
	config.pdsch.aggregation = 2;
	if (nrtdra_compile(&config, NULL, 0, NULL, &ue))
		return 1;

	grant.format = NR_TDRA_DCI_1_1;
	grant.sfn = 100;
	grant.slot = 19;
	if (nrtdra_resolve_one(ue, &grant, &result, o, NR_TDRA_MAX_OCCASIONS)) {
		nrtdra_describe(&result.refusal, text, sizeof(text));
		puts(text);
	}
	for (i = 0; i < result.count; i++)
		printf("%u.%u: %u symbols from %u, RV %u\n", o[i].sfn, o[i].slot, o[i].length,
		       o[i].start, o[i].rv);
	nrtdra_free(ue);
	return 0;
}
