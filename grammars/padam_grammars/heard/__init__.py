"""What the languages share in writing down spoken numbers: the steps of `deverbalize`.

The first step looks each word up, and the last takes its notes out again. The steps between them
read only the notes, so they are small and the same for every language. `notes.py` has the notation.
"""
