extend:
  documents_menu:
    - id: pending
      text: documents-git-review
      when: admin
      run: documents-git.review
    - id: export
      text: documents-git-export
      vars: documents-git.count
      when: admin
      run: documents-git.export
    - id: sync
      text: documents-git-sync
      when: admin
      run: documents-git.sync

menus:
  documents_git_pending:
    title: documents-git-pending
    when: admin
    items:
      - id: changes
        each: documents-git.pending
        open: documents_git_change
        empty: documents-git-nothing-pending
      - id: unlisted
        text: documents-git-more
        vars: documents-git.unlisted
        when: documents-git.hasUnlisted

  documents_git_change:
    title: documents-git-change
    vars: documents-git.chosen
    when: admin
    items:
      - id: compare
        text: documents-git-compare
        run: documents-git.compare
      - id: discard
        text: documents-git-discard
        vars: documents-git.chosen
        confirm: documents-git-discard-confirm
        about: documents-git.writes
        run: documents-git.discard
