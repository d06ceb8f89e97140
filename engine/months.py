"""The names of the months."""

from .language import Term, tr

MONTH_NAMES = (
    tr("January"),
    tr("February"),
    tr("March"),
    tr("April"),
    tr("May"),
    tr("June"),
    tr("July"),
    tr("August"),
    tr("September"),
    tr("October"),
    tr("November"),
    tr("December"),
)
MONTH_CODES = (
    Term("Jan"),
    Term("Feb"),
    Term("Mar"),
    Term("Apr"),
    Term("May"),
    Term("Jun"),
    Term("Jul"),
    Term("Aug"),
    Term("Sep"),
    Term("Oct"),
    Term("Nov"),
    Term("Dec"),
)
