// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* PID 1 of the ARM guests: loads the modules and runs the programs named, then powers off. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/reboot.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

static int mount_at(const char *type, const char *dir)
{
	mkdir(dir, 0755);
	return mount(type, dir, type, 0, NULL);
}

static int run(const char *file)
{
	int status = -1;

	if (strstr(file, ".ko"))
		return syscall(SYS_finit_module, open(file, O_RDONLY), "", 0);
	if (!fork())
		_exit(execl(file, file, "engine=device", NULL));
	wait(&status);
	return status;
}

int main(int argc, char **argv)
{
	int i, failed = mount_at("devtmpfs", "/dev") || mount_at("proc", "/proc") ||
			mount_at("sysfs", "/sys") || mount_at("cgroup2", "/sys/fs/cgroup") ||
			mount_at("tracefs", "/sys/kernel/tracing");

	for (i = 1; i < argc; i++)
		if (run(argv[i]))
			failed = dprintf(1, "init: %s failed\n", argv[i]);
	if (!failed)
		dprintf(1, "init: all passed\n");
	return reboot(RB_POWER_OFF);
}
