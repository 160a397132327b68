name: admin
version: 1.0.0
description: Approvals, roles, bans, passwords and broadcasts, and the owner's list of plugins.
