name: documents
version: 1.0.0
description: Help pages with categories, translations, search and an editor
