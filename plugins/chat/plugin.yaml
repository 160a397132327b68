name: chat
version: 1.0.0
description: Local and global chat, the lists of who is online, and slash commands
