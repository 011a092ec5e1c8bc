// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The sample driver's bursts while the daemon reconfigures, and after it is killed. */

#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "device/suites.h"
#include "sample/nr_tdra_sample.h"

#define FRAMES 60

/* At 30 kHz and 30.72 MHz, a slot's first symbol has 1112 samples and each other 1096. */
#define SLOT_SAMPLES 15360

static pid_t start_daemon(int radio)
{
	char self[4096] = "", path[4200], argument[16], said;
	int ends[2];
	pid_t pid;

	CHECK(readlink("/proc/self/exe", self, sizeof(self) - 1) > 0 && !pipe(ends));
	sprintf(path, "%s/sample-daemon", dirname(self));
	sprintf(argument, "%d", radio);
	pid = fork();
	if (!pid) {
		dup2(ends[1], STDOUT_FILENO);
		_exit(execl(path, path, argument, NULL));
	}
	close(ends[1]);
	CHECK_EQ(read(ends[0], &said, 1), 1);
	return pid;
}

static void expect_burst(int radio, struct nr_tdra_sample_burst *burst, unsigned int sfn,
			 unsigned int slot)
{
	bool transmit = slot < 4;

	CHECK_EQ(read(radio, burst, sizeof(*burst)), sizeof(*burst));
	CHECK(!burst->refused && burst->transmit == transmit && burst->front_end == 0x3fff);
	CHECK_EQ(burst->time.sample, (sfn * 20 + slot) * SLOT_SAMPLES + (transmit ? 1112 : 0));
	CHECK_EQ(burst->time.samples, transmit ? burst->occasion.length * 1096 : SLOT_SAMPLES);
}

/* Schedules these frames. Returns bit 0 if it saw the daemon's even turn, bit 1 its odd one. */
static unsigned int run_frames(int radio, unsigned int first)
{
	struct nr_tdra_sample_burst burst;
	unsigned int sfn, seen = 0;

	for (sfn = first; sfn < first + FRAMES; sfn++) {
		struct nr_tdra_grant dl = { .format = NR_TDRA_DCI_1_1, .sfn = sfn };
		struct nr_tdra_grant ul = { .format = NR_TDRA_DCI_0_1, .sfn = sfn, .slot = 3 };

		CHECK(write(radio, &dl, sizeof(dl)) > 0 && write(radio, &ul, sizeof(ul)) > 0);
	}
	for (sfn = first; sfn < first + FRAMES; sfn++) {
		expect_burst(radio, &burst, sfn, 0);
		seen |= burst.occasion.length == 13 ? 1 : 2;
		if (burst.occasion.length != 13) {
			CHECK_EQ(burst.occasion.length, 9);
			expect_burst(radio, &burst, sfn, 1);
			CHECK(burst.occasion.length == 9 && burst.occasion.rv == 2);
		}
		expect_burst(radio, &burst, sfn, 4);
	}
	return seen;
}

static void bursts_outlive_the_daemon(void)
{
	int radio = open(NR_TDRA_SAMPLE_DEVICE, O_RDWR);
	struct nr_tdra_sample_start start = { .fd = radio, .sample_rate = 1, .slowdown = 1 };
	unsigned int seen;
	pid_t daemon;

	CHECK(radio >= 0);
	CHECK(ioctl(radio, NR_TDRA_SAMPLE_START, &start) && errno == EINVAL);
	alarm(120);
	daemon = start_daemon(radio);
	CHECK_EQ(run_frames(radio, 40), 3);

	CHECK(!kill(daemon, SIGKILL) && waitpid(daemon, NULL, 0) == daemon);
	seen = run_frames(radio, 140);
	CHECK(seen == 1 || seen == 2);
}

const struct test sample_tests[] = { TEST(bursts_outlive_the_daemon), { 0 } };
