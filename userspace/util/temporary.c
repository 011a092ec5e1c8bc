// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Temporary files. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util/report.h"
#include "util/temporary.h"

FILE *open_temporary(void)
{
	const char *folder = getenv("TMPDIR");
	char path[PATH_MAX];
	int fd;

	folder = folder && *folder ? folder : P_tmpdir;
	snprintf(path, sizeof(path), "%s/tdra-XXXXXX", folder);
	fd = mkostemp(path, O_CLOEXEC);
	if (fd < 0) {
		fail("cannot make a temporary file in %s: %s; TMPDIR names another folder", folder,
		     strerror(errno));
		return NULL;
	}
	unlink(path);
	return must(fdopen(fd, "w+"));
}
