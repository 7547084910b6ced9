"""At the example's 233.5 rad/s, G1 allows 8.6 µm of runout. At 1500 rpm it allows 12.7 µm."""

from tests.chapters.samples import Sample

OWN_WHEEL = {"wheel": "", "mass": "5", "speed": "1500"}

SAMPLES = [
    Sample({}, "fail"),
    Sample({"wheel": "300x127x40", "required_grade": "G2.5"}, "caution", "centring-assumed"),
    Sample({"centred_runout": "0", "allowed_unbalance": "10"}, "ok"),
    Sample({"centred_runout": "80"}, "fail", "centring-no-gain"),
    Sample({**OWN_WHEEL, "runout": "0.04 mm"}, "fail"),
    Sample({**OWN_WHEEL, "runout": "0.04"}, "caution", "maybe-millimetres"),
    Sample({**OWN_WHEEL, "runout": "10"}, "info"),
    Sample({**OWN_WHEEL, "runout": "0", "allowed_unbalance": "5e-5 kg*m"}, "caution"),
    Sample(
        {**OWN_WHEEL, "runout": "0", "allowed_unbalance": "5e-5"},
        "caution",
        "maybe-kilogram-metres",
    ),
]
