extend:
  documents_menu:
    - id: transcribers_by_language
      text: transcribers-by-language
      after: new_category
      open: transcribers_by_language
    - id: transcribers_by_user
      text: transcribers-by-user
      after: new_category
      open: transcribers_by_user
    - id: pending_work
      text: transcribers-pending
      vars: transcribers.pendingCount
      after: new_category
      open: transcribers_pending
    - id: coverage
      text: transcribers-coverage
      after: new_category
      open: transcribers_coverage

menus:
  transcribers_fluent:
    title: transcribers-fluent
    items:
      - id: languages
        each: transcribers.fluency
        run: transcribers.toggleFluency

  transcribers_by_language:
    title: transcribers-by-language
    when: approved
    items:
      - id: languages
        each: transcribers.languages
        text: transcribers-language-item
        open: transcribers_language

  transcribers_language:
    title: transcribers-language-title
    items:
      - id: users
        each: transcribers.usersOf
        run: transcribers.remove
        empty: transcribers-nobody
      - id: add_users
        text: transcribers-add-users
        when: admin
        run: transcribers.addUsers

  transcribers_by_user:
    title: transcribers-by-user
    when: approved
    items:
      - id: users
        each: transcribers.users
        text: transcribers-user-item
        open: transcribers_user
        empty: transcribers-nobody

  transcribers_user:
    title: transcribers-user-title
    items:
      - id: languages
        each: transcribers.languagesOf
        run: transcribers.remove
        empty: list-empty
      - id: add_languages
        text: transcribers-add-languages
        when: admin
        run: transcribers.addLanguages

  transcribers_pending:
    title: transcribers-pending
    vars: transcribers.pendingCount
    when: [approved, transcribers.transcriber]
    items:
      - id: tasks
        each: transcribers.tasks
        vars: transcribers.task
        open: transcribers_task
        filtered: true
        empty: transcribers-nothing-pending

  transcribers_task:
    title: transcribers-task-title
    vars: transcribers.task
    when: documents.exists
    items:
      - id: source_changes
        text: documents-source-changes
        when: documents.needsUpdate
        run: documents.sourceChanges
      - id: add
        text: documents-add-translation
        when: { not: transcribers.translated }
        run: documents.addTranslation
      - id: edit
        text: documents-edit
        when: transcribers.translated
        run: documents.edit
      - id: mark_current
        text: documents-mark-current
        when: documents.needsUpdate
        run: documents.markCurrent
      - id: visibility
        text: documents-visibility
        vars: documents.document
        when: transcribers.translated
        open: documents_visibility

  transcribers_coverage:
    title: transcribers-coverage
    when: admin
    items:
      - id: languages
        each: transcribers.coverage
