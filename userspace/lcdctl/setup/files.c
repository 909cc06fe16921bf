// SPDX-License-Identifier: GPL-2.0-only
/* Changes to files are gathered, and then all made or none. */

#include <libgen.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include "setup.h"

#define MAX_CHANGES	8

/* A text is NULL where there is no file. */
static struct change {
	struct string path;
	char *old, *new;
} changes[MAX_CHANGES];
static int change_count;

static struct string parent_of(struct string path)
{
	return format("%s", dirname(path.text));
}

static bool is_read_only(const char *path)
{
	struct statvfs fs;

	return !statvfs(path, &fs) && fs.f_flag & ST_RDONLY;
}

static bool is_mount_point(struct string dir)
{
	struct stat own, above;

	return stat(dir.text, &own) || stat(parent_of(dir).text, &above) ||
	       own.st_dev != above.st_dev || own.st_ino == above.st_ino;
}

void check_writable(const char *path)
{
	struct string dir = parent_of(format("%s", path));

	while (!exists(dir.text, ""))
		dir = parent_of(dir);
	if (dry_run || !is_read_only(dir.text))
		return;
	while (!is_mount_point(dir))
		dir = parent_of(dir);
	errx(EXIT_FAILURE, "%s is read-only; first run: sudo mount -o remount,rw %s", dir.text,
	     dir.text);
}

bool stage_file(const char *path, const char *text)
{
	struct change *change = &changes[change_count];
	char *old = read_file(path), target[PATH_MAX];

	if (old && text ? !strcmp(old, text) : old == text) {
		free(old);
		return false;
	}
	if (change_count++ == MAX_CHANGES)
		errx(EXIT_FAILURE, "more than %d files would change", MAX_CHANGES);

	/* A link stays a link. */
	change->path = format("%s", text && realpath(path, target) ? target : path);
	change->old = old;
	change->new = text ? strdup(text) : NULL;
	check_writable(change->path.text);
	return true;
}

static struct string draft_of(const struct change *change)
{
	return format("%s.lcd44780-new", change->path.text);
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

static bool write_draft(const struct change *change, const char *text)
{
	struct string dir = parent_of(change->path);
	FILE *file;
	bool written;

	if (!text)
		return true;
	if (!exists(dir.text, "") && mkdir(dir.text, 0755))
		return false;
	file = fopen(draft_of(change).text, "we");
	if (!file)
		return false;
	written = fputs(text, file) >= 0 && !fflush(file) &&
		  copy_ownership(fileno(file), change->path.text) && !fsync(fileno(file));
	return !fclose(file) && written;
}

static bool put_in_place(const struct change *change, const char *text)
{
	int dir;

	if (text ? rename(draft_of(change).text, change->path.text) : unlink(change->path.text))
		return false;
	dir = open(parent_of(change->path).text, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	fsync(dir);
	close(dir);
	return true;
}

/* @failed could not be made, and the first @made have been. */
static void take_back(const struct change *failed, int made)
{
	int error = errno;

	for (int i = 0; i < change_count; i++)
		unlink(draft_of(&changes[i]).text);
	for (const struct change *change = changes; change < changes + made; change++)
		if (!write_draft(change, change->old) || !put_in_place(change, change->old))
			warn("cannot put %s back", change->path.text);
	rmdir(RECORD_DIR);
	errx(EXIT_FAILURE, "cannot write %s, which is unchanged: %s; mend that, and try again",
	     failed->path.text, strerror(error));
}

bool commit_files(void)
{
	bool any = change_count;

	/* A full disk shows while every file is still as it was. */
	for (int i = 0; i < change_count && !dry_run; i++)
		if (!write_draft(&changes[i], changes[i].new))
			take_back(&changes[i], 0);
	for (int i = 0; i < change_count && !dry_run; i++)
		if (!put_in_place(&changes[i], changes[i].new))
			take_back(&changes[i], i);

	for (struct change *change = changes; change < changes + change_count; change++) {
		if (change->new)
			printf("%s %s\n", dry_run ? "Would write" : "Wrote", change->path.text);
		else
			printf("%s %s\n", dry_run ? "Would remove" : "Removed", change->path.text);
		free(change->old);
		free(change->new);
	}
	if (any && !dry_run)
		rmdir(RECORD_DIR);
	change_count = 0;
	return any;
}

/* Each setting keeps its place among the user's comments. */
void stage_record(const struct plan *plan)
{
	char *old = read_file(record_path(plan->name.text).text);
	struct string left = format(RECORD_FORMAT "\n%s", plan_text(plan).text), text = {}, line;
	const char *rest = old ?: "# See lcdctl-setup(8).";

	while (next_line(&rest, &line)) {
		struct string key = format("%s=", name_in(line.text).text), others = left;
		bool placed = !*line.text || *line.text == '#';

		if (placed)
			append(&text, "%s\n", line.text);
		left = (struct string) {};
		for_each_part(setting, others.text, "\n") {
			bool here = !placed && starts_with(setting, key.text);

			append(here ? &text : &left, "%s\n", setting);
			placed |= here;
		}
	}
	append(&text, "%s", left.text);
	if (stage_file(record_path(plan->name.text).text, text.text) && dry_run)
		fputs(text.text, stdout);
	free(old);
}
