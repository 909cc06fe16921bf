# SPDX-License-Identifier: GPL-2.0-only
$(eval $(call programs,text,))
