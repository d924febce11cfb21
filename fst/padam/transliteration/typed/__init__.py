"""Reads text that is typed in free Roman spelling: kal office nahi aaunga, naan varala."""
