"""The toy Marathi of docs/languages.md: the source of each of its files, by name."""

import re
from pathlib import Path

PAGE = (Path(__file__).parents[1] / "docs" / "languages.md").read_text(encoding="utf-8")
FILES = dict(re.findall(r"`marathi/(\w+\.py)`[^`]*```python\n(.*?)```", PAGE, re.S))
