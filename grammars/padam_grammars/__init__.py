"""The Pynini grammars and tables that compile into padam's archives."""
