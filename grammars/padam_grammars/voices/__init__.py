"""What the `voices` parts of all languages share: Piper's and Kokoro's symbols, and stress."""
