"""The least-squares straight line, shared by every method that fits measurements.

For the fit of a hole on a shaft, see `calc.methods.fits`.
"""

from collections.abc import Sequence
from math import fsum, isfinite, sqrt
from typing import NamedTuple

from calc.errors import InputError

__all__ = ["LineFit", "fit_line"]


class LineFit(NamedTuple):
    """A fitted line y = intercept + slope x, and the sums that lead to it."""

    slope: float
    intercept: float
    r_squared: float
    slope_error: float | None
    """The standard error of the slope; None for two points, which leave no scatter to judge."""
    points: int
    mean_x: float
    mean_y: float
    sxx: float
    """The sum of (x - mean_x)^2."""
    sxy: float
    """The sum of (x - mean_x)(y - mean_y)."""
    syy: float
    """The sum of (y - mean_y)^2."""
    residual_squares: float
    """The sum of (y - intercept - slope x)^2."""

    def at(self, x: float) -> float:
        """The height of the line at x."""
        return self.mean_y + self.slope * (x - self.mean_x)


def fit_line(xs: Sequence[float], ys: Sequence[float]) -> LineFit:
    """Return the straight line that makes the sum of squared errors in y least.

    slope = Sxy/Sxx, intercept = ȳ − slope·x̄. Sums are taken about the means, so that a large
    offset in x, such as a date, costs no accuracy. `r_squared` is 1 when every y is the same.

    Args:
        xs: Finite numbers, of which at least two differ.
        ys: As many finite numbers.

    >>> fit = fit_line([0, 1, 2], [1, 3, 5])
    >>> fit.slope, fit.intercept, fit.r_squared
    (2.0, 1.0, 1.0)

    Source: ordinary least squares, derived for Southwell's line in the chapter on column buckling.
    """
    count = len(xs)
    if len(ys) != count:
        raise InputError("ys", "unequal-lengths", "There must be one y for each x.")
    if count < 2:
        raise InputError("xs", "too-few-rows", "A line needs at least two points.")
    mean_x, dxs = _centred("xs", xs)
    mean_y, dys = _centred("ys", ys)
    sxx = fsum(dx * dx for dx in dxs)
    if sxx == 0:
        raise InputError("xs", "no-spread", "A line needs at least two different values of x.")
    sxy = fsum(dx * dy for dx, dy in zip(dxs, dys, strict=True))
    syy = fsum(dy * dy for dy in dys)
    slope = sxy / sxx
    residual = fsum((dy - slope * dx) ** 2 for dx, dy in zip(dxs, dys, strict=True))
    return LineFit(
        slope=slope,
        intercept=mean_y - slope * mean_x,
        r_squared=max(0.0, 1 - residual / syy) if syy else 1.0,
        slope_error=sqrt(residual / (count - 2) / sxx) if count > 2 else None,
        points=count,
        mean_x=mean_x,
        mean_y=mean_y,
        sxx=sxx,
        sxy=sxy,
        syy=syy,
        residual_squares=residual,
    )


def _centred(name: str, values: Sequence[float]) -> tuple[float, list[float]]:
    """Return the mean and the deviations from it, which are exactly zero for equal values."""
    if not all(map(isfinite, values)):
        raise InputError(name, "not-a-number", "Every value must be a finite number.")
    first = float(values[0])
    mean = first + fsum(value - first for value in values) / len(values)
    return mean, [float(value) - mean for value in values]
