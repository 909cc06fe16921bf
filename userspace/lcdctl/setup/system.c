// SPDX-License-Identifier: GPL-2.0-only
/* The ways in which setup changes files and runs programs. */

#include <libgen.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "setup.h"

bool dry_run;

static bool spawn(const char *const *argv)
{
	int status;
	pid_t pid;

	fflush(stdout);
	if (posix_spawnp(&pid, argv[0], NULL, NULL, (char *const *)argv, environ))
		return false;
	while (waitpid(pid, &status, 0) < 0)
		if (errno != EINTR)
			return false;
	return !status;
}

bool run_program(const char *const *argv)
{
	if (!dry_run)
		return spawn(argv);

	fputs("Would run:", stdout);
	for (; *argv; argv++)
		printf(" %s", *argv);
	putchar('\n');
	return true;
}

bool has_program(const char *name)
{
	struct string dirs = format("%s", getenv("PATH") ?: "/usr/bin");
	char *rest = dirs.text;

	while (rest)
		if (exists(strsep(&rest, ":"), name))
			return true;
	return false;
}

void load_module(const char *name, const char *sign)
{
	const char *const argv[] = { "modprobe", name, NULL };

	if (access(sign, F_OK))
		spawn(argv);
}

static void sync_directory_of(const char *path)
{
	struct string copy = format("%s", path);
	int fd = open(dirname(copy.text), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0)
		return;
	fsync(fd);
	close(fd);
}

/* FAT has no owners or modes, and may refuse them. */
static bool copy_ownership(int fd, const char *model)
{
	struct stat st;

	if (stat(model, &st))
		return true;
	return (!fchown(fd, st.st_uid, st.st_gid) && !fchmod(fd, st.st_mode & ALLPERMS)) ||
	       errno == EPERM;
}

static bool write_draft(const char *draft, const char *model, const char *text)
{
	FILE *file = fopen(draft, "we");
	bool written;

	if (!file)
		return false;
	written = fputs(text, file) >= 0 && !fflush(file) && copy_ownership(fileno(file), model) &&
		  !fsync(fileno(file));
	return !fclose(file) && written;
}

bool replace_file(const char *path, const char *text)
{
	char *old = read_file(path), target[PATH_MAX];
	bool same = old && !strcmp(old, text);
	struct string draft;

	free(old);
	if (same)
		return false;
	if (dry_run) {
		printf("Would write %s\n", path);
		return true;
	}

	/* A link stays a link. */
	if (realpath(path, target))
		path = target;
	draft = format("%s.lcd44780-new", path);
	if (!write_draft(draft.text, path, text) || rename(draft.text, path)) {
		int error = errno;

		unlink(draft.text);
		errx(EXIT_FAILURE, "cannot write %s, which is unchanged: %s", path,
		     strerror(error));
	}
	sync_directory_of(path);
	printf("Wrote %s\n", path);
	return true;
}

void remove_file(const char *path)
{
	if (!dry_run && unlink(path))
		err(EXIT_FAILURE, "cannot remove %s", path);
	printf("%s %s\n", dry_run ? "Would remove" : "Removed", path);
}
