"""padam inside other libraries. Each of these needs its extra, and uses public names only."""
