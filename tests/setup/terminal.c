// SPDX-License-Identifier: GPL-2.0-only
/*
 * terminal PERSON COMMAND...
 *
 * Runs COMMAND on a terminal, and prints what appears there. At each prompt it runs the script
 * PERSON with that line, and types what the script prints. It ends as COMMAND does.
 */
#include <err.h>
#include <pty.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define PROMPT_END	"] "
/* A person who keeps giving a wrong answer must not hang the test. */
#define MAX_PROMPTS	40

static void answer(int terminal, const char *person, const char *prompt)
{
	pid_t pid = fork();

	if (!pid) {
		dup2(terminal, STDOUT_FILENO);
		execlp("sh", "sh", person, prompt, NULL);
		err(1, "sh");
	}
	waitpid(pid, NULL, 0);
}

int main(int argc, char **argv)
{
	int terminal, status, prompts = 0;
	char line[512], ch;
	size_t length = 0;
	pid_t pid;

	if (argc < 3)
		errx(2, "usage: terminal PERSON COMMAND...");
	pid = forkpty(&terminal, NULL, NULL, NULL);
	if (pid < 0)
		err(1, "forkpty");
	if (!pid) {
		execvp(argv[2], argv + 2);
		err(127, "%s", argv[2]);
	}

	while (read(terminal, &ch, 1) == 1) {
		if (ch != '\r')
			putchar(ch);
		if (ch == '\n' || length == sizeof(line) - 1) {
			length = 0;
			continue;
		}
		line[length++] = ch;
		line[length] = '\0';
		if (length < strlen(PROMPT_END) ||
		    strcmp(line + length - strlen(PROMPT_END), PROMPT_END))
			continue;
		if (++prompts > MAX_PROMPTS)
			errx(1, "too many questions");
		fflush(stdout);
		answer(terminal, argv[1], line);
	}
	waitpid(pid, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
