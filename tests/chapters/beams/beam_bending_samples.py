from tests.chapters.beams.beam_reactions_samples import HEADER
from tests.chapters.samples import Sample
from tests.chapters.sections.shapes import BLANK, SHAPES

SUPPORTS = "type;position (m);stiffness (kN/m)\n"
NO_SECTION = {**BLANK, "section": ""}
BARE = {**NO_SECTION, "modulus": "", "allowable_stress": ""}
CUSTOM = {**BLANK, "section": "custom"}
LIGHT = {"loads": HEADER + "uniform;0;6;;;;1;"}
HINGED = {"supports": SUPPORTS + "clamp;0;\nhinge;2;\nroller;6;", "at": "2"}
SPRINGS = {"supports": SUPPORTS + "spring;0;900\nspring;6;2000"}
SHAPE_WARNINGS = {"angle": ("caution", "bends-sideways"), "channel": ("caution", "twists")}

SAMPLES = [
    Sample({}, "ok"),
    Sample({"allowable_stress": ""}, "info"),
    Sample({"allowable_stress": "120"}, "fail"),
    Sample({"allowable_deflection": "10"}, "fail"),
    Sample({"allowable_deflection": "20", "allowable_stress": ""}, "info"),
    Sample({"allowable_shear": "4"}, "fail"),
    Sample({"allowable_compression": "100", "allowable_shear": "90"}, "fail"),
    Sample({"at": "4", "fibre_height": "50"}, "ok"),
    Sample({"at": "6", "fibre_height": "-100"}, "ok"),
    *(
        Sample({**changes, **LIGHT, "at": "1"}, *SHAPE_WARNINGS.get(name, ("ok",)))
        for name, changes in SHAPES.items()
    ),
    Sample({**CUSTOM, "inertia": "5e7", "fibre_distance": "120", "fibre_height": "20"}, "ok"),
    Sample(
        {**CUSTOM, "inertia": "5e7", "fibre_distance": "60", "fibre_distance_bottom": "170"}, "fail"
    ),
    Sample({**CUSTOM, "section_modulus": "400 cm³"}, "ok"),
    Sample({**CUSTOM, "inertia": "5e7"}, "caution", "not-checked"),
    Sample({**NO_SECTION, "allowable_deflection": "20"}, "caution", "not-checked"),
    Sample({**BARE, **HINGED}, "info"),
    Sample({**BARE, **HINGED, "rigidity": "9000"}, "info"),
    Sample({**BARE, **SPRINGS, "at": "3"}, "info"),
    Sample({**BARE, "supports": SUPPORTS + "clamp;0;\nhinge;2;\nspring;6;900"}, "info"),
    Sample({**SPRINGS, **LIGHT, "at": "0"}, "ok"),
    Sample({"supports": SUPPORTS + "clamp;0;\nspring;3;5000\nroller;6;"}, "ok"),
    Sample({"supports": SUPPORTS + "pin;0;\nroller;2.5;\nroller;6;"}, "ok"),
    Sample({"supports": SUPPORTS + "roller;5;\npin;1;", "at": "0"}, "ok"),
    Sample({"supports": SUPPORTS + "pin;0;\nroller;2;", **LIGHT}, "caution", "uplift"),
    Sample({"supports": SUPPORTS + "clamp;0;\nroller;6;500"}, "caution", "unused-stiffness"),
    Sample(
        {**BARE, "supports": SUPPORTS + "\n".join(f"clamp;{n / 2};" for n in range(12))}, "info"
    ),
    Sample({"loads": HEADER + "force;3;;10;60;;;"}, "caution", "axial-force"),
    Sample({"loads": HEADER + "linear;1;4;;;;2;9\ncouple;5;;;;-8;;", "at": "5"}, "ok"),
    Sample({"left_end": "-1", "length": "7", "loads": HEADER + "linear;-1;6;;;;0;9"}, "ok"),
    Sample({"loads": HEADER + "\n".join(f"force;{n / 4};;1;;;;" for n in range(20))}, "ok"),
    Sample(
        {"section": "box", "width": "300", "height": "400", "wall": "3"}, "caution", "thin-wall"
    ),
    Sample({"height": "1300"}, "caution", "deep-beam"),
    Sample({"modulus": "210000"}, "caution", "modulus-too-high"),
    Sample({"allowable_stress": "1600"}, "caution", "allowable-too-high"),
    Sample({"allowable_stress": "1600 kgf/cm²"}, "ok"),
    Sample({"modulus": "10"}, "caution", "large-deflection"),
]
