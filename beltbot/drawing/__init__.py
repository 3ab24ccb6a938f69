"""Pictures: a `Figure` says what to show, a `Sketch` says where, and `paint` makes the pixels."""
