// SPDX-License-Identifier: GPL-2.0-only
/* Time and signals, for the commands that go on running. */

#include <sys/signalfd.h>
#include <time.h>

#include "lib.h"

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int catch_signals(const int *signals)
{
	sigset_t mask;
	int fd;

	sigemptyset(&mask);
	while (*signals)
		sigaddset(&mask, *signals++);
	sigprocmask(SIG_BLOCK, &mask, NULL);

	fd = signalfd(-1, &mask, SFD_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot catch signals");
	return fd;
}
