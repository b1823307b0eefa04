#!/usr/bin/env python3
"""Prints the TypeScript types of the JSON report. They are made from its schema, so the two cannot
differ."""

import json
from pathlib import Path
from typing import Any

SCHEMA = Path(__file__).resolve().parents[2] / "docs" / "report.schema.json"


def name_of(definition: str) -> str:
    return definition.title().replace("_", "")


def object_type(schema: dict[str, Any], indent: str) -> str:
    lines = ["{"]
    for name, field in schema["properties"].items():
        if "description" in field:
            lines.append(f"  /** {field['description'].replace('*/', '* /')} */")
        mark = "" if name in schema.get("required", []) else "?"
        lines.append(f"  {name}{mark}: {type_of(field, indent + '  ')};")
    return f"\n{indent}".join([*lines, "}"])


def type_of(schema: dict[str, Any], indent: str = "") -> str:
    if "$ref" in schema:
        return name_of(schema["$ref"].split("/")[-1])
    if "const" in schema:
        return json.dumps(schema["const"])
    if "enum" in schema:
        return " | ".join(map(json.dumps, schema["enum"]))
    if "anyOf" in schema:
        return " | ".join(type_of(choice, indent) for choice in schema["anyOf"])
    if "properties" in schema:
        return object_type(schema, indent)
    if isinstance(schema.get("additionalProperties"), dict):
        return f"{{ [name: string]: {type_of(schema['additionalProperties'], indent)} }}"
    if "items" in schema:
        return f"Array<{type_of(schema['items'], indent)}>"
    kinds = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
    return " | ".join("number" if kind == "integer" else kind for kind in kinds)


def main() -> None:
    schema = json.loads(SCHEMA.read_text(encoding="utf-8"))
    for name, definition in {"report": schema, **schema["$defs"]}.items():
        print(f"export type {name_of(name)} = {type_of(definition)};\n")


if __name__ == "__main__":
    main()
