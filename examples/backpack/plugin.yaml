name: backpack
version: 1.0.0
description: Things to find, and a backpack to keep them in.
# Only a service needs `requires`. The backpack works without grid, chat and alerts.
requires:
  help: ^1
