## The shell

main-menu = Main menu
options = Options
logout = Log out
language = Language
language-prompt = Choose your language
language-untranslated = menus not translated
shell-translated =
    { $percent ->
        [0] under 1% translated
       *[other] { $percent }% translated
    }
shell-viewer = Open documents in the viewer

## Every menu and dialog

back = Back
yes = Yes
no = No
done = Done
menu-untitled = Menu
list-empty = There is nothing here.
page-links = Follow a link, or go back.
page-empty = This is empty.
page-next = Next page ({ $page } of { $pages })
page-previous = Previous page ({ $page } of { $pages })
page-turned = Page { $page } of { $pages }
shell-part = Part { $part } of { $parts }
shell-notice = Notice. Close it to go on.
shell-viewer-failed = The viewer did not open, so here is the plain text. You can turn the viewer off in Options.
shell-source-too-long = The source is too long to show beside your text in this client.
shell-text-too-long = That text is too long to edit in this client. Use the web client.
item-with-value = { $text }: { $value }
item-with-note = { $text } ({ $note })
item-with-key = { $text } ({ $key })
item-on = { $text }: on
item-off = { $text }: off
item-disabled = { $text }, unavailable

## Refusals

error-apology = Sorry, something went wrong. It has been logged.
item-gone = That is no longer available.
menu-gone = The menu that you were in is no longer available.
menu-too-deep = Too many menus are open. Go back first.
not-allowed = You are no longer allowed to do that.
shell-reason = { $reason }
shell-changed = That changed while you were being asked, so nothing was done.
shell-item-changed = This item has changed. Choose it again if you want it: { $text }
shell-text-kept = Your text was not saved, but it is kept. It will be offered when you come back to it.
shell-text-back = What you typed here last time is back in the box.
shell-ask-kept = You have unsaved text for this from earlier. Go on from it? No discards it.
shell-any-entry = Any entry of { $list }
shell-form-submit = Submit
shell-form-leave-out = Leave this out
shell-form-ask-leave = Your answers are not submitted yet.
shell-form-stay = Go back to the form
shell-form-discard = Discard them
shell-form-unset = not set
shell-form-fields = { $count } settings
shell-form-none = none
shell-form-hidden = hidden
shell-form-add = Add
shell-form-remove = Remove
shell-form-remove-which = Remove which?
shell-form-clear = { $prompt } (type { $mark } to clear it)
shell-form-back = What you filled in here last time is back.
shell-form-needed = This needs an answer.
shell-form-wrong = That answer is not allowed.
shell-form-no-number = That is not a number.
shell-form-whole = It must be a whole number.
shell-form-multiple = It must be a multiple of { $limit }.
shell-form-number =
    It must be { $bound ->
       *[least] at least
        [most] at most
        [above] more than
        [below] less than
    } { $limit }.
shell-form-characters =
    It must have { $bound ->
       *[least] at least
        [most] at most
    } { $limit ->
        [one] { $limit } character
       *[other] { $limit } characters
    }.
shell-form-entries =
    It must have { $bound ->
       *[least] at least
        [most] at most
    } { $limit ->
        [one] { $limit } entry
       *[other] { $limit } entries
    }.
shell-form-format =
    { $format ->
        [email] That is not an email address.
        [url] That is not a web address.
        [date] Write the date with the year first, as in 2026-03-05.
       *[other] That is not written in the right form.
    }
shell-database-busy = Another program is using the server's database, so that was not saved. Try again in a moment.
not-offered = This server does not offer that.
command-unknown = This server does not offer the command /{ $name }.
still-working = Still working on that.
dialog-expired = Time ran out for that question.
input-too-long = That is { $length } characters, and the limit is { $max }. Please shorten it.
packet-malformed = The server could not read a message from your client ({ $cause }).
packet-too-large = Your client sent more than { $max } bytes at once, which is over this server's limit.
disk-full = The server's disk is full, so that was not saved. Please tell the server's owner.
disk-read-only = The server is not allowed to write there, so that was not saved. Please tell the server's owner.
disk-failed = The server's disk reported an error. Please tell the server's owner.
too-fast = You are sending too fast, so some of it was ignored.

## Logging in and out
# v11 clients take a reply to registration as success if it holds the word "successfully" or "approval".
# Keep those two words out of the refusals.

registration-done = Your account was created successfully. You can log in now.
registration-pending = Your account was created, and awaits an admin's approval.
registration-closed = This server is not taking new accounts.
owner-code-wrong = That link to create the owner has been used, or is from an earlier start.
login-wrong = The username or the password is wrong.
login-expired = Your session has ended. Please log in again.
login-banned = This account is banned.
login-elsewhere = Your account has logged in somewhere else.
login-too-slow = Logging in took too long. Please try again.
login-too-many =
    Too many attempts. Try again in { $seconds ->
        [one] { $seconds } second
       *[other] { $seconds } seconds
    }.
logged-out = You have logged out.
too-many-connections = There are too many connections from your address.
server-busy = The server is busy. Trying again shortly.
server-stopping = The server is stopping. You will be reconnected when it is back.
shell-save-now = The server is about to stop. Save your text now. Seconds left: { $seconds }.
shell-save-later = Do not save until you are connected again, or your text will be lost.

## Accounts

account-pending = An admin has yet to approve your account. Meanwhile you can read documents and set your options.
account-removed = Your account has been removed.
account-gone = That account no longer exists.
account-name-invalid = A username has from 1 to { $max } characters, and no control characters.
account-name-taken = That username is taken.
account-password-length = A password has from { $min } to { $max } characters.
account-password-changed = Your password has been changed. Please log in again.
account-last-owner = The server must keep at least one owner.

## Names

shell-name-alike = That username looks or sounds too much like another player's.
shell-name-reserved = That username could pass for the server or its staff.
shell-name-unclear = A username needs a letter, a digit or an emoji, and cannot have a colon before a space.
shell-registration-refused = New accounts cannot be made from your address just now.
# Names that no player may take, with commas between them.
shell-reserved-names = server, system, admin, administrator, moderator, owner, staff, Menuhall, announcement, you

## Fluent languages

shell-fluent = Fluent languages
shell-fluent-own = That is the language that you play in, so it stays on.
shell-disk-busy = Another program on the server has that file open, so that was not saved. Please try again in a moment.
