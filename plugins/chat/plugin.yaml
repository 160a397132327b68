name: chat
version: 1.0.0
description: Table, lobby and global chat, the lists of who is online, and slash commands
