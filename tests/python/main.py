# SPDX-License-Identifier: GPL-2.0-only
"""In the guest: run every test_ function, each on a new 16x2."""
import traceback

import charlcd_test
import display_test
import manual_test
import panel

for module in display_test, charlcd_test, manual_test:
    for name, test in vars(module).items():
        if not name.startswith("test_"):
            continue
        title = f"{module.__name__[:-5]}: {name[5:].replace('_', ' ')}"
        try:
            panel.use()
            test()
            print("ok -", title)
        except Exception:
            print("not ok -", title)
            print("#", traceback.format_exc().replace("\n", "\n# "))
