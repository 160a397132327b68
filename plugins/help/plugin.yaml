name: help
version: 1.0.0
description: Lets plugins add help pages made from data, reveal them as players progress, and mark what is unread.
requires:
  documents: ^1
