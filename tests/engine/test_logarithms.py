"""The ticks of logarithmic axes."""

import pytest
from matplotlib.figure import Figure
from stochos.engine.report.logarithms import label, make_logarithmic, mark_logarithms


def test_labels_are_plain_near_one_and_else_powers_of_ten():
    values = [0, 0.02, -10, 50_000, 1e6, -1e12, 2e-5, 1.25e5]
    assert [*map(label, values)] == ["0", "0.02", "−10", "50000", "10⁶", "−10¹²", "2×10⁻⁵", "1.25×10⁵"]


@pytest.mark.parametrize("ends", [(3.1, 3.2), (0.7, 4), (2.1, 14), (1.1, 95), (0.11, 20), (1e-9, 1e15)])
def test_an_axis_of_any_span_can_be_read(ends):
    panel = Figure().subplots()
    panel.semilogy(ends)
    mark_logarithms(panel.yaxis)
    least, most = panel.get_ylim()
    shown = [label(tick) for tick in panel.get_yticks() if least <= tick <= most]
    assert 2 <= len(set(shown)) == len(shown) <= 8


def test_a_curve_that_touches_zero_keeps_round_ticks_over_its_positive_part():
    panel = Figure().subplots()
    panel.plot([0, 1, 300])
    make_logarithmic(panel)
    least, most = panel.get_ylim()
    shown = [tick for tick in panel.get_yticks() if least <= tick <= most]
    assert shown == pytest.approx([1, 2, 5, 10, 20, 50, 100, 200])
