"""Turn the typed texts of a whole form into a checked case."""

from collections.abc import Collection, Mapping, Sequence
from typing import TypeAlias

from calc.errors import InputError, Remedy, quoted
from calc.inputs.case import Case, missing
from calc.inputs.columns import File, TableData
from calc.inputs.fields import LARGEST, Choice, Field, Number, Table
from calc.inputs.notes import Note
from calc.inputs.spreads import Spread, read_input
from calc.inputs.units import read_unit
from calc.progress import Task

# Text as typed, an opened file, or, from Python, a number or a table already in SI.
Given: TypeAlias = str | File | float | TableData
Form: TypeAlias = Mapping[str, Given]

# `unit.length=in` is the unit menu: it says what a bare number in `length` means.
UNIT_MENU = "unit."


def table_options(table: Table) -> list[str]:
    """Return the names of the inputs that say how a table is read."""
    from calc.inputs.tables import GENERAL_OPTIONS

    names = [f"{column.name}_column" for column in table.columns]
    names += dict.fromkeys(column.unit_option for column in table.columns if column.unit)
    return [*names, *GENERAL_OPTIONS]


def _plain_names(inputs: Sequence[Field]) -> list[str]:
    menus = [UNIT_MENU + field.name for field in inputs if isinstance(field, Number)]
    return [field.name for field in inputs] + menus


def known_names(inputs: Sequence[Field]) -> list[str]:
    """Return every name that a form may give."""
    names = _plain_names(inputs)
    names += [name for field in inputs if isinstance(field, Table) for name in table_options(field)]
    return list(dict.fromkeys(names))


def unknown_name(name: str, inputs: Sequence[Field]) -> InputError:
    """Return the error for a name that no input has."""
    names = ", ".join(field.name for field in inputs)
    message = f"There is no input named {quoted(name)}. The inputs are: {names}."
    return InputError(name, "unknown-input", message)


def _without_blanks(form: Form) -> dict[str, Given]:
    return {name: text for name, text in form.items() if not isinstance(text, str) or text.strip()}


def _text(field: Field, given: Given) -> str:
    if isinstance(given, File | TableData):
        raise InputError(field.name, "not-a-table", "This takes one value, not a table or a file.")
    return f"{given:g}" if isinstance(given, float) else given.strip()


def applies(field: Field, choices: Mapping[str, str]) -> bool:
    """Whether an input is in use, given the choices made."""
    return field.when is None or choices.get(field.when[0]) in field.when[1]


def _infer(
    choice: Choice, inputs: Sequence[Field], given: Collection[str], preset: str = ""
) -> str:
    """Return the option under which all the given inputs apply, if any depend on the choice.

    Where several fit, it is the default, or else the one that a preset names.
    """
    possible = sorted(
        choice.options, key=lambda option: (option.value != choice.default, option.value != preset)
    )
    decided_by = ""
    for field in sorted(inputs, key=lambda field: bool(field.default)):
        if field.when and field.when[0] == choice.name and field.name in given:
            remaining = [option for option in possible if option.value in field.when[1]]
            if not remaining and field.default:
                continue  # A mere setting is reported as unused.
            possible = remaining
            if not possible:
                message = (
                    f"This cannot be used with {decided_by}. Leave one out, or set {choice.name}."
                )
                raise InputError(field.name, "conflict", message)
            decided_by = decided_by or field.name
    if not decided_by:
        return ""
    for option in possible:
        if option.inferred or option.value == preset:
            return option.value
    remedies = [Remedy(option.label, choice.name, option.value) for option in possible]
    raise InputError(choice.name, "missing", "The other inputs do not tell which it is.", remedies)


def settle_choices(
    inputs: Sequence[Field], form: Form, open_input: str = ""
) -> tuple[dict[str, str], dict[str, str]]:
    """Return the value of each choice that applies, and the texts that presets fill in."""
    form = _without_blanks(form)
    choices: dict[str, str] = {}
    filled: dict[str, str] = {}
    for field in inputs:
        if isinstance(field, Choice) and applies(field, choices):
            given = form.get(field.name)
            if given is None:
                # What the reader typed outranks what a preset filled in.
                preset = filled.get(field.name, "")
                given = (
                    _infer(field, inputs, {*form, open_input}, preset)
                    or preset
                    or _infer(field, inputs, _without_blanks(filled))
                    or field.default
                )
            if text := _text(field, given):
                option = field.find(text)
                choices[field.name] = option.value
                filled |= option.fills
    return choices, filled


def menu_unit(field: Number, form: Form) -> str:
    """Return the unit that a bare number in this input means."""
    chosen = form.get(UNIT_MENU + field.name)
    if chosen is None:
        return field.unit
    return read_unit(_text(field, chosen), field.unit, field.name).name


def _read_number(field: Number, given: Given, bare_unit: str) -> tuple[float, str, Spread | None]:
    if isinstance(given, float):
        field.check(given)
        return given, bare_unit, None
    quantity, spread = read_input(_text(field, given), bare_unit, field)
    # The middle of a range of whole numbers may be a half.
    value = quantity.value
    if field.whole and spread and spread.shape == "uniform" and abs(value) <= LARGEST:
        value = float(round(value))
    field.check(value)
    return value, quantity.unit.name, spread


def read_table_input(field: Table, given: Given, form: Form) -> Task[TableData]:
    """Read one table, with the options for it that the form holds."""
    from calc.inputs.tables import read_table

    if isinstance(given, TableData):
        return given
    if not isinstance(given, str | File):
        raise InputError(field.name, "not-a-table", "This takes a table, not one number.")
    options = {name: _text(field, form[name]) for name in table_options(field) if name in form}
    return (yield from read_table(given, field.columns, field.name, options, field.layouts))


def _read_or_redirect(
    field: Table, given: Given, form: Form, inputs: Sequence[Field]
) -> Task[TableData]:
    """Read a table. If it lacks its columns, offer any other table input that would take it."""
    from calc.inputs.tables import TableError

    try:
        return (yield from read_table_input(field, given, form))
    except TableError as error:
        from calc.inputs.misplaced_table import better_places

        places = yield from better_places(field, error, inputs)
        error.remedies = (*places, *error.remedies)
        raise


def unused_note(field: Field, given: Given) -> Note:
    """Say that a choice left an input unused. It casts doubt: the choice may be the mistake."""
    assert field.when
    choice, values = field.when[0], " or ".join(field.when[1])
    text = f"{field.name} was not used: it applies when {choice} is {values}."
    is_default = isinstance(given, str | float) and _text(field, given) == field.default
    return Note("unused-input", text, doubt=not is_default, field=field.name)


def _reading_notes(
    inputs: Sequence[Field],
    form: Form,
    choices: Mapping[str, str],
    tables: Collection[str],
    shared: Collection[str],
) -> list[Note]:
    """Say which given inputs went unused, and which spelling could have meant something else."""
    notes = []
    used = {field.name for field in inputs}
    for field in inputs:
        given = form.get(field.name)
        if given is not None and not applies(field, choices):
            note = unused_note(field, given)
            notes.append(note._replace(doubt=False) if field.name in shared else note)
        elif (
            isinstance(field, Number) and isinstance(given, str) and given.rstrip().endswith("год")
        ):
            text = f"In {field.name}, “год” was read as hours, not years."
            notes.append(Note("unit-assumed", text, field=field.name))
        if isinstance(field, Table) and field.name in tables:
            used.update(table_options(field))
    for name in form:
        if name not in used and not name.startswith(UNIT_MENU):
            text = f"{name} was not used: no table given takes it."
            notes.append(Note("unused-input", text, field=name))
    return notes


def read_case(
    inputs: Sequence[Field], form: Form, open_input: str = "", shared: Collection[str] = ()
) -> Task[Case]:
    """Check a form against its declared inputs. A blank text counts as left out.

    `open_input` names a number that a study will supply, so it is neither read nor asked for.
    `shared` names the inputs that also serve other cases, and so cast no doubt if unused in this.
    """
    known = _plain_names(inputs)
    for name in form:
        # Listing a table's options loads the table reader, which most forms can do without.
        if name not in known and name not in known_names(inputs):
            raise unknown_name(name, inputs)
    form = _without_blanks(form)
    choices, filled = settle_choices(inputs, form, open_input)
    numbers: dict[str, float] = {}
    units: dict[str, str] = {}
    spreads: dict[str, Spread] = {}
    tables: dict[str, TableData] = {}
    left_out = []
    for field in inputs:
        name = field.name
        if not applies(field, choices) or name in choices:
            continue
        given = form.get(name, filled.get(name, field.default))
        if isinstance(field, Number) and name == open_input:
            units[name] = menu_unit(field, form)
        elif given == "":
            left_out += [] if field.optional else [name]
        elif isinstance(field, Number):
            # The menu is for what the reader typed: a default or a preset is in the default unit.
            bare_unit = menu_unit(field, form) if name in form else field.unit
            numbers[name], units[name], spread = _read_number(field, given, bare_unit)
            if spread is not None:
                spreads[name] = spread
        elif isinstance(field, Table):
            tables[name] = yield from _read_or_redirect(field, given, form, inputs)
        else:
            choices[name] = _text(field, given)
    # What was typed wrongly is reported before what was not typed at all.
    if left_out:
        raise missing(left_out[0])
    notes = _reading_notes(inputs, form, choices, tables, shared)
    notes += [note for table in tables.values() for note in table.notes]
    return Case(numbers, choices, tables, units, spreads, notes)
