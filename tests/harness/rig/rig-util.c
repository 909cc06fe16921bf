// SPDX-License-Identifier: GPL-2.0-only
/* Files, strings, time and the kernel's log. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "rig-internal.h"

#define KEPT_STRINGS	16
#define STACK_BOTTOM	100

static int kmsg = -1;

void rig_die(const char *format, ...)
{
	va_list args;

	fputs("# rig: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	abort();
}

void *rig_keep(void *memory)
{
	static __thread void *kept[KEPT_STRINGS];
	static __thread unsigned int next;

	if (!memory)
		rig_die("out of memory");
	next = (next + 1) % KEPT_STRINGS;
	free(kept[next]);
	kept[next] = memory;
	return memory;
}

const char *rig_format(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		text = NULL;
	va_end(args);
	return rig_keep(text);
}

char *rig_path(char *buffer, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	if (vsnprintf(buffer, RIG_PATH_SIZE, format, args) >= RIG_PATH_SIZE)
		rig_die("too long: %s", buffer);
	va_end(args);
	return buffer;
}

char *rig_load(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	size_t used = 0, room = 0;
	char *bytes = NULL;
	ssize_t got = 0;

	if (fd < 0)
		rig_die("cannot open %s: %m", path);
	do {
		used += got;
		if (used == room) {
			room = 2 * room + 4096;
			bytes = realloc(bytes, room + 1);
		}
		got = bytes ? read(fd, bytes + used, room - used) : -1;
	} while (got > 0);
	if (got < 0)
		rig_die("cannot read %s: %m", path);

	close(fd);
	bytes[used] = '\0';
	if (size)
		*size = used;
	return bytes;
}

const char *rig_read_file(const char *path)
{
	return rig_keep(rig_load(path, NULL));
}

int rig_write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC), err = 0;

	if (fd < 0)
		return -errno;
	if (write(fd, text, strlen(text)) < 0)
		err = -errno;
	close(fd);
	return err;
}

/*
 * Overlays must go in the reverse order of their coming, even if a test dies.
 * Exit releases the highest descriptor first, so each is put above the last.
 */
int rig_open_stacked(const char *path, int flags)
{
	static int top = STACK_BOTTOM;
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0)
		rig_die("cannot open %s: %m", path);
	while (top > STACK_BOTTOM && fcntl(top, F_GETFD) < 0)
		top--;
	top = fcntl(fd, F_DUPFD_CLOEXEC, top + 1);
	if (top < 0)
		rig_die("no descriptor for %s: %m", path);
	close(fd);
	return top;
}

void rig_insmod(const char *name, const char *parameters)
{
	int fd;

	if (!access(RIG_PATH("/sys/module/%s", name), F_OK))
		return;

	fd = open(RIG_PATH("/modules/%s.ko", name), O_RDONLY | O_CLOEXEC);
	if (fd < 0 || (syscall(SYS_finit_module, fd, parameters ?: "", 0) && errno != EEXIST))
		rig_die("cannot load %s: %m", name);
	close(fd);
}

int rig_errno(long returned)
{
	return returned < 0 ? errno : 0;
}

uint64_t rig_now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

void rig_sleep_ms(int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void rig_kmsg_mark(void)
{
	if (kmsg < 0)
		kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (lseek(kmsg, 0, SEEK_END) < 0)
		rig_die("cannot follow /dev/kmsg: %m");
}

const char *rig_kmsg(void)
{
	char record[8192], *text, *message;
	size_t size;
	ssize_t got;
	FILE *out = open_memstream(&text, &size);

	/* A record is "fields;message\n", and then lines of its device's names. */
	while ((got = read(kmsg, record, sizeof(record) - 1)) > 0) {
		record[got] = '\0';
		message = strchr(record, ';') + 1;
		fprintf(out, "%.*s\n", (int)strcspn(message, "\n"), message);
	}
	if (errno != EAGAIN)
		rig_die("cannot read /dev/kmsg: %m");
	fclose(out);
	return rig_keep(text);
}

int rig_count_lines(const char *text, const char *containing)
{
	int count = 0;

	while (*text) {
		size_t length = strcspn(text, "\n");

		count += !!memmem(text, length, containing, strlen(containing));
		text += length + !!text[length];
	}
	return count;
}
