menus:
  documents_document:
    title: documents-document
    vars: documents.document
    when: [documents.staff, documents.exists]
    about: documents.identity
    items:
      - id: view
        text: documents-view
        run: documents.view
      - id: edit
        text: documents-edit
        when: { not: documents.shipped }
        run: documents.edit
      - id: settings
        text: documents-settings
        open: documents_settings

  documents_settings:
    title: documents-settings-title
    vars: documents.document
    when: [documents.staff, documents.exists, { not: documents.shipped }]
    about: documents.identity
    items:
      - id: title
        text: documents-change-title
        run: documents.changeTitle
      - id: visibility
        text: documents-visibility
        vars: documents.document
        open: documents_visibility
      - id: categories
        text: documents-category-list
        open: documents_memberships
      - id: add_translation
        text: documents-add-translation
        run: documents.addTranslation
      - id: source_changes
        text: documents-source-changes
        when: documents.needsUpdate
        run: documents.sourceChanges
      - id: mark_current
        text: documents-mark-current
        when: documents.needsUpdate
        run: documents.markCurrent
      - id: history
        text: documents-history
        run: documents.history
      - id: unlock
        text: documents-unlock
        when: [admin, documents.locked]
        run: documents.unlock
      - id: promote
        text: documents-promote
        when: [admin, { not: documents.shared }]
        vars: documents.document
        confirm: documents-promote-confirm
        run: documents.promote
      - id: copy
        text: documents-copy
        when: [admin, documents.shared]
        run: documents.copy
      - id: reconcile
        text: documents-reconcile
        when: [admin, documents.staleCopy]
        run: documents.reconcile
      - id: remove_translation
        text: documents-remove-translation
        when: admin
        run: documents.removeTranslation
      - id: delete
        text: documents-delete
        when: admin
        run: documents.delete

  documents_visibility:
    title: documents-visibility
    vars: documents.document
    when: documents.staff
    items:
      - id: languages
        each: documents.visibility
        about: documents.switchState
        run: documents.toggleVisibility

  documents_memberships:
    title: documents-category-list
    when: admin
    items:
      - id: categories
        each: documents.memberships
        about: documents.switchState
        run: documents.toggleMembership
        empty: documents-no-categories

  documents_history:
    title: documents-history-title
    when: documents.staff
    items:
      - id: versions
        each: documents.versions
        text: documents-version
        open: documents_version

  documents_version:
    title: documents-version-title
    items:
      - id: read
        text: documents-version-read
        run: documents.readVersion
      - id: compare
        text: documents-compare
        run: documents.compareVersion
      - id: restore
        text: documents-version-restore
        when: documents.writesThis
        confirm: documents-version-restore-confirm
        about: documents.revision
        run: documents.restoreVersion

# The second key of each is for v11 clients, which cannot send the first.
keybinds:
  - id: edit
    name: documents-edit
    key: [f2, ctrl+e]
    actions: [documents_document.edit]
    requiresFocus: true
  - id: settings
    name: documents-key-settings
    key: [contextmenu, ctrl+shift+e]
    actions: [documents_document.settings]
    requiresFocus: true
