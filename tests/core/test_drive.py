from math import degrees, pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pybeltsolver.solver import Belt, BeltFace, Circle

from beltbot import GeometryError, solve_center, solve_diameter, solve_length
from beltbot.core.drive import belt_path


@st.composite
def drives(draw):
    first, second = draw(st.floats(1e-3, 5)), draw(st.floats(1e-3, 5))
    return first, second, (first + second) / 2 * draw(st.floats(1.001, 300))


@pytest.mark.parametrize(
    ("sizes", "length"),
    [
        ((12, 8, 60), "151.4826"),
        ((0.6, 0.4, 3), "7.57413"),
        ((0.3, 0.15, 1.5), "3.71061"),
        ((20, 6, 56), "153.7168"),
        ((12, 2, 7.5), "40.4688"),
    ],
)
def test_known_lengths(sizes, length):
    assert f"{solve_length(*sizes).length:.{len(length.partition('.')[2])}f}" == length


def test_known_parts():
    drive = solve_length(8, 12, 60)
    parts = drive.straight_length, drive.large_arc, drive.small_arc
    assert parts == pytest.approx((119.933, 19.250, 12.300), abs=5e-4)
    angles = list(map(degrees, (drive.alpha, drive.large_wrap, drive.small_wrap)))
    assert angles == pytest.approx([1.91, 183.82, 176.18], abs=5e-3)
    assert solve_length(12, 2, 7.5).approximate_length == pytest.approx(40.3245, abs=5e-5)
    assert solve_length(6, 18, 96, crossed=True).length == pytest.approx(231.2011, abs=5e-5)
    assert solve_length(4, 4, 30).length == pytest.approx(60 + 4 * pi)


@given(drives(), st.booleans())
def test_any_three_give_the_fourth(sizes, crossed):
    first, second, center = sizes
    length = solve_length(*sizes, crossed=crossed).length
    solved = solve_center(first, second, length, crossed=crossed)
    assert solved.center_distance == pytest.approx(center, rel=1e-13)
    solved = solve_diameter(first, center, length, crossed=crossed)
    total = solved.large_diameter + solved.small_diameter
    assert total == pytest.approx(first + second, abs=length * 1e-12)


@given(drives(), st.floats(1e-3, 1e3))
def test_length_scales_and_ignores_the_order(sizes, factor):
    first, second, center = sizes
    scaled = solve_length(second * factor, first * factor, center * factor)
    assert scaled.length == pytest.approx(solve_length(*sizes).length * factor, rel=1e-12)


@given(drives(), st.booleans())
def test_the_formula_and_the_general_path_agree_with_pybeltsolver(sizes, crossed):
    first, second, center = sizes
    circles = [Circle(first / 2, (0, 0)), Circle(second / 2, (center, 0))]
    faces = [BeltFace.FRONT, BeltFace.BACK if crossed else BeltFace.FRONT]
    expected = pytest.approx(Belt(circles, topology=faces, allow_crossing=True).total_length)
    drive = solve_length(*sizes, crossed=crossed)
    assert drive.length == expected and belt_path(drive).length == expected


@pytest.mark.parametrize(
    ("solve", "sizes"),
    [
        (solve_length, (12, 8, 2)),
        (solve_length, (0, 8, 60)),
        (solve_length, (12, 8, float("nan"))),
        (solve_center, (12, 8, 51.8)),
        (solve_diameter, (12, 60, 100)),
        (solve_diameter, (12, 10, 100)),
    ],
)
def test_impossible_drives_are_refused(solve, sizes):
    with pytest.raises(GeometryError):
        solve(*sizes)
