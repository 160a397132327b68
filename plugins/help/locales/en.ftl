help-unread = unread
help-also-unread = { $note }, unread
help-unread-first = unread, { $note }
help-image = Picture: { $alt }
help-revealed-one = New in Documents: { $title }.
help-revealed-many =
    { $count ->
        [one] { $count } new page
       *[other] { $count } new pages
    } in Documents.

## Settings

help-settings-markUnread = Say which documents are unread
