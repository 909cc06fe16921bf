// SPDX-License-Identifier: GPL-2.0-only
/* Loops of bash share a backpack. Its printf makes a write() of each line. */

#include <signal.h>
#include <sys/wait.h>

#include <kselftest_harness.h>

#include "user.h"

#define LOOKS	150

static pid_t start_bash(const char *script)
{
	pid_t pid = fork();

	if (!pid)
		_exit(execl("/bin/bash", "bash", "-c", script, NULL));
	return pid;
}

static void stop_bash(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

/* The text changes every time, so that each write waits for the bus. */
static const char *loop(const char *address, char first, char second)
{
	return rig_format("for ((i = 0; ; i++)); do printf '%s%c%%d\\n%c%%d' $((i %% 10)){,}",
			  address, first, second);
}

static int wrong_looks(struct rig *rig)
{
	int wrong = 0;

	for (int i = 0; i < LOOKS; i++) {
		const char *glass;
		int length = 0;

		rig_sleep_ms(1 + i % 7);
		glass = rig_glass(rig);
		if (sscanf(glass, "a%*1d|b%*1d|c%*1d|d%*1d%n", &length) == 0 &&
		    length == strlen(glass))
			continue;
		if (!wrong++)
			printf("# %s\n", glass);
	}
	return wrong;
}

static void share(struct __test_metadata *_metadata, const char *top, const char *bottom)
{
	struct rig *rig = RIG(.rows = 4, .cols = 20, .bus = RIG_BACKPACK);
	pid_t pids[] = {
		start_bash(rig_format("%s >%s; done", loop(top, 'a', 'b'), rig->node)),
		/* This one keeps its file open. */
		start_bash(rig_format("%s; done >%s", loop(bottom, 'c', 'd'), rig->node)),
		start_bash("while :; do :; done"),
	};

	rig_sleep_ms(300);
	rig_reset(rig);
	EXPECT_EQ(0, wrong_looks(rig));
	EXPECT_LT(LOOKS / 2, rig_counter(rig, "cell_changes"));

	/* A clear may catch each loop in mid-frame, but their next frames are right again. */
	rig_print(rig, "\f");
	rig_sleep_ms(300);
	rig_print(rig, "\e[1;3H\e[K\e[2;3H\e[K\e[3;3H\e[K\e[4;3H\e[K");
	EXPECT_EQ(0, wrong_looks(rig));

	for (size_t i = 0; i < ARRAY_SIZE(pids); i++)
		stop_bash(pids[i]);
	EXPECT_EQ(0, rig_violations(rig));
}

TEST(loops_with_terminal_addresses)
{
	share(_metadata, "\\e[1;1H", "\\e[3;1H");
}

TEST(loops_with_charlcd_addresses)
{
	share(_metadata, "\\e[Lx0y0;", "\\e[Lx0y2;");
}

TEST_HARNESS_MAIN
