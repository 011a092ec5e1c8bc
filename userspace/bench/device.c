// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Under 'scripts/vm --icount', where a nanosecond is an instruction. Prints "name value" lines. */

#include <err.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "workload.h"

#define BATCH 64

static struct nr_tdra_grant grants[WORKLOAD_GRANTS];
static struct nr_tdra_batch batches[WORKLOAD_GRANTS];
static struct nr_tdra_occasion occasions[BATCH];
static struct nr_tdra_result results[BATCH];

static double instructions(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * 1e9 + t.tv_nsec;
}

/* With @some_plain, every tenth context has no lists. */
static int open_with_contexts(unsigned int count, bool some_plain)
{
	int fd = open(NR_TDRA_DEVICE, O_RDWR);
	struct cell cell;
	unsigned int id;

	for (id = 0; id < count; id++) {
		struct nr_tdra_set_context set = { .context = id,
						   .config = (uintptr_t)&cell.config,
						   .config_size = sizeof(cell.config),
						   .items = (uintptr_t)cell.items };

		workload_cell(&cell, !some_plain || id % 10 != 9);
		set.n_items = cell.n_items;
		if (ioctl(fd, NR_TDRA_IOC_SET_CONTEXT, &set))
			err(1, "context %u", id);
	}
	return fd;
}

/* Instructions a grant, in batches of @size over @contexts. Half the grants are PUSCH. */
static double resolve(unsigned int size, unsigned int contexts)
{
	unsigned int calls = WORKLOAD_GRANTS / size, i, resolved = 0;
	int fd = open_with_contexts(contexts, true);
	double took;

	workload_grants(grants, WORKLOAD_GRANTS / 2, false);
	workload_grants(grants + WORKLOAD_GRANTS / 2, WORKLOAD_GRANTS / 2, true);
	for (i = 0; i < WORKLOAD_GRANTS; i++) {
		bool plain = grants[i].context;

		do
			grants[i].context = lrand48() % contexts;
		while ((grants[i].context % 10 == 9) != plain);
	}
	for (i = 0; i < calls; i++)
		batches[i] = (struct nr_tdra_batch){ .grants = (uintptr_t)&grants[i * size],
						     .results = (uintptr_t)results,
						     .occasions = (uintptr_t)occasions,
						     .n_grants = size,
						     .grant_size = sizeof(*grants),
						     .room = size };

	took = -instructions();
	for (i = 0; i < calls; i++)
		ioctl(fd, NR_TDRA_IOC_RESOLVE, &batches[i]);
	took += instructions();

	for (i = 0; i < calls; i++)
		resolved += batches[i].needed;
	if (resolved != WORKLOAD_GRANTS)
		errx(1, "only %u grants were resolved", resolved);
	close(fd);
	return took / WORKLOAD_GRANTS;
}

/* A request that the device does not know: all of the way in and out, and no work. */
static double empty_ioctl(void)
{
	int fd = open_with_contexts(1, false);
	double took = -instructions();
	unsigned int i;

	for (i = 0; i < WORKLOAD_GRANTS; i++)
		ioctl(fd, _IO(NR_TDRA_IOC_TYPE, 0xff), NULL);
	took += instructions();
	close(fd);
	return took / WORKLOAD_GRANTS;
}

static double kernel_bytes(void)
{
	FILE *meminfo = fopen("/proc/meminfo", "r");
	unsigned long total = 0;
	char line[100];

	while (meminfo && fgets(line, sizeof(line), meminfo))
		if (!strncmp(line, "SUnreclaim:", 11) || !strncmp(line, "VmallocUsed:", 12))
			total += strtoul(strchr(line, ':') + 1, NULL, 10);
	if (!total)
		errx(1, "cannot read /proc/meminfo");
	fclose(meminfo);
	return 1024.0 * total;
}

int main(void)
{
	const unsigned int many = 65536;
	double bytes = -kernel_bytes();
	int fd = open_with_contexts(many, false);

	printf("context %.1f\n", (bytes + kernel_bytes()) / many);
	close(fd);
	printf("empty %.1f\n", empty_ioctl());
	printf("one %.1f\n", resolve(1, 64));
	printf("batch %.1f\n", resolve(BATCH, 64));
	printf("1000 %.1f\n", resolve(BATCH, 1000));
	printf("10000 %.1f\n", resolve(BATCH, 10000));
	return 0;
}
