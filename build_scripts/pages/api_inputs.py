"""What mkdocstrings reads for the API page, which changes only with a signature or a docstring."""

import ast

from build_scripts.paths import CALC

_SOURCES = ("__init__.py", "errors.py", "library/*.py", "methods/*.py")


def interfaces() -> list[str]:
    files = sorted(file for pattern in _SOURCES for file in CALC.glob(pattern))
    return [interface_of(file.read_text(encoding="utf-8")) for file in files]


def interface_of(source: str) -> str:
    """Describe a module without its functions' bodies and the constants that it does not export."""
    module = ast.parse(source)
    assigned = {ast.unparse(n.targets[0]): n for n in module.body if isinstance(n, ast.Assign)}
    if listing := assigned.get("__all__"):
        shown = {"__all__", *ast.literal_eval(listing.value)}
        hidden = [node for name, node in assigned.items() if name not in shown]
        module.body = [node for node in module.body if node not in hidden]
    for node in module.body:
        for function in node.body if isinstance(node, ast.ClassDef) else [node]:
            # A class's attributes are read from the body of its `__init__`.
            if isinstance(function, ast.FunctionDef) and function.name != "__init__":
                del function.body[1:]
    return ast.dump(module)
