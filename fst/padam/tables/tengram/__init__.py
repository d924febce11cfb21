"""TENGRAM rules, and the decision tables that they come from."""
