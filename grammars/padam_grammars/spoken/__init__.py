"""What the verbalizers of all languages share: written shapes, and the classes read alike.

A verbalizer is a series of steps. Each class of token is first rewritten as words and plain
numbers (₹5.20 as 5 रुपए 20 पैसे), and the numbers are named at the end, in one place.
"""
