"""A wheel's sizes as inputs, the presets that fill them, and how they pass to the next form."""

from math import isclose

from calc.data.wheels import WHEELS
from calc.inputs.case import Case
from calc.inputs.fields import NOT_NEGATIVE, Choice, Field, Number, Option, Range
from calc.methods.wheels import GREATEST_CONCENTRATION
from calc.worksheet.messages import Amount

DIAMETER = Number("diameter", "Diameter", "D", "mm", hint="Over the diamond layer.")
WIDTH = Number("width", "Width", "B", "mm", hint="Of the diamond layer, along the spindle.")
CONCENTRATION = Number(
    "concentration",
    "Concentration",
    "K",
    "%",
    hint="As marked on the wheel. At 100\u00a0%, diamond fills a quarter of the layer.",
    default="100",
    valid=Range(0.0, GREATEST_CONCENTRATION),
)
CENTRED_RUNOUT = Number(
    "centred_runout",
    "Runout after centring",
    "Δ_c",
    "µm",
    hint="To see what centring gains. A four-screw fixture leaves about 15 µm.",
    optional=True,
    valid=NOT_NEGATIVE,
)


def with_presets(*inputs: Field, unfilled: str = "") -> tuple[Field, ...]:
    """Return the inputs, after a choice of the listed wheels that fills those it can."""
    names = {field.name for field in inputs} - {unfilled}
    options = tuple(
        Option(
            name,
            name.replace("x", " × "),
            (f"{name}x5",),
            {key: str(value) for key, value in wheel._asdict().items() if key in names},
        )
        for name, wheel in WHEELS.items()
    )
    hint = "Diameter × bore × width, in mm. Fills in the values below, which you may then change."
    return (
        Choice("wheel", "A listed wheel", options, hint=hint, optional=True, group="Wheel"),
        *inputs,
    )


def kept_preset(case: Case) -> dict[str, str]:
    """Return the preset as an input for the next calculator, unless its sizes were changed."""
    name = case.choices.get("wheel")
    if name is None:
        return {}
    for size in ("diameter", "bore", "width"):
        if not isclose(
            case.numbers.get(size, 0.0) * 1e3, getattr(WHEELS[name], size), rel_tol=1e-5
        ):
            return {}
    return {"wheel": name}


def carried(case: Case, *fields: Number) -> dict[str, Amount | str]:
    """Return those of these inputs that were given, for the next calculator."""
    numbers = case.numbers
    return {one.name: Amount(numbers[one.name], one.unit) for one in fields if one.name in numbers}
