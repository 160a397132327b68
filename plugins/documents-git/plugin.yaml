name: documents-git
version: 1.0.0
description: Shares documents between servers through git, with pending changes, export and sync
requires:
  documents: ^1
