"""What the `sounds` parts of all languages share: letters, syllables, notations, whole lines."""
