"""What every package may use: errors, caches, progress and worker processes."""
