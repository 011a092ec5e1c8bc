// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * A gNB daemon in miniature. It configures a context, hands its descriptor to the
 * sample driver, and keeps changing the configuration.
 *
 *	sample-daemon		also schedules grants and prints their bursts
 *	sample-daemon FD	for a driver that its parent has open and schedules on
 */

#include <err.h>
#include <fcntl.h>
#include <nrtdra.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "sample/nr_tdra_sample.h"

/* DDDSU at 30 kHz. On odd turns the PDSCH row is shorter, and sent twice. */
static void configure(struct nrtdra *tdra, unsigned int turn)
{
	struct nr_tdra_config config = {
		.rules = NR_TDRA_RULES_REL17,
		.dl_mu = 1,
		.ul_mu = 1,
		.pdcch_mu = 1,
		.tdd_mu = 1,
		.tdd[0] = { .period_us = 2500, .dl_slots = 3, .dl_symbols = 10, .ul_slots = 1 },
		.pdsch.aggregation = turn % 2 ? 2 : 0,
	};
	struct nr_tdra_item row = {
		.list = NR_TDRA_LIST_PDSCH_DEDICATED,
		.alloc = { .flags = NR_TDRA_ALLOC_SLIV,
			   .mapping = NR_TDRA_MAPPING_A,
			   .sliv = nrtdra_sliv_encode(1, turn % 2 ? 9 : 13) },
	};
	struct nr_tdra_refusal why;
	char text[200];
	int error = nrtdra_set_context(tdra, 0, &config, &row, 1, &why);

	nrtdra_describe(&why, text, sizeof(text));
	if (error)
		errx(1, "the configuration is refused: %s", why.reason ? text : strerror(-error));
}

/* A PDSCH in slot 0 of the frame and a PUSCH in slot 4. Prints bursts up to the latter. */
static void schedule(int radio, unsigned int sfn)
{
	const struct nr_tdra_grant grants[] = {
		{ .format = NR_TDRA_DCI_1_1, .sfn = sfn, .slot = 0 },
		{ .format = NR_TDRA_DCI_0_1, .sfn = sfn, .slot = 3 },
	};
	struct nr_tdra_sample_burst burst;

	if (write(radio, &grants[0], sizeof(*grants)) < 0 ||
	    write(radio, &grants[1], sizeof(*grants)) < 0)
		err(1, "write");
	do {
		if (read(radio, &burst, sizeof(burst)) != sizeof(burst))
			err(1, "read");
		printf("%s in slot %u.%u: %u samples from %llu\n", burst.transmit ? "TX" : "RX",
		       burst.occasion.sfn, burst.occasion.slot, burst.time.samples,
		       burst.time.sample);
	} while (burst.transmit);
}

int main(int argc, char **argv)
{
	int radio = argc > 1 ? atoi(argv[1]) : open(NR_TDRA_SAMPLE_DEVICE, O_RDWR);
	struct nr_tdra_sample_start start = { .sample_rate = 30720000, .slowdown = 2 };
	struct nrtdra *tdra;
	unsigned int turn;
	int error;

	if (radio < 0)
		err(1, NR_TDRA_SAMPLE_DEVICE);
	error = nrtdra_open(NRTDRA_DEVICE, &tdra);
	if (error)
		errx(1, NR_TDRA_DEVICE ": %s", strerror(-error));
	configure(tdra, 0);
	start.fd = nrtdra_fd(tdra);
	if (ioctl(radio, NR_TDRA_SAMPLE_START, &start))
		err(1, "cannot start the slot clock");
	printf("The slot clock runs.\n");
	fflush(stdout);

	for (turn = 1; argc > 1 || turn <= 2; turn++) {
		if (argc > 1)
			usleep(7000);
		else
			schedule(radio, 50 * turn);
		configure(tdra, turn);
	}
	nrtdra_close(tdra);
	return 0;
}
