## Reading an alert

alerts-what-next = What would you like to do?
alerts-continue = Continue
alerts-dismiss = Don't show again, and continue
alerts-read-again = Read it again
alerts-go-back = Go back
alerts-dismissed = You will not see this alert again.

## The built-in events, their trigger fields, and scenarios

alerts-event-user-login = User login
alerts-event-beta-table = Beta table
alerts-event-mature-content = Mature content
alerts-event-language-change = Language change
alerts-triggered-tables = Triggered tables
alerts-triggered-content = Triggered content
alerts-triggered-locales = Triggered locales
alerts-event-menu-item = Menu item
alerts-triggered-items = Triggered items
alerts-item-choice = { $item } [{ $menu }]
alerts-scenario-table = table
alerts-scenario-document = document
# The choice comes first so that typing its first letters finds it.
alerts-scenario-choice = { $choice } [{ $scenario }]

## The lists

alerts-title = Alerts extension
alerts-event-title = Alerts: { $name }
alerts-new = New alert
alerts-summary = { $title }; { $status }
alerts-summary-triggered = { $title } ({ $triggers }); { $status }
alerts-is-enabled = enabled
alerts-is-disabled = disabled
# Between the names of triggers.
alerts-comma = ,{ " " }
alerts-no-triggers = none, so it never shows
alerts-flagged = { $text }; skipped: { $problem }
alerts-problem-missing = its document is missing, so choose another
alerts-problem-private = its document is private, so publish it or choose another
alerts-skipped-count = { $count } skipped
alerts-skipped-notice =
    { $count ->
        [one] { $count } alert is skipped because its document is
       *[other] { $count } alerts are skipped because their documents are
    } missing or private. See Alerts extension in Documents.

## Configuring an alert

alerts-configuration = Alert configuration
alerts-not-set = not set
alerts-document = Document
alerts-choose-document = Choose the document that the alert shows
alerts-document-taken = That event already has an alert for that document.
alerts-event-type = Event type
alerts-choose-event = Choose the event that shows the alert
alerts-index = Event index
alerts-ask-index = Its place among this event's alerts, from 1 to { $last }. Number 1 is shown first.
alerts-index-invalid = "{ $typed }" is not a valid index. Enter a whole number from 1 to { $last }.
alerts-enabled = Enabled
alerts-triggers = Triggers
alerts-behavior = Dismiss behavior
alerts-choose-behavior = Choose how players can dismiss the alert
alerts-behavior-ephemeral = Ephemeral
alerts-behavior-skippable = Skippable
alerts-behavior-mandatory = Mandatory
alerts-meaning-ephemeral = shown only the first time
alerts-meaning-skippable = shown until the player says not to
alerts-meaning-mandatory = shown every time
alerts-clear = Clear dismissed users ({ $count })
alerts-clear-too = Also clear the list of dismissed users ({ $count })?
alerts-clear-confirm =
    Clear { $count ->
        [one] { $count } dismissed user
       *[other] { $count } dismissed users
    }? They will see this alert again.
alerts-none-dismissed = No users have dismissed this alert, so there is nothing to clear.
alerts-cleared = Dismissed users cleared.
alerts-preview = Preview
alerts-cannot-preview = Players do not see this alert: { $problem }.
alerts-save = Save alert
alerts-saved = Alert saved.
alerts-saved-untriggered = Alert saved. It never shows until you choose a trigger for it.
alerts-needs-document = Choose a document first.
alerts-needs-event = An event type is required before the alert can be saved.
alerts-discard = Discard alert
alerts-canceled = New alert canceled.
alerts-delete = Delete alert
alerts-delete-confirm = Delete the alert that shows { $title }? The document itself is kept.
alerts-deleted = Alert deleted.
alerts-gone = That alert no longer exists.
alerts-file-faulty = The alerts in { $scope }/_metadata.json are mistyped, so nothing was saved. The server's log names the line.

## Changing a document that alerts use

alerts-document-in-use =
    { $count ->
        [one] The alert for { $events } shows this document, and will be skipped until it is given another.
       *[other] The alerts for { $events } show this document, and will be skipped until they are given another.
    } Go on?
alerts-show-again =
    This document is the alert for { $event }. Show it again to the { $count ->
        [one] { $count } user
       *[other] { $count } users
    } who dismissed it?
