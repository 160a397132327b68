name: web
version: 1.0.0
description: A client that runs in the browser, served on the server's own port
