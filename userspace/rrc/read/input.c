// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Files, pipes and gzip. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "rrc/read/input.h"
#include "util/report.h"
#include "util/temporary.h"

#define MAX_FILE (4LL << 30)

/* Into a temporary file. zlib passes through what is not compressed, and closes @from. */
static int spool(int from, const char *path)
{
	gzFile in = must(gzdopen(from, "r"));
	FILE *file = open_temporary();
	int fd = file ? fcntl(fileno(file), F_DUPFD_CLOEXEC, 0) : -1, got = 0, err;
	char buffer[1 << 16];
	long long total = 0;

	if (file)
		fclose(file);
	while (fd >= 0 && total <= MAX_FILE && (got = gzread(in, buffer, sizeof(buffer))) > 0 &&
	       write(fd, buffer, got) == got)
		total += got;
	gzerror(in, &err);
	if (err && err != Z_ERRNO)
		fail("%s: the gzip data is damaged or cut off", path);
	else if (fd < 0 || (got && total <= MAX_FILE))
		fail("%s: %s", path, strerror(errno));
	gzclose(in);
	return fd;
}

static bool is_gzip(int fd)
{
	char magic[2];

	return pread(fd, magic, sizeof(magic), 0) == sizeof(magic) && !memcmp(magic, "\x1f\x8b", 2);
}

int open_input(const char *path)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : dup(STDIN_FILENO);
	struct stat st;

	if (fd < 0 || fstat(fd, &st))
		return fail("%s: %s", path, strerror(errno));
	if (S_ISCHR(st.st_mode) && !isatty(fd))
		fail("%s is a device; expected a file or a pipe", path);
	else if (!S_ISREG(st.st_mode) || is_gzip(fd))
		fd = spool(fd, path);
	if (!failure() && !fstat(fd, &st) && st.st_size > MAX_FILE)
		fail("%s is larger than the limit of %lld GiB", path, MAX_FILE >> 30);
	if (failure() && fd >= 0)
		close(fd);
	return failure() ? -1 : fd;
}
