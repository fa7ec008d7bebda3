"""Least squares for laboratory data. Plain numpy: a fit is one small matrix, never a sweep."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from solvers.numerics.columns import Array


class LinearFit(NamedTuple):
    coefficients: Array  # one for each term, in the response's unit over the term's
    standard_errors: Array  # of the coefficients, NaN if there are no more points than those
    fitted: Array  # the fit's value at each point, in the response's unit
    r_squared: float  # NaN if the response never varies
    condition: float  # of the terms scaled to one length; large if one follows from the others


def least_squares(terms: Array, response: Array) -> LinearFit:
    """The coefficients b that minimise Σ (response − terms · b)², with their standard errors.

    `terms` has a row for each point. Solved by singular values, not the normal equations.
    """
    lengths = np.linalg.norm(terms, axis=0)
    lengths[lengths == 0] = 1
    left, singular, right = np.linalg.svd(terms / lengths, full_matrices=False)
    inverse = right.T / singular / lengths[:, np.newaxis]
    coefficients = inverse @ (left.T @ response)
    fitted = terms @ coefficients
    residual = np.sum((response - fitted) ** 2)
    spare = len(response) - len(coefficients)
    errors = np.sqrt(np.sum(inverse**2, axis=1) * (residual / spare if spare else np.nan))
    spread = np.sum((response - response.mean()) ** 2) if np.ptp(response) else np.nan
    return LinearFit(
        coefficients, errors, fitted, 1 - residual / spread, singular[0] / singular[-1]
    )


def power_law(factors: Array, response: Array) -> LinearFit:
    """y = C · x1^a1 · x2^a2 …, fitted on logarithms. The coefficients are ln C, a1, a2 …"""
    fit = least_squares(
        np.column_stack([np.ones(len(response)), np.log(factors)]), np.log(response)
    )
    return fit._replace(fitted=np.exp(fit.fitted))


def polynomial(factor: Array, response: Array, degree: int) -> LinearFit:
    """y = b0 + b1 x + b2 x² …, by least squares. The coefficients come lowest power first."""
    return least_squares(np.vander(factor, degree + 1, increasing=True), response)


def polynomial_from_means(lows: Array, highs: Array, means: Array, degree: int) -> Polynomial:
    """The polynomial whose mean over each interval is nearest, in proportion, to that given."""
    domain = [lows.min(), highs.max()]
    powers = [Polynomial.basis(power, domain) for power in range(degree + 1)]
    terms = np.column_stack([mean_between(power, lows, highs) for power in powers])
    fit = least_squares(terms / means[:, np.newaxis], np.ones(len(means)))
    return Polynomial(fit.coefficients, domain)


def mean_between(curve: Polynomial, lows: Array, highs: Array) -> Array:
    """The mean of the polynomial over each interval."""
    integral = curve.integ()
    return (integral(highs) - integral(lows)) / (highs - lows)


def distinct_levels(values: Array, least_gap: float) -> int:
    """How many of the values lie at least this far apart. Repeats of one test count once."""
    levels, last = 0, -np.inf
    for value in np.sort(values):
        if value - last >= least_gap:
            levels, last = levels + 1, value
    return levels
