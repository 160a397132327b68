name: playpalace-import
version: 1.0.0
description: Brings a PlayPalace server's accounts over, with menuhall import playpalace.
replaceable: true
importers: [playpalace]
