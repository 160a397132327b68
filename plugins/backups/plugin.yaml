name: backups
version: 1.0.0
description: Backups on a schedule and from the Admin menu, which the web client can download
replaceable: true
