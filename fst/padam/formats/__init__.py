"""The formats of `padam tag`. Each module's `write` gives one sentence as text."""
