#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl's commands, judged by the simulated panel.
. "$(dirname "$0")/../harness/userland.sh"

guest_new lcdctl bench
guest_add_modules
guest_add_userspace
guest_add_job lcdctl/commands-test.sh

need locales
mkdir "$ROOT/locales"
localedef --no-archive -i C -f ISO-8859-1 "$ROOT/locales/latin1"

guest_run <<<'sh /tests/commands-test.sh'
