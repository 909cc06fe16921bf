# SPDX-License-Identifier: GPL-2.0-only
"""In the guest: main.py [--with-panel] SUBJECT... runs each test_ function of SUBJECT_test.py."""
import sys
import traceback

import panel

with_panel = sys.argv[1] == "--with-panel"
for subject in sys.argv[1 + with_panel:]:
    for name, test in list(vars(__import__(f"{subject}_test")).items()):
        if not name.startswith("test_"):
            continue
        title = f"{subject}: {name[5:].replace('_', ' ')}"
        try:
            if with_panel:
                panel.use()
            test()
            print("ok -", title)
        except Exception:
            print("not ok -", title)
            print("#", traceback.format_exc().replace("\n", "\n# "))
