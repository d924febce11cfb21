"""TENGRAM (Gupta, Tayal and Gupta 2011): rules that choose a word's tag by the tags around it."""
