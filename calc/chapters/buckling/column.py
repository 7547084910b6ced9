"""The column that three calculators share: its length, ends and section, in one plane or two."""

from typing import NamedTuple

from calc.chapters.sections.for_columns import ColumnSection, handover_inputs, write_section
from calc.data.materials import LENGTH_FACTORS
from calc.inputs.case import Case, missing
from calc.inputs.fields import Choice, Number, Option
from calc.methods import buckling
from calc.worksheet.calculator import Output
from calc.worksheet.messages import Amount
from calc.worksheet.sheet import Worksheet

_OTHER_NAMES = {
    "fixed-pinned": ("pinned-fixed", "clamped-pinned", "pinned-clamped"),
    "fixed-fixed": ("clamped-clamped",),
    "fixed-free": ("free-fixed", "clamped-free", "cantilever"),
    "fixed-guided": ("guided-fixed", "clamped-guided"),
}
_ENDS = tuple(
    Option(ends, f"{ends} (μ = {factor:g})", _OTHER_NAMES.get(ends, ()))
    for ends, (factor, _) in LENGTH_FACTORS.items()
)

WEAK_PLANE_INPUTS = (
    Number("length", "Length", "l", "mm", hint="Between the supports.", group="Column"),
    Choice("ends", "Ends", _ENDS, hint="How the two ends are held.", optional=True),
    Number(
        "length_factor",
        "Length factor",
        "μ",
        hint="In place of the ends' theoretical value, such as a design value.",
        optional=True,
        overrides="ends",
    ),
)
STRONG_PLANE_INPUTS = (
    Number(
        "length_strong",
        "Strong-axis length",
        "l_strong",
        "mm",
        hint="If braces hold only the weak axis: the length above is then between the braces.",
        optional=True,
        folded=True,
    ),
    Choice(
        "ends_strong",
        "Strong-axis ends",
        _ENDS,
        hint="If they differ from the ends above, which are then the weak axis's.",
        optional=True,
        folded=True,
    ),
    Number(
        "length_factor_strong",
        "Strong-axis factor",
        "μ_strong",
        hint="In place of the theoretical value for those ends.",
        optional=True,
        folded=True,
        overrides="ends_strong",
    ),
)
STRONG_PLANE_NAMES = (
    *(field.name for field in STRONG_PLANE_INPUTS),
    "inertia_strong",
    "gyration_radius_strong",
)

GOVERNING_AXIS = Output(
    "governing_axis",
    "Axis that governs",
    text=True,
    words=(("weak", "Weak"), ("strong", "Strong")),
)


_TITLES = {"": "{title}", "_weak": "{title}, weak axis", "_strong": "{title}, strong axis"}


def _title(title: str, tag: str) -> str:
    return _TITLES[tag].format(title=title)


class Plane(NamedTuple):
    """The column as it bends about one principal axis.

    Attributes:
        axis: "weak" or "strong".
        ends: How the ends are held, or nothing if only a length factor was given.
        radius: The radius of gyration. It and the slenderness are None without an area.
        tag: What ends the symbols of its slenderness and loads. One plane alone needs none.
    """

    axis: str
    length: float
    ends: str
    factor: float
    inertia: float
    radius: float | None
    slenderness: float | None
    tag: str

    def title(self, title: str) -> str:
        """Return a step's title, with the axis if the column has two planes."""
        return _title(title, self.tag)

    @property
    def flexibility(self) -> float:
        """(μ·l)²/I. The plane in which it is greater has the lower Euler's load."""
        return (self.factor * self.length) ** 2 / self.inertia


class Column(NamedTuple):
    """A column. The weak plane is first, and the strong one follows only where it could govern."""

    section: ColumnSection
    planes: tuple[Plane, ...]

    @property
    def governing(self) -> Plane:
        """The plane in which an ideal column buckles."""
        weak, last = self.planes[0], self.planes[-1]
        return last if last is not weak and last.flexibility > weak.flexibility else weak


class _Symbols(NamedTuple):
    length: str
    factor: str
    inertia: str
    radius: str


SYMBOLS = {
    "weak": _Symbols("l", "μ", "I_min", "i"),
    "strong": _Symbols("l_strong", "μ_strong", "I_max", "i_max"),
}


def name_in(axis: str, name: str) -> str:
    """Return the name of an input for one axis."""
    return name if axis == "weak" else f"{name}_strong"


def _write_ends(case: Case, sheet: Worksheet, axis: str, tag: str) -> tuple[str, float] | None:
    """Return the ends and the length factor, if either was given for this axis."""
    ends, symbol = case.choices.get(name_in(axis, "ends"), ""), SYMBOLS[axis].factor
    factor = case.numbers.get(name_in(axis, "length_factor"))
    if ends and factor:
        sheet.step(
            _title("Length factor as given, in place of the theoretical one", tag), symbol, factor
        )
    elif ends:
        factor = sheet.step(
            _title(f"Length factor for {ends} ends", tag), symbol, LENGTH_FACTORS[ends][0]
        )
    return (ends, factor) if factor else None


def _write_plane(
    case: Case, sheet: Worksheet, section: ColumnSection, axis: str, tag: str, weak: Plane | None
) -> Plane:
    """Write a plane's slenderness. What the strong plane was not given, it takes from `weak`."""
    symbols = SYMBOLS[axis]
    inertia = section.inertia_strong if weak else section.inertia
    if inertia is None:
        raise missing("inertia_strong", "The strong axis needs this, or its radius of gyration.")
    length = case.numbers.get(name_in(axis, "length"))
    if length is None:
        length = sheet.step(
            "Length, as for the weak axis", symbols.length, case.number("length"), "mm"
        )
    held = _write_ends(case, sheet, axis, tag)
    if held is None:
        if weak is None:
            raise missing("ends", "Say how the ends are held, or give the length factor.")
        title = "Length factor, as for the weak axis"
        held = weak.ends, sheet.step(title, symbols.factor, weak.factor)
    ends, factor = held
    radius = slenderness = None
    if section.area is not None:
        radius = buckling.gyration_radius(inertia, section.area)
        if name_in(axis, "gyration_radius") not in case.numbers:
            formula = f"{symbols.radius} = sqrt({symbols.inertia}/A)"
            sheet.step(
                _title("Radius of gyration", tag), formula, radius, "mm", equation="slenderness"
            )
        slenderness = sheet.step(
            _title("Slenderness", tag),
            f"λ{tag} = {symbols.factor}*{symbols.length}/{symbols.radius}",
            buckling.slenderness(length, radius, factor),
            equation="slenderness",
            result="" if tag else "slenderness",
        )
    return Plane(axis, length, ends, factor, inertia, radius, slenderness, tag)


def write_column(case: Case, sheet: Worksheet, *, both_planes: bool = False) -> Column:
    """Write the section and slenderness, in both planes if asked, or if the inputs give two."""
    both_planes = both_planes or any(
        name in case.numbers or name in case.choices for name in STRONG_PLANE_NAMES
    )
    section = write_section(case, sheet, strong=both_planes)
    if not both_planes:
        return Column(section, (_write_plane(case, sheet, section, "weak", "", None),))
    weak = _write_plane(case, sheet, section, "weak", "_weak", None)
    return Column(section, (weak, _write_plane(case, sheet, section, "strong", "_strong", weak)))


def write_euler_load(sheet: Worksheet, plane: Plane, modulus: float, result: str = "") -> float:
    """Write Euler's load in one plane."""
    length, factor, inertia, _ = SYMBOLS[plane.axis]
    return sheet.step(
        plane.title("Euler's load"),
        f"F_E{plane.tag} = π**2*E*{inertia}/({factor}*{length})**2",
        buckling.euler_load(modulus, plane.inertia, plane.length, plane.factor),
        "N",
        equation="euler-load",
        result=result,
    )


def column_as_given(case: Case) -> dict[str, Amount | str]:
    """Return the column and its material, to fill in the check by a code.

    The working load stays behind: taken for a design load, it would pass without its load factors.
    """
    inputs = handover_inputs(case)
    planes = [field.name for field in (*WEAK_PLANE_INPUTS, *STRONG_PLANE_INPUTS)]
    for name in (*planes, "material", "modulus", "yield_strength"):
        if name in case.numbers:
            inputs[name] = Amount(case.numbers[name], case.units[name])
        elif name in case.choices:
            inputs[name] = case.choices[name]
    return inputs
