"""A stepped cantilever under its load: the steps that find its strains, and its two plots."""

from math import sqrt

from calc.chapters.worn_cantilever.wear import Wear
from calc.errors import InputError
from calc.inputs.case import Case
from calc.methods import cantilever
from calc.worksheet.exhibits import Axis, Mark, Plot, evenly, x_rule, y_rule
from calc.worksheet.sheet import Worksheet


class Part:
    """The part as it is at time zero. Making one writes its steps, up to the two strains."""

    def __init__(self, case: Case, sheet: Worksheet, thickness: float) -> None:
        self.root_length, self.worn_length = case.number("root_length"), case.number("worn_length")
        self.root_thickness, self.thickness = case.number("root_thickness"), thickness
        self.width, self.concentration = case.number("width"), case.number("stress_concentration")
        self.load, self.modulus = case.number("load"), case.number("modulus")
        self.tip_load = case.numbers.get("tip_load", self.load)
        self.worn_modulus = case.numbers.get("worn_modulus", self.modulus)
        self.modulus_symbol = "E_2" if "worn_modulus" in case.numbers else "E"
        if not self.load and not self.tip_load:
            raise InputError("load", "out-of-range", "This must be greater than zero.")
        self.length = self.root_length + self.worn_length
        sheet.step("Whole length", "l = l_1 + l_2", self.length, "mm")
        root_moment, self.step_moment = self._write_moments(sheet, "tip_load" in case.numbers)
        self.root_strain = sheet.step(
            "Strain at the root",
            "ε_root = 6*M_root/(E*b*h_1**2)",
            cantilever.surface_strain(root_moment, self.modulus, self.width, self.root_thickness),
            equation="cantilever-strains",
            result="root_strain",
        )
        self.step_strain = sheet.step(
            "Strain at the step, at time zero",
            f"ε_step = 6*K_t*M_step/({self.modulus_symbol}*b*h_20**2)",
            self.strain_at_step(thickness),
            equation="cantilever-strains",
            result="step_strain",
        )
        self.root_limit, self.step_limit = self._write_limits(case, sheet)

    def _write_moments(self, sheet: Worksheet, varying: bool) -> tuple[float, float]:
        at_step = cantilever.load_at(self.root_length, self.length, self.load, self.tip_load)
        root = cantilever.bending_moment(self.length, self.load, self.tip_load)
        step = cantilever.bending_moment(self.worn_length, at_step, self.tip_load)
        equation, formulas = "cantilever-moment", ("q*l**2/2", "q*l_2**2/2")
        if varying:
            equation = "cantilever-varying-load"
            formulas = ("(q + 2*q_tip)*l**2/6", "(q_step + 2*q_tip)*l_2**2/6")
            sheet.step("Load at the step", "q_step = q + (q_tip - q)*l_1/l", at_step, "kN/m")
        sheet.step("Moment at the root", "M_root = " + formulas[0], root, "N·m", equation=equation)
        sheet.step("Moment at the step", "M_step = " + formulas[1], step, "N·m", equation=equation)
        return root, step

    def _write_limits(self, case: Case, sheet: Worksheet) -> tuple[float, float]:
        """Return the strains at which the root and the worn part fail."""
        symbol, equation = self.modulus_symbol, "cantilever-stress"
        if case.choices["failure"] == "strain":
            strain = case.number("critical_strain")
            title = "Stress at the critical strain: it must not exceed the material's strength"
            formula, stress = f"σ_cr = {symbol}*ε_cr", self.worn_modulus * strain
            sheet.step(title, formula, stress, "MPa", equation=equation)
            return strain, strain
        stress = case.number("critical_stress")
        title, strain = "Critical strain of the worn part", stress / self.worn_modulus
        sheet.step(title, f"ε_cr = σ_cr/{symbol}", strain, equation=equation)
        return stress / self.modulus, strain

    def strain_at_step(self, thickness: float) -> float:
        """Return the peak strain at the step when the worn part is this thick."""
        return cantilever.surface_strain(
            self.step_moment, self.worn_modulus, self.width, thickness, self.concentration
        )

    def thickness_at(self, strain: float) -> float:
        """Return the worn part's thickness at which the step reaches this strain."""
        return cantilever.thickness_at_strain(
            self.step_moment, self.worn_modulus, self.width, strain, self.concentration
        )

    def _profile(
        self, start: float, end: float, modulus: float, thickness: float
    ) -> list[tuple[float, float]]:
        points = []
        for position in evenly(start, end, 21):
            load = cantilever.load_at(min(position, end), self.length, self.load, self.tip_load)
            moment = cantilever.bending_moment(abs(self.length - position), load, self.tip_load)
            strain = cantilever.surface_strain(moment, modulus, self.width, thickness)
            points.append((position, strain))
        return points

    def _limit_marks(self) -> list[Mark]:
        if self.root_limit == self.step_limit:
            return [y_rule(self.step_limit, "Critical strain")]
        root = y_rule(self.root_limit, "Critical at the root", "muted")
        return [y_rule(self.step_limit, "Critical at the step"), root]

    def _strain_axis(self) -> Axis:
        top = max(self.root_strain, self.step_strain, self.root_limit, self.step_limit)
        return Axis("Strain", "%", limits=(0, 1.15 * top))

    def profile_plot(self) -> Plot:
        """Plot the strain from root to tip, at time zero and at fracture."""
        root = self._profile(0, self.root_length, self.modulus, self.root_thickness)

        def with_tip(thickness: float) -> list[tuple[float, float]]:
            peak = (self.root_length, self.strain_at_step(thickness))
            tip = self._profile(self.root_length, self.length, self.worn_modulus, thickness)
            return [root[-1], peak, *tip]

        marks = self._limit_marks()
        if self.step_strain < self.step_limit:
            worn = with_tip(self.thickness_at(self.step_limit))
            marks.append(Mark("line", worn, "Worn to fracture", "second", dashed=True))
        marks.append(Mark("line", root + with_tip(self.thickness), "At time zero"))
        return Plot(
            "strain-profile",
            "Strain along the part",
            "The strain is {root_strain} at the root and {step_strain} at the step, and falls"
            " outwards from each. Wear raises it only beyond the step.",
            Axis("Distance from the root", "mm", limits=(0, self.length)),
            self._strain_axis(),
            marks,
        )

    def history_plot(self, wear: Wear, crossover: float, fracture: float) -> Plot:
        """Plot both strains against time, for a part that wears and starts unbroken at the step."""
        # Even steps of strain keep the curve smooth where it climbs.
        roots = evenly(sqrt(self.step_strain), sqrt(max(self.step_limit, self.step_strain)))
        curve = [((self.thickness - self.thickness_at(r * r)) / wear.rate, r * r) for r in roots]
        end = 1.1 * max(crossover, fracture)
        marks = [
            *self._limit_marks(),
            Mark("line", [(0, self.root_strain), (end, self.root_strain)], "Root", "second"),
            Mark("line", curve, "Step"),
            Mark("dots", [(fracture, self.step_limit)], "Fracture at the step", "danger"),
        ]
        if crossover:
            marks.append(x_rule(crossover, "Crossover", "third"))
        return Plot(
            "strain-history",
            "Strain against time",
            "The root's strain stays at {root_strain}. The step's grows ever faster, and is"
            " critical at {fracture_time}. The crossover is at {crossover_time}.",
            wear.time_axis(end),
            self._strain_axis(),
            marks,
        )
