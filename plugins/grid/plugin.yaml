name: grid
version: 1.0.0
description: Two-dimensional menus, which each player can rotate and reverse
