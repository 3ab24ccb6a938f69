"""A `Question` to a `Reply`. Each kind of question has one module or folder, named in `kinds`."""
