// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The sample driver's bursts and lines, while its daemon reconfigures and its clock jumps. */

#include <fcntl.h>
#include <libgen.h>
#include <linux/gpio.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "device/suites.h"
#include "sample/nr_tdra_sample.h"

#define FRAMES 30
#define SLOWDOWN 20
#define RATE 30720000
#define ORIGIN (315964819LL * RATE / SLOWDOWN)

/* At 30 kHz and 30.72 MHz, a slot's first symbol has 1112 samples and each other 1096. */
#define SLOT 15360LL
#define TA_OFFSET 400
/* The daemon's DDDSU has 10 DL symbols in S and no UL symbol, a lead of 320 and a lag of 60. */
#define PERIOD (5 * SLOT)
static const long long edges[2][2] = {
	{ 3 * SLOT + 1112 + 9 * 1096 + 60, PERIOD - 320 },
	{ PERIOD - TA_OFFSET + 60, 4 * SLOT - TA_OFFSET - 320 },
};

static int radio;
static unsigned int lines_on, edges_seen;

static pid_t start_daemon(void)
{
	char self[4096] = "", path[4200], slowdown[16], fd[16], said;
	int ends[2];
	pid_t pid;

	CHECK(readlink("/proc/self/exe", self, sizeof(self) - 1) > 0 && !pipe(ends));
	sprintf(path, "%s/sample-daemon", dirname(self));
	sprintf(slowdown, "%d", SLOWDOWN);
	sprintf(fd, "%d", radio);
	pid = fork();
	if (!pid) {
		dup2(ends[1], STDOUT_FILENO);
		_exit(execl(path, path, slowdown, fd, NULL));
	}
	close(ends[1]);
	CHECK_EQ(read(ends[0], &said, 1), 1);
	return pid;
}

/* A line goes on only while both are off, and only the one that is on goes off. */
static struct nr_tdra_sample_event next_event(void)
{
	struct nr_tdra_sample_event e;

	CHECK_EQ(read(radio, &e, sizeof(e)), sizeof(e));
	if (e.kind > NR_TDRA_SAMPLE_ON)
		return e;
	CHECK_EQ(lines_on, e.kind == NR_TDRA_SAMPLE_ON ? 0 : 1 << e.receive);
	CHECK(e.kind == NR_TDRA_SAMPLE_OFF || e.sample <= e.now);
	lines_on ^= 1 << e.receive;
	edges_seen++;
	return e;
}

static struct nr_tdra_sample_event expect_burst(long long frame, unsigned int slot)
{
	struct nr_tdra_sample_event e;
	bool receive = slot == 4;

	for (e = next_event(); e.kind <= NR_TDRA_SAMPLE_ON; e = next_event()) {
		CHECK_EQ((e.sample - ORIGIN) % PERIOD, edges[e.receive][e.kind]);
		CHECK(e.sample <= e.now);
	}
	CHECK(e.kind == NR_TDRA_SAMPLE_BURST && e.receive == receive);
	CHECK_EQ(e.sample, ORIGIN + (frame * 20 + slot) * SLOT + (receive ? -TA_OFFSET : 1112));
	CHECK_EQ(e.samples, receive ? SLOT : e.occasion.length * 1096);
	return e;
}

static long long frame_by_tai(void)
{
	struct timespec now;

	CHECK(!clock_gettime(CLOCK_TAI, &now));
	return ((now.tv_sec - 315964819LL) * 100 + now.tv_nsec / 10000000) / SLOWDOWN;
}

/* The driver's frame lies between two readings of TAI. */
static long long frame_now(void)
{
	long long before = frame_by_tai();
	struct nr_tdra_span now;

	CHECK(!ioctl(radio, NR_TDRA_SAMPLE_NOW, &now));
	CHECK(now.frame >= before && now.frame <= frame_by_tai() && now.sfn == now.frame % 1024);
	return now.frame;
}

/* To the driver, a step of the clock is a tick that comes that much too late. */
static void step_clock(unsigned int ms)
{
	struct timespec now;

	CHECK(!clock_gettime(CLOCK_REALTIME, &now));
	now.tv_nsec += ms % 1000 * 1000000;
	now.tv_sec += ms / 1000 + now.tv_nsec / 1000000000;
	now.tv_nsec %= 1000000000;
	CHECK(!clock_settime(CLOCK_REALTIME, &now));
}

/* Schedules some frames. Returns bit 0 if it saw the daemon's even turn, bit 1 its odd one. */
static unsigned int run_frames(void)
{
	long long first = frame_now() + 1, frame;
	struct nr_tdra_sample_event burst;
	unsigned int seen = 0;

	for (frame = first; frame < first + FRAMES; frame++) {
		struct nr_tdra_grant dl = { .format = NR_TDRA_DCI_1_1, .sfn = frame % 1024 };
		struct nr_tdra_grant ul = { .format = NR_TDRA_DCI_0_1, .sfn = dl.sfn, .slot = 3 };

		CHECK(write(radio, &dl, sizeof(dl)) > 0 && write(radio, &ul, sizeof(ul)) > 0);
	}
	for (frame = first; frame < first + FRAMES; frame++) {
		burst = expect_burst(frame, 0);
		seen |= burst.occasion.length == 13 ? 1 : 2;
		if (burst.occasion.length != 13) {
			CHECK_EQ(burst.occasion.length, 9);
			burst = expect_burst(frame, 1);
			CHECK(burst.occasion.length == 9 && burst.occasion.rv == 2);
		}
		expect_burst(frame, 4);
		if (frame == first + 10)
			step_clock(437);
	}
	return seen;
}

static void bursts_and_edges_outlive_the_daemon(void)
{
	struct nr_tdra_sample_start start = { .sample_rate = RATE, .slowdown = 1 };
	unsigned int seen;
	pid_t daemon;

	radio = open(NR_TDRA_SAMPLE_DEVICE, O_RDWR);
	start.fd = radio;
	CHECK(radio >= 0);
	CHECK(ioctl(radio, NR_TDRA_SAMPLE_START, &start) && errno == EINVAL);
	/* A guest with no real-time clock starts in 1970, before frame 0. */
	CHECK(frame_by_tai() > 0 ||
	      !clock_settime(CLOCK_REALTIME, &(struct timespec){ 1800000000 }));
	alarm(120);
	daemon = start_daemon();
	CHECK_EQ(run_frames(), 3);

	CHECK(!kill(daemon, SIGKILL) && waitpid(daemon, NULL, 0) == daemon);
	step_clock(3600123);
	seen = run_frames();
	CHECK((seen == 1 || seen == 2) && edges_seen > 100);
}

/* The two patterns disagree in most slots, and the lead and the lag are a whole slot. */
static void a_new_pattern_never_has_both_lines_on(void)
{
	static const struct nr_tdra_tdd_pattern patterns[] = { { 2500, 4, 1, 0, 0 },
							       { 2000, 1, 2, 3, 9 } };
	struct nr_tdra_sample_start start = { 0, 0, RATE, SLOWDOWN, SLOT, SLOT };
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE);
	struct nr_tdra_config config;
	unsigned int turn;

	radio = open(NR_TDRA_SAMPLE_DEVICE, O_RDWR);
	start.fd = nrtdra_fd(engine);
	nrtdra_config_init(&config, NR_TDRA_RULES_REL17, 1);
	alarm(120);
	for (turn = 0; turn < 100; turn++) {
		config.tdd[0] = patterns[turn / 3 % 2];
		CHECK_EQ(nrtdra_set_context(engine, 0, &config, NULL, 0, NULL), 0);
		CHECK(turn || !ioctl(radio, NR_TDRA_SAMPLE_START, &start));
		next_event();
	}
	CHECK(ioctl(open(NR_TDRA_SAMPLE_DEVICE, O_RDWR), NR_TDRA_SAMPLE_START, &start) &&
	      errno == EBUSY);
	CHECK_EQ(nrtdra_delete_context(engine, 0), 0);
	while (lines_on)
		next_event();
}

/* Returns a descriptor that gives the edges of both lines. */
static int watch_lines(void)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1 },
		.num_lines = 2,
		.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_EDGE_RISING,
	};
	struct gpiochip_info info;
	int chip = open("/dev/gpiochip0", O_RDWR);

	if (chip < 0)
		skip_test("this kernel has no GPIO");
	CHECK(!ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info));
	CHECK(!strcmp(info.label, "nr_tdra_sample"));
	CHECK(!ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request));
	return request.fd;
}

static void the_lines_raise_interrupts(void)
{
	struct gpio_v2_line_values values = { .mask = 3 };
	struct gpio_v2_line_event event;
	int lines = watch_lines();
	unsigned int seen = 0;
	pid_t daemon;

	radio = open(NR_TDRA_SAMPLE_DEVICE, O_RDWR);
	alarm(120);
	daemon = start_daemon();
	while (seen != 3) {
		CHECK_EQ(read(lines, &event, sizeof(event)), sizeof(event));
		CHECK_EQ(event.id, GPIO_V2_LINE_EVENT_RISING_EDGE);
		seen |= 1 << event.offset;
	}
	/* Closing the radio turns both lines off. */
	CHECK(!kill(daemon, SIGKILL) && waitpid(daemon, NULL, 0) == daemon && !close(radio));
	CHECK(!ioctl(lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) && !values.bits);
}

const struct test sample_tests[] = { TEST(bursts_and_edges_outlive_the_daemon),
				     TEST(the_lines_raise_interrupts),
				     TEST(a_new_pattern_never_has_both_lines_on),
				     { 0 } };
