// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Tests of what only the module has: the kernel's interfaces, races, faults. */

#include <fcntl.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "device/suites.h"

bool write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_TRUNC);
	bool done = fd >= 0 && write(fd, text, strlen(text)) == (ssize_t)strlen(text);

	close(fd);
	return done;
}

bool read_file(const char *path, char *text, size_t size)
{
	int fd = open(path, O_RDONLY);
	ssize_t got = 0;
	size_t used = 0;

	while (fd >= 0 && (got = read(fd, text + used, size - 1 - used)) > 0)
		used += got;
	text[used] = '\0';
	close(fd);
	return fd >= 0 && !got;
}

void *guarded(size_t size)
{
	size_t page = getpagesize(), whole = roundup(size, page);
	char *base = mmap(NULL, whole + page, PROT_READ | PROT_WRITE,
			  MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);

	CHECK(base != MAP_FAILED && !mprotect(base + whole, page, PROT_NONE));
	return base + whole - size;
}

double seconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec + now.tv_nsec / 1e9;
}

int main(int argc, char **argv)
{
	static const struct test *const suites[] = { kernel_tests, race_tests,	 hostile_tests,
						     fault_tests,  sample_tests, NULL };

	return run_tests(suites, argc, argv);
}
