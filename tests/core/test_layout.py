import random
from math import cos, sin, tau

import pytest
from pybeltsolver.solver import Belt, BeltFace, Circle

from beltbot.core.layout import thread
from beltbot.core.path import Pulley


def random_layout(seed):
    """Clockwise round a circle, with idlers that press in on some of the spans."""
    chance = random.Random(seed)
    count, pulleys = chance.randint(3, 7), []
    for place in range(count):
        angle = -tau * (place + chance.uniform(-0.1, 0.1)) / count
        pulleys.append(Pulley(100 * cos(angle), 100 * sin(angle), chance.uniform(3, 20)))
        if chance.random() < 0.3:
            angle, reach = -tau * (place + 0.5) / count, 80 * cos(tau / 2 / count)
            pulleys.append(Pulley(reach * cos(angle), reach * sin(angle), 6, back=True))
    return pulleys


@pytest.mark.parametrize("seed", range(60))
def test_random_layouts_agree_with_pybeltsolver_either_way_round(seed):
    pulleys = random_layout(seed)
    circles = [Circle(pulley.diameter / 2, (pulley.x, pulley.y)) for pulley in pulleys]
    faces = [BeltFace.BACK if pulley.back else BeltFace.FRONT for pulley in pulleys]
    expected = pytest.approx(Belt(circles, topology=faces).total_length, rel=1e-9)
    for order in (pulleys, pulleys[::-1]):
        (path,) = thread(order)
        assert path.length == expected
        turning = sum(-arc.wrap if arc.pulley.back else arc.wrap for arc in path.arcs)
        assert turning == pytest.approx(tau)
