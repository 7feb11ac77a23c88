"""A permit is allowed, restricted or refused. Only other vehicles are posted."""

import pytest

from panelpoint.vehicles import Category, posting_status


@pytest.mark.parametrize(
    ("category", "factor", "posting", "crawl", "status"),
    [
        (Category.PERMIT, 1.0, 60, None, "allowed"),
        (Category.PERMIT, 0.8, 43, 1.06, "restricted"),
        (Category.PERMIT, 0.7, 34, 0.93, "refused"),
        (Category.PERMIT, 0.99, 59, None, "refused"),
        (Category.LEGAL, 1.0, 40, None, "no posting"),
        (Category.LEGAL, 0.8, 28, 1.06, "post"),
        (Category.EMERGENCY, 0.2, 0, None, "not allowed"),
    ],
)
def test_the_status_follows_the_category(category, factor, posting, crawl, status):
    assert posting_status(category, factor, posting, crawl) == status
