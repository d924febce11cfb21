"""Reading freely typed Roman text: what all languages share."""
