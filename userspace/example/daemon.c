// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * A gNB daemon in miniature. It configures a context, hands its descriptor to the
 * sample driver, and keeps changing the configuration.
 *
 *	sample-daemon SLOWDOWN		also schedules two frames, and prints what the driver does
 *	sample-daemon SLOWDOWN FD	for a driver that its parent has open and schedules on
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

/* A PDSCH in slot 0 of the next frame and a PUSCH in slot 4. Prints events up to the latter. */
static void schedule(int radio)
{
	static const char *const kinds[] = { "line off", "line on", "burst" };
	struct nr_tdra_grant pdsch = { .format = NR_TDRA_DCI_1_1, .slot = 0 };
	struct nr_tdra_grant pusch = { .format = NR_TDRA_DCI_0_1, .slot = 3 };
	struct nr_tdra_sample_event event;
	struct nr_tdra_span now;

	if (ioctl(radio, NR_TDRA_SAMPLE_NOW, &now))
		err(1, "cannot read the radio's clock");
	pdsch.sfn = (now.sfn + 1) % 1024;
	pusch.sfn = pdsch.sfn;
	if (write(radio, &pdsch, sizeof(pdsch)) < 0 || write(radio, &pusch, sizeof(pusch)) < 0)
		err(1, "write");
	do {
		if (read(radio, &event, sizeof(event)) != sizeof(event))
			err(1, "read");
		if (event.kind == NR_TDRA_SAMPLE_REFUSED)
			errx(1, "a grant is refused: %s", nrtdra_name(NRTDRA_REASON, event.reason));
		printf("%lld  %s %s", event.sample, event.receive ? "RX" : "TX", kinds[event.kind]);
		if (event.kind == NR_TDRA_SAMPLE_BURST)
			printf(" of %u samples in slot %u.%u", event.samples, event.occasion.sfn,
			       event.occasion.slot);
		printf("\n");
	} while (event.kind != NR_TDRA_SAMPLE_BURST || !event.receive);
}

int main(int argc, char **argv)
{
	struct nr_tdra_sample_start start = { .sample_rate = 30720000, .lead = 320, .lag = 60 };
	struct nrtdra *tdra;
	unsigned int turn;
	int radio, error;

	if (argc < 2)
		errx(2, "usage: sample-daemon SLOWDOWN [FD]");
	start.slowdown = atoi(argv[1]);
	radio = argc > 2 ? atoi(argv[2]) : open(NR_TDRA_SAMPLE_DEVICE, O_RDWR);
	if (radio < 0)
		err(1, NR_TDRA_SAMPLE_DEVICE);
	error = nrtdra_open(NRTDRA_DEVICE, &tdra);
	if (error)
		errx(1, NR_TDRA_DEVICE ": %s", strerror(-error));
	configure(tdra, 0);
	start.fd = nrtdra_fd(tdra);
	if (ioctl(radio, NR_TDRA_SAMPLE_START, &start))
		err(1, "cannot start the radio");
	printf("The radio runs.\n");
	fflush(stdout);

	for (turn = 1; argc > 2 || turn <= 2; turn++) {
		if (argc > 2)
			usleep(7000);
		else
			schedule(radio);
		configure(tdra, turn);
	}
	nrtdra_close(tdra);
	return 0;
}
