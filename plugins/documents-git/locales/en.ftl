## The Documents menu

documents-git-review = Review pending changes
documents-git-export = Export pending changes ({ $count })
documents-git-counting = counting
documents-git-sync = Sync shared documents
documents-git-busy = { $name } is already syncing or exporting. Try again when that has finished.

## Names of things

documents-git-categories = Categories
documents-git-alerts = Shared alerts
documents-git-settings = settings
documents-git-part = { $title } ({ $part })
documents-git-more = { $count } more

## Pending changes

documents-git-pending = Pending changes
documents-git-nothing-pending = There are no pending changes.
documents-git-pending-by =
    { $what }: { $kind ->
        [added] added
        [deleted] deleted
       *[changed] changed
    } by { $names }
documents-git-pending-outside =
    { $what }: { $kind ->
        [added] added
        [deleted] deleted
       *[changed] changed
    }
documents-git-change = Pending change: { $what }
documents-git-compare = Read what changed
documents-git-lines-added = Added:
documents-git-lines-removed = Removed:
documents-git-not-text = This file cannot be compared as text.
documents-git-discard = Discard all changes to { $whole }
documents-git-discard-confirm = Discard every pending change to { $whole }? A copy will be saved as a ZIP.
documents-git-discarded = The changes are discarded. A copy is in { $file }

## Export

documents-git-exporting = Exporting.
documents-git-exported =
    Exported { $count ->
        [one] { $count } change
       *[other] { $count } changes
    } to { $file }

## Sync

documents-git-fetching = Fetching from upstream.
documents-git-comparing = Comparing with upstream.
documents-git-applying = Applying upstream's changes.
documents-git-warn-pending =
    This server has { $count ->
        [one] { $count } pending change
       *[other] { $count } pending changes
    }.
documents-git-warn-kept = Nothing that was changed here will be overwritten.
documents-git-warn-overwrite = Upstream will overwrite local changes to: { $list }. They will be saved as a ZIP first.
documents-git-warn-editors = Editing now: { $list }. If the sync changes their text, what they save will be kept as a draft.
documents-git-editor = { $name } in { $title } ({ $language })
documents-git-sync-confirm = Sync now?
documents-git-sync-cancelled = The sync is cancelled. Nothing has changed.
documents-git-synced = The sync is complete.
documents-git-up-to-date = The shared documents are up to date.
documents-git-added = Added ({ $count }): { $list }.
documents-git-changed = Changed ({ $count }): { $list }.
documents-git-removed = Removed ({ $count }): { $list }.
documents-git-stale-copies = Copies that are now stale ({ $count }): { $list }.
documents-git-stale-translations = Translations that need an update ({ $count }): { $list }.
documents-git-arrived-broken = Upstream has broken metadata ({ $count }): { $list }. Ask its maintainer to mend it.
documents-git-skipped = Links were left out ({ $count }): { $list }.
documents-git-saved = The local changes that were overwritten are in { $file }
documents-git-still-pending =
    { $count ->
        [one] { $count } local change is
       *[other] { $count } local changes are
    } still pending.

## Causes and cures

documents-git-no-git = Git is not installed, or is not on the PATH. Install it, and start again.
documents-git-no-repository = The library is not in a git repository. To share documents, serve a clone of an upstream library: menuhall init with --documents-from makes one.
documents-git-no-commits = The library's repository has no commits. Commit the library, or serve a clone of an upstream one.
documents-git-no-remote = The library's repository has no remote called { $detail }. Add one with: git remote add { $detail } URL
documents-git-no-branch = Upstream has no default branch. Ask its maintainer to push one, or to set its HEAD.
documents-git-no-library = Upstream has no documents in the folder where this library is, so nothing was changed. Check that the remote is the right repository.
documents-git-unreachable = Upstream could not be reached: { $detail }. Check its address and the network, then try again.
documents-git-needs-credentials = Upstream wants credentials, and the server never asks for them. Use a public address, or give the server's account a key or a credential helper.
documents-git-timed-out = Git took longer than { $detail } seconds, and was stopped. Try again, or raise timeoutSeconds under documents-git in menuhall.yaml.
documents-git-git-failed = Git failed: { $detail }. Run git status in the library's folder to learn more.
documents-git-broken-file = { $detail } is broken, so nothing was changed. Mend that file, then try again.
documents-git-path-blocked = A link, file or folder is in the way at { $detail }, so nothing was changed. Move it, then try again.
documents-git-lfs = Nothing was changed. { $detail } is kept in git LFS, which Menuhall cannot download. Run git pull in the library, then reload the documents.
documents-git-changed-meanwhile = { $detail } was edited just now, so nothing was changed. Try again.

## Settings and downloads

documents-git-settings-timeoutSeconds = Seconds that git may take over one step
documents-git-unfit = This server's disk cannot hold these names, so they were left out ({ $count }): { $list }.
