// SPDX-License-Identifier: GPL-2.0-only
/*
 * Preloaded into lcdctl, this fails the step whose number is in $FAIL_STEP, and then leaves the
 * file /tmp/failed-step. A step is a call that changes a file or starts a program.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

static int steps_left;

/* Other programs are left alone. */
__attribute__((constructor)) static void start(void)
{
	steps_left = atoi(getenv("FAIL_STEP"));
	unsetenv("LD_PRELOAD");
}

static bool fails(void)
{
	if (--steps_left)
		return false;
	close(creat("/tmp/failed-step", 0644));
	errno = EIO;
	return true;
}

typedef int (*call)(long, long, long, long, long, long);

#define STEP(name, failure)							\
int sabotaged_##name(long a, long b, long c, long d, long e, long f) asm(#name);	\
int sabotaged_##name(long a, long b, long c, long d, long e, long f)		\
{										\
	return fails() ? (failure) : ((call)dlsym(RTLD_NEXT, #name))(a, b, c, d, e, f);	\
}

STEP(mkdir, -1)
STEP(rename, -1)
STEP(unlink, -1)
STEP(fsync, -1)
STEP(posix_spawnp, EIO)
