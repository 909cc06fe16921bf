#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The boot text, the attributes for shutdown, and the settings for older programs.
. "$(dirname "$0")/../harness/guest.sh"

guest_test notice debug interface-{notice,legacy}
