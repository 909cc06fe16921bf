// SPDX-License-Identifier: GPL-2.0-only
/* The bridge's directory: a link to a pseudo-terminal, and a FIFO for keys. */

#include <grp.h>
#include <stddef.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <termios.h>

#include "bridge.h"

#define GROUP	"lcd"

/* The lock lasts until the process ends. */
static void claim_directory(const char *dir)
{
	int fd;

	if (mkdir(dir, 0755) && errno != EEXIST)
		err(EXIT_FAILURE, "cannot make %s", dir);

	fd = open(dir, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot open %s", dir);
	if (flock(fd, LOCK_EX | LOCK_NB))
		fail("%s is in use by another bridge", dir);
}

/* A bridge that was killed leaves its files behind. Anything else is the user's. */
static void remove_stale(const char *path, mode_t type)
{
	struct stat st;

	if (lstat(path, &st))
		return;
	if ((st.st_mode & S_IFMT) != type)
		fail("%s is in the way; give the bridge its own directory", path);
	unlink(path);
}

/* Whoever may write to the display may use the bridge. Failing that, only its owner can. */
static void share(const char *path)
{
	const struct group *group = getgrnam(GROUP);
	bool shared = group && !chown(path, -1, group->gr_gid);

	if (chmod(path, shared ? 0660 : 0600))
		err(EXIT_FAILURE, "cannot set the mode of %s", path);
}

static int open_terminal(void)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC), slave = -1;
	struct termios settings;

	/* It is never closed: the master would hang up whenever no program has it open. */
	if (master >= 0 && !unlockpt(master))
		slave = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (slave < 0 || tcgetattr(slave, &settings))
		err(EXIT_FAILURE, "cannot make a pseudo-terminal");

	cfmakeraw(&settings);
	if (tcsetattr(slave, TCSANOW, &settings))
		err(EXIT_FAILURE, "cannot set up %s", ptsname(master));
	return master;
}

/* LCDd gives up if its port is missing, so systemd holds it back until this is sent. */
static void notify_systemd(void)
{
	static const char ready[] = "READY=1";
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	const char *path = getenv("NOTIFY_SOCKET");
	size_t length = path ? strlen(path) : 0;
	int fd;

	if (!length || length > sizeof(address.sun_path))
		return;
	memcpy(address.sun_path, path, length);
	if (*path == '@')
		*address.sun_path = '\0';

	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	if (fd < 0 || sendto(fd, ready, strlen(ready), 0, (struct sockaddr *)&address,
			     offsetof(struct sockaddr_un, sun_path) + length) < 0)
		err(EXIT_FAILURE, "cannot notify systemd");
	close(fd);
}

void endpoint_open(struct endpoint *endpoint, const char *dir)
{
	claim_directory(dir);
	endpoint->tty = format("%s/tty", dir);
	endpoint->keys = format("%s/keys", dir);
	remove_stale(endpoint->tty, S_IFLNK);
	remove_stale(endpoint->keys, S_IFIFO);

	if (mkfifo(endpoint->keys, 0600))
		err(EXIT_FAILURE, "cannot make %s", endpoint->keys);
	share(endpoint->keys);

	endpoint->fd = open_terminal();
	share(ptsname(endpoint->fd));
	if (symlink(ptsname(endpoint->fd), endpoint->tty))
		err(EXIT_FAILURE, "cannot make %s", endpoint->tty);
	notify_systemd();
}

void endpoint_remove(const struct endpoint *endpoint)
{
	unlink(endpoint->tty);
	unlink(endpoint->keys);
}
