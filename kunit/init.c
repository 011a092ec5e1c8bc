// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* PID 1 of the ARM guests: loads the modules that it is given, then powers off. */

#include <fcntl.h>
#include <stdio.h>
#include <sys/reboot.h>
#include <sys/syscall.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int i;

	for (i = 1; i < argc; i++)
		if (syscall(SYS_finit_module, open(argv[i], O_RDONLY), "", 0))
			perror(argv[i]);
	return reboot(RB_POWER_OFF);
}
