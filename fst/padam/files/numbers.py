"""Numbers as a spreadsheet may have saved them, in any of the usual locales."""

import math
import re

# In thousands, or in lakhs: 1,200 and 1,20,000.
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:([,. '’\u00a0\u202f])(?:\d{2,3}\1)*\d{3})(?!\1)([.,]\d+)?")


def decimal(text: str) -> float:
    """Such as 0.95, 0,95, 95% or 9.5E-01; NaN for what is no number."""
    try:
        number = float(text.removesuffix("%").replace(",", "."))
    except ValueError:
        return math.nan
    return number / 100 if text.endswith("%") else number


def ungrouped(text: str) -> str:
    """1,200.50 as 1200.50."""
    return text.replace(grouped[1], "") if (grouped := _GROUPED.fullmatch(text)) else text


def whole(text: str) -> int | None:
    """Such as 30, 30.0, 1,200 or 1.2E+03, and not negative."""
    readings = (text, ungrouped(text)) if text.endswith(".000") else (ungrouped(text),)
    numbers = (number for number in map(decimal, readings) if 0 <= number < 1e15)
    return next((int(number) for number in numbers if number.is_integer()), None)
