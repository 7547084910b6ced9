from tests.chapters.buckling.shared_samples import CLOSED_OR_SYMMETRIC, CUSTOM, OPEN
from tests.chapters.samples import Sample
from tests.chapters.sections.shapes import SHAPES

NO_STRENGTH = {"yield_strength": ""}
STRONG = {**SHAPES["rectangle"], "bending_axis": "strong"}
GIVEN = {**CUSTOM, "area": "2000", "fibre_distance": "40"}

# The example's tube has an Euler load of 109 kN, first yields at 64 kN, and curve c allows 72 kN.
SAMPLES = [
    Sample({}, "info"),
    Sample({"load": "80"}, "fail", "past-yield"),
    Sample({"load": ""}, "info"),
    Sample({"required_factor": "2"}, "fail"),
    Sample({**STRONG, "load": "", "required_factor": "2"}, "info"),
    Sample({**NO_STRENGTH, "required_factor": "2"}, "caution", "range-not-checked"),
    Sample({**GIVEN, "inertia": "90 cm4"}, "caution", "one-axis-given"),
    Sample({"load": "120"}, "fail"),
    Sample({"load": "80", "eccentricity": "1"}, "caution", "above-design-curve"),
    Sample({"eccentricity": "0"}, "info"),
    Sample(NO_STRENGTH, "caution", "range-not-checked"),
    Sample({**NO_STRENGTH, "load": "106"}, "caution", "range-not-checked", "large-deflection"),
    Sample({**NO_STRENGTH, "modulus": "", "material": "S355"}, "info"),
    Sample({"ends": "fixed-free", "length": "1200", "length_factor": "2.1"}, "info"),
    Sample({"ends": "fixed-pinned"}, "caution", "ends-not-covered"),
    Sample(STRONG, "info"),
    Sample({**STRONG, "length": "1000", "length_strong": "3000"}, "info"),
    Sample({**STRONG, "length": "6000", "load": "130"}, "fail"),
    Sample({**STRONG, "ends_strong": "fixed-free", "length_factor_strong": "2.1"}, "info"),
    Sample({**CUSTOM, "inertia": "50 cm4"}, "caution", "range-not-checked", "one-axis-given"),
    Sample({**GIVEN, "inertia": "90 cm4", "inertia_strong": "200 cm4"}, "info"),
    Sample({**GIVEN, "gyration_radius": "20", "gyration_radius_strong": "30"}, "info"),
    *(Sample(shape, "info") for shape in CLOSED_OR_SYMMETRIC),
    *(Sample(shape, "caution", "twisting-not-checked") for shape in OPEN),
]
