"""A record against synthetic series.

``preparation`` and ``reference`` make the record ready, and ``pieces`` cuts synthetic series to its length,
seasons and gaps. ``statistics`` takes the ``measures`` of each, ``judging`` says which differ, and
``wording`` what that means for a design. ``study`` leads through them.
"""
