"""Prints the symbols and imports of the files named on standard input, by Python's own parser. Lines count from 0."""
import ast
import json
import sys

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def span(node):
    first = min([node, *getattr(node, "decorator_list", [])], key=lambda each: each.lineno)
    return {"first": first.lineno - 1, "last": node.end_lineno - 1}


def symbols(node, owner=""):
    for child in ast.iter_child_nodes(node):
        if isinstance(child, FUNCTIONS):
            last = child.body[-1]
            yield {
                "symbol": owner + child.name,
                **span(child),
                "line": child.lineno - 1,
                "lastStatement": span(last)["first"],
            }
        elif isinstance(child, ast.ClassDef):
            yield {"symbol": owner + child.name, **span(child)}
            if not owner:
                yield from symbols(child, child.name + ".")
        elif isinstance(child, (ast.Assign, ast.AnnAssign)):
            target = child.targets[0] if isinstance(child, ast.Assign) else child.target
            if isinstance(target, ast.Name):
                yield {"symbol": owner + target.id, **span(child)}
        elif not isinstance(child, ast.expr):
            yield from symbols(child, owner)


def outline(path):
    with open(path, "rb") as file:
        try:
            tree = ast.parse(file.read())
        except SyntaxError:
            return None
    imports = [span(node) for node in ast.walk(tree) if isinstance(node, (ast.Import, ast.ImportFrom))]
    return {"symbols": list(symbols(tree)), "imports": imports}


json.dump({path: outline(path) for path in json.load(sys.stdin)}, sys.stdout)
