"""Chimneys and tubes that differ as much as they can, solved side by side and each alone."""

import numpy as np
import pytest

from solvers.chimney import temperatures
from solvers.chimney.temperatures import Flue, solve_chimney
from solvers.fuel.combustion import Firing
from solvers.heat_transfer.duct import Enclosure, Layer, Section
from solvers.properties.fuels import PRESETS
from solvers.properties.materials import MATERIALS
from solvers.radiant_tube import tube
from solvers.radiant_tube.tube import Tape, Tube, solve_radiant_tube

ROWS = 43
SHARES = np.random.default_rng(0).random((8, ROWS))


def spread(shares, *ranges):
    return [low * (high / low) ** share for share, (low, high) in zip(shares, ranges, strict=False)]


def chimneys(shares):
    ranges = (240, 1500), (1e-4, 0.3), (0.08, 0.4), (0.003, 0.08), (0.2, 12), (1e-4, 0.05), (0.1, 9)
    temp, flow, bore, wool, length, opening, wind = spread(shares, *ranges)
    steel, board = Layer.of(MATERIALS["stainless-304"], 5e-4), Layer(0.012, 0.12, 0.9, True)
    wall = [steel, Layer.of(MATERIALS["chimney-wool"], wool), steel]
    gapped = [steel, Layer(wool, 0.0, 0.9, air_gap=True), steel]
    width = 1.3 * bore + 3 * wool
    sections = [
        Section(length, gapped, 293.0),
        Section(length, wall, 293.0, enclosure=Enclosure(width, [board])),
        Section(2.0, wall, 280.0, enclosure=Enclosure(width, [board], opening=opening)),
        Section(1.0, wall, 260.0, wind),
    ]
    flue = Flue(Firing(PRESETS["logs"].fuel, 1.2 + 3 * shares[7]), temp, bore, flow)
    return solve_chimney(flue, sections, probes=[0.1, length * 1.5, 2.5])


def tubes(shares):
    ranges = (0.06, 0.3), (2, 20), (2e3, 4e5), (1.2, 4), (0.1, 0.8)
    bore, length, demand, air, taped = spread(shares, *ranges)
    firing, tape = Firing(PRESETS["logs"].fuel, air), Tape(taped, 1.6, 4.0)
    design = Tube(firing, 290.0, bore, length, demand, leg_spacing=0.5, tape=tape)
    return solve_radiant_tube(design, Layer.of(MATERIALS["stainless-304"], 0.002))


def table_of(result):
    columns = [column for part in result for column in part]
    return np.hstack([column.reshape(len(column), -1) for column in columns])


@pytest.mark.filterwarnings("error:Rows will be solved one at a time")
@pytest.mark.parametrize("solve", [chimneys, tubes])
def test_a_row_is_its_single_design_bit_for_bit(solve):
    together = solve(SHARES)
    assert together.totals.converged.all()
    assert len(set(together.totals.cells)) > 5
    alone = np.vstack([table_of(solve(SHARES[:, [row]])) for row in range(ROWS)])
    assert np.array_equal(table_of(together), alone, equal_nan=True)


@pytest.mark.parametrize(("module", "solve"), [(temperatures, chimneys), (tube, tubes)])
def test_rows_in_lanes_are_what_python_finds(monkeypatch, module, solve):
    compiled = table_of(solve(SHARES[:, :10]))
    monkeypatch.setattr(module, "_solve_rows", module._solve_rows.py_func)
    with np.errstate(all="ignore"):
        plain = table_of(solve(SHARES[:, :10]))
    # The two round differently, but take the same steps.
    assert compiled == pytest.approx(plain, 1e-8, 1e-8, nan_ok=True)
