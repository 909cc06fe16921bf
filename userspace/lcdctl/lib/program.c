// SPDX-License-Identifier: GPL-2.0-only
/* Other programs. No shell is involved, so an argument is only ever text. */

#include <spawn.h>
#include <sys/wait.h>

#include "lib.h"

struct outcome run_program(const char *const *argv)
{
	posix_spawn_file_actions_t actions;
	int ends[2], error, count, status = -1;
	const char *output = "";
	char bytes[PIPE_BUF];
	pid_t pid;

	if (pipe2(ends, O_CLOEXEC))
		err(EXIT_FAILURE, "cannot run %s", argv[0]);
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
	error = posix_spawnp(&pid, argv[0], &actions, NULL, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);

	while ((count = TEMP_FAILURE_RETRY(read(ends[0], bytes, sizeof(bytes)))) > 0)
		append(&output, "%.*s", count, bytes);
	close(ends[0]);
	if (error)
		return (struct outcome) { false, strerror(error) };

	TEMP_FAILURE_RETRY(waitpid(pid, &status, 0));
	count = strlen(output);
	count -= count && output[count - 1] == '\n';
	return (struct outcome) { !status, format("%.*s", count, output) };
}

bool has_program(const char *name)
{
	for_each(dir, split(getenv("PATH") ?: "/usr/bin", ":"))
		if (exists(dir, name))
			return true;
	return false;
}
