name: keybinds
version: 1.0.0
description: Keys for menu items, declared in YAML and changed by each player
