## Chat and who is online

chat-online-title = Who is online
chat-online =
    { $count ->
        [one] { $count } player is online: { $names }.
       *[other] { $count } players are online: { $names }.
    }
chat-more = { $count } more
chat-in-lobby = not at a table
chat-hear-global = Global chat

## Commands

chat-help-title = Commands
chat-help-line = /{ $name }: { $description }
chat-help-description = Lists the commands that you can use
chat-who-description = Says who is online
chat-global-description = Sends the rest of the line to global chat

## Refusals

chat-command-failed = Sorry, /{ $name } failed.
chat-global-is-off = You have turned global chat off. Turn it on in Options first.
chat-not-approved = That has to wait until an admin has approved your account.
chat-too-fast = You are chatting too fast, so that line was not sent. Wait a little.

## Settings

chat-settings-maxLength = Most characters in one line
chat-settings-linesPerMinute = Lines a minute, for each player
