"""Reading what users have, and storing what padam makes."""
