# SPDX-License-Identifier: GPL-2.0-only
---
extends: default
rules:
  line-length:
    max: 100
  # Device tree schemas write lists as [ a, b ].
  brackets:
    max-spaces-inside: 1
