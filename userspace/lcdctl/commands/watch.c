// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel, live. On a terminal it takes the top lines, and a scrolling
 * region keeps whatever runs below from disturbing it.
 */

#include <poll.h>
#include <sys/signalfd.h>
#include <sys/wait.h>

#include "commands.h"

#define BLINK_MS	400
#define FRAME_MS	25
#define EXIT_NOT_FOUND	127

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define HOME		"\033[H"
#define WHOLE_SCREEN	"\033[?6l"
#define WITHIN_REGION	"\033[?6h"

struct watcher {
	enum style style;
	struct display *lcd;
	bool terminal;
	char *picture;		/* as last drawn, on the easel @last */
	struct easel last;
	pid_t program;
};

/* Each of these is one write, so that it cannot mix with the program's output. */
static void emit(const char *text)
{
	while (*text) {
		ssize_t done = write(STDOUT_FILENO, text, strlen(text));

		if (done >= 0)
			text += done;
		else if (errno == EAGAIN)
			usleep(FRAME_MS * 1000);
		else
			err(EXIT_FAILURE, "cannot write to standard output");
	}
}

static void free_terminal(void)
{
	/* Both resets move the cursor, so it is put at the bottom afterwards. */
	fputs(WHOLE_SCREEN "\033[r\033[999H\n", stdout);
}

/* Scroll the old text away rather than erase it, and fence off the top. */
static void claim_terminal(const struct watcher *w)
{
	emit(WHOLE_SCREEN "\033[r\033[999H");
	for (unsigned int i = 0; i < w->last.size.ws_row; i++)
		emit("\n");
	emit(format("\033[%u;%ur" WITHIN_REGION, w->last.lines + 1, w->last.size.ws_row));
}

static const char *render(const struct watcher *w, struct easel *easel)
{
	struct glass glass = glass_of(w->lcd);
	char *picture;
	size_t size;
	FILE *out = open_memstream(&picture, &size);

	if (!out)
		err(EXIT_FAILURE, "cannot draw");
	if (w->terminal) {
		easel->blink_dark = now_ms() / BLINK_MS % 2;
		easel->newline = "\033[K\r\n";
		fputs(SAVE_CURSOR WHOLE_SCREEN HOME "\033[m", out);
	}
	easel->out = out;
	draw_panel(easel, &glass);
	fputs(w->terminal ? WITHIN_REGION RESTORE_CURSOR : "\n", out);
	fclose(out);
	return keep(picture);
}

static void redraw(struct watcher *w)
{
	TEMPORARY;
	struct easel easel = easel_for(w->style);
	const char *picture = render(w, &easel);
	bool moved;

	/* Rather plain text than a picture that leaves no room below. */
	if (w->terminal && easel.lines + 2 > easel.size.ws_row) {
		easel.style = STYLE_TEXT;
		picture = render(w, &easel);
	}

	moved = w->terminal && (easel.lines != w->last.lines ||
				memcmp(&easel.size, &w->last.size, sizeof(easel.size)));
	w->last = easel;
	if (moved)
		claim_terminal(w);
	if (moved || !w->picture || strcmp(picture, w->picture))
		emit(picture);
	free(w->picture);
	w->picture = strdup(picture);
}

static pid_t start_program(char *const *argv, const sigset_t *mask)
{
	pid_t pid = fork();

	if (pid < 0)
		err(EXIT_FAILURE, "cannot start %s", argv[0]);
	if (pid)
		return pid;

	sigprocmask(SIG_SETMASK, mask, NULL);
	execvp(argv[0], argv);
	warn("cannot start %s", argv[0]);
	_exit(EXIT_NOT_FOUND);
}

/* Returns the exit status once it is time to stop, and UNSET until then. */
static int take_signal(const struct watcher *w, int fd)
{
	struct signalfd_siginfo info;
	int status;

	if (read(fd, &info, sizeof(info)) != sizeof(info))
		return UNSET;
	if (!w->program)
		return info.ssi_signo == SIGCHLD ? UNSET : EXIT_SUCCESS;

	/* What the keyboard sends reaches the program by itself. */
	if (info.ssi_signo != SIGCHLD && info.ssi_code != SI_KERNEL)
		kill(w->program, info.ssi_signo);
	if (waitpid(w->program, &status, WNOHANG) <= 0)
		return UNSET;
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static int run(void)
{
	struct watcher w = {
		.style = flag_number("style", STYLE_AUTO), .terminal = isatty(STDOUT_FILENO),
	};
	struct pollfd panel = { .events = POLLPRI }, stop = { .events = POLLIN };
	sigset_t mask, old_mask;
	int status = UNSET;

	if (w.style == STYLE_SVG)
		usage_error("only show has the style svg");

	w.lcd = open_display(false);
	panel.fd = w.lcd->fd;

	/* A shell takes the foreground, and the drawing goes on from behind. */
	sigemptyset(&mask);
	sigaddset(&mask, SIGTTOU);
	sigprocmask(SIG_BLOCK, &mask, &old_mask);
	stop.fd = catch_signals((const int[]) { SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGCHLD, 0 });

	redraw(&w);
	if (w.terminal)
		atexit(free_terminal);
	if (args.operand_count)
		w.program = start_program(args.operands, &old_mask);

	while (status == UNSET) {
		struct pollfd both[] = { panel, stop };

		/* The timeout drives the blink, and notices a resized terminal. */
		poll(both, ARRAY_SIZE(both), w.terminal ? BLINK_MS / 2 : -1);

		/* The program keeps its terminal even if the display goes. */
		if (both[0].revents & POLLHUP && w.program) {
			warnx("%s: the display was removed", w.lcd->path);
			panel.fd = -1;
		}
		if (panel.fd >= 0)
			redraw(&w);

		/* The pause keeps a busy writer, or a lasting POLLERR, from making this spin. */
		if (poll(&stop, 1, FRAME_MS) > 0)
			status = take_signal(&w, stop.fd);
	}
	if (panel.fd >= 0)
		redraw(&w);
	return status;
}

const struct command watch_command = {
	"watch", "[PROGRAM [ARG...]]", "keep drawing it, above a program", run, ANY_NUMBER,
	.flags = FLAGS(STYLE_FLAG),
	.runs_program = true,
};
