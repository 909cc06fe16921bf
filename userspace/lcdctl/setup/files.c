// SPDX-License-Identifier: GPL-2.0-only
/* Changes to files are gathered, and then all made or none. */

#include <libgen.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include "setup.h"

#define MAX_CHANGES	8
#define parent_of(path)	dirname(format("%s", path))
#define draft_of(path)	format("%s.lcd44780-new", path)

/* A text is NULL where there is no file. */
static struct change {
	const char *name, *old, *new;
} changes[MAX_CHANGES + 1];
static int change_count;

static bool is_mount_point(const char *dir)
{
	struct stat own, above;

	return stat(dir, &own) || stat(parent_of(dir), &above) || own.st_dev != above.st_dev ||
	       own.st_ino == above.st_ino;
}

void check_writable(const char *path)
{
	const char *dir = parent_of(path);
	struct statvfs fs;

	while (!exists(dir, ""))
		dir = parent_of(dir);
	if (dry_run || statvfs(dir, &fs) || !(fs.f_flag & ST_RDONLY))
		return;
	while (!is_mount_point(dir))
		dir = parent_of(dir);
	fail("%s is read-only; first run: sudo mount -o remount,rw %s", dir, dir);
}

bool stage_file(const char *path, const char *text)
{
	const char *old = read_file(path);

	if (old && text ? !strcmp(old, text) : old == text)
		return false;
	if (change_count == MAX_CHANGES)
		fail("more than %d files would change", MAX_CHANGES);

	/* A link stays a link. */
	if (old && text)
		path = real_path("", path);
	check_writable(path);
	changes[change_count++] = (struct change) { path, old, text };
	return true;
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

static bool write_draft(const char *path, const char *text)
{
	FILE *file;
	bool written;

	if (!text)
		return true;
	if (!exists(parent_of(path), "") && mkdir(parent_of(path), 0755))
		return false;
	file = fopen(draft_of(path), "we");
	if (!file)
		return false;
	written = fputs(text, file) >= 0 && !fflush(file) && copy_ownership(fileno(file), path) &&
		  !fsync(fileno(file));
	return !fclose(file) && written;
}

static bool put_in_place(const char *path, const char *text)
{
	int dir;

	if (text ? rename(draft_of(path), path) : unlink(path))
		return false;
	dir = open(parent_of(path), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	fsync(dir);
	close(dir);
	return true;
}

/* The file @failed could not be changed, and those before @unmade have been. */
static void take_back(const char *failed, const struct change *unmade)
{
	int error = errno;

	for_each_row(file, changes)
		unlink(draft_of(file->name));
	for (const struct change *file = changes; file < unmade; file++)
		if (!write_draft(file->name, file->old) || !put_in_place(file->name, file->old))
			warn("cannot put %s back", file->name);
	rmdir(RECORD_DIR);
	fail("cannot write %s, which is unchanged: %s; mend that, and try again", failed,
	     strerror(error));
}

bool commit_files(void)
{
	bool any = change_count;

	/* A full disk shows while every file is still as it was. */
	for_each_row(file, changes)
		if (!dry_run && !write_draft(file->name, file->new))
			take_back(file->name, changes);
	for_each_row(file, changes)
		if (!dry_run && !put_in_place(file->name, file->new))
			take_back(file->name, file);

	for_each_row(file, changes) {
		printf("%s %s\n", file->new ? (dry_run ? "Would write" : "Wrote") :
					      (dry_run ? "Would remove" : "Removed"), file->name);
		file->name = NULL;
	}
	if (any && !dry_run)
		rmdir(RECORD_DIR);
	change_count = 0;
	return any;
}

/* Each setting keeps its place among the user's comments. */
void stage_record(const struct plan *plan)
{
	const char *left = format(RECORD_FORMAT "\n%s", plan_text(plan)), *text = "";

	for_each_line(line, read_file(record_path(plan->name)) ?: "# See lcdctl-setup(8).") {
		const char **others = split(left, "\n");
		bool placed = !*line || *line == '#';

		if (placed)
			append(&text, "%s\n", line);
		left = "";
		for_each(setting, others) {
			bool here = !placed && !strcmp(name_in(setting), name_in(line));

			append(here ? &text : &left, "%s\n", setting);
			placed |= here;
		}
	}
	append(&text, "%s", left);
	if (stage_file(record_path(plan->name), text) && dry_run)
		fputs(text, stdout);
}
