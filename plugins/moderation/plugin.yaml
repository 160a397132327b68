name: moderation
version: 1.0.0
description: Kicks, mutes, timed bans, reports and a log; and private messages and ignoring, for every player
replaceable: true
roles:
  moderator: { text: moderation-moderator }
