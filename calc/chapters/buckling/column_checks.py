"""Warnings that a column may be weaker than its calculation says."""

from calc.chapters.buckling.column import Column, Plane, name_in
from calc.chapters.sections.for_columns import ColumnSection
from calc.chapters.sections.thin_walls import check_unknown_walls, thinnest_wall, warn_of_wall
from calc.data.materials import LENGTH_FACTORS
from calc.errors import Remedy
from calc.methods import column_codes
from calc.methods.ranges import exceeds
from calc.worksheet.messages import Amount
from calc.worksheet.sheet import Worksheet

# The length of a rod that is as long as it is thick, in radii of gyration.
SQUAT = 4
# The same over the fourth root of its second moment, for a section whose area is not known.
SQUAT_WITHOUT_AREA = 2.125
# Length factors are tabulated to two decimals: 0.699 is not below the 0.7 of fixed-pinned ends.
FACTOR_ROUNDING = 0.005


def _check_length(sheet: Worksheet, plane: Plane) -> None:
    thickness = SQUAT * plane.radius if plane.radius else SQUAT_WITHOUT_AREA * plane.inertia**0.25
    if exceeds(thickness, plane.length):
        text = (
            "A length of {span} is less than the section is wide, so this is a block and not a"
            " column. A bare length is in millimetres: if you meant metres, add the unit."
        )
        sheet.warn("maybe-metres", text, outside=True, span=Amount(plane.length, "mm"))


def _check_factor(sheet: Worksheet, plane: Plane) -> None:
    name = name_in(plane.axis, "length_factor")
    if name not in sheet.case.numbers:
        return
    if exceeds(LENGTH_FACTORS["fixed-fixed"][0], plane.factor):
        text = (
            "Two perfect clamps give a length factor of 0.5. Only braces between the ends can"
            " give less, and then it is safer to check each span on its own."
        )
        sheet.warn("low-length-factor", text, outside=True)
    theory = LENGTH_FACTORS[plane.ends][0] if plane.ends else 0.0
    if exceeds(theory - FACTOR_ROUNDING, plane.factor):
        sheet.warn(
            "factor-below-ends",
            "The length factor {factor} was used, but even perfect {ends} ends give {theory}. A"
            " lower factor makes the column look stronger than those ends allow.",
            doubt=True,
            remedies=(Remedy("Use the factor of the ends", name, ""),),
            factor=Amount(plane.factor),
            ends=plane.ends,
            theory=Amount(theory),
        )


def _check_walls(sheet: Worksheet, section: ColumnSection, modulus: float, strength: float) -> None:
    if section.area and section.kind in ("plates", "custom"):
        check_unknown_walls(sheet, section.area, section.inertia, modulus, strength)
    elif too_thin := thinnest_wall([(wall, strength) for wall in section.walls], modulus):
        text = (
            "The {wall} is {ratio} times as wide as it is thick. Beyond {limit} times, it may"
            " wrinkle before the column buckles as a whole, and that is not checked here."
        )
        warn_of_wall(sheet, *too_thin, text)


def check_column(
    sheet: Worksheet, column: Column, modulus: float | None, strength: float | None
) -> None:
    """Warn of slips that flatter a column, and of the ways to fail that are not computed."""
    for plane in column.planes:
        if name_in(plane.axis, "length") in sheet.case.numbers:
            _check_length(sheet, plane)
        _check_factor(sheet, plane)
    if modulus and strength:
        _check_walls(sheet, column.section, modulus, strength)
    if column.section.twists:
        text = "A tee, a channel or an angle can twist at a lower load. That is not checked here."
        sheet.warn("twisting-not-checked", text, doubt=True)


def check_design_curve(
    sheet: Worksheet, column: Column, load: float, modulus: float, strength: float
) -> None:
    """Warn of a load that an ideal column carries, but a bowed one with residual stress may not."""
    area, slenderness = column.section.area, column.governing.slenderness
    if area is None or slenderness is None:
        return
    relative = column_codes.relative_slenderness(modulus, strength, slenderness)
    allowed = column_codes.en1993_reduction(relative, "c") * area * strength
    if exceeds(load, allowed):
        text = (
            "A real column is bowed, and carries less than an ideal one. Curve c of EN 1993, the"
            " usual yardstick for steel, allows only {allowed}, which is below {carried}."
        )
        sheet.warn(
            "above-design-curve",
            text,
            doubt=True,
            allowed=Amount(allowed, "N", 3),
            carried=Amount(load, "N"),
        )
