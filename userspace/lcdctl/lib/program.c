// SPDX-License-Identifier: GPL-2.0-only
/* Other programs. No shell is involved, so an argument is only ever text. */

#include <spawn.h>
#include <sys/wait.h>

#include "lib.h"

static void read_output(int fd, const char *program, struct string *output)
{
	size_t length = 0;
	ssize_t count;

	while ((count = TEMP_FAILURE_RETRY(read(fd, output->text + length,
						sizeof(output->text) - length))) > 0)
		length += count;
	if (length == sizeof(output->text))
		errx(EXIT_FAILURE, "%s printed more than %zu bytes", program, length - 1);
	output->text[length - (length && output->text[length - 1] == '\n')] = '\0';
}

bool run_program(const char *const *argv, struct string *output)
{
	posix_spawn_file_actions_t actions;
	int ends[2], error, status = -1;
	pid_t pid;

	if (pipe2(ends, O_CLOEXEC))
		err(EXIT_FAILURE, "cannot run %s", argv[0]);
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDERR_FILENO);
	error = posix_spawnp(&pid, argv[0], &actions, NULL, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);

	if (error) {
		*output = format("%s", strerror(error));
	} else {
		read_output(ends[0], argv[0], output);
		TEMP_FAILURE_RETRY(waitpid(pid, &status, 0));
	}
	close(ends[0]);
	return !status;
}

bool has_program(const char *name)
{
	struct string dirs = format("%s", getenv("PATH") ?: "/usr/bin");

	for_each_part(dir, dirs.text, ":")
		if (exists(dir, name))
			return true;
	return false;
}
