"""Hypothesis as the tests use it: seeded, with no clock, and with no files left.

It also draws on the constants of the modules that are loaded, so a test that runs alone may get
other examples than it does in the whole suite.
"""

import tempfile

from hypothesis import HealthCheck, settings
from hypothesis.configuration import set_hypothesis_home_dir

_CACHES = tempfile.TemporaryDirectory()  # It keeps some even without a database.
set_hypothesis_home_dir(_CACHES.name)


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=[HealthCheck.too_slow],
    )
