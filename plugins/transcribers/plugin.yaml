name: transcribers
version: 1.0.0
description: Fluent languages, and who may translate documents into which
requires:
  documents: ^1
