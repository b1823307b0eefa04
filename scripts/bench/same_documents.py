#!/usr/bin/env python3
"""Counts the leads of the kind same-document in real classes of docx and odt files.

Usage: same_documents.py KINDRED FOLDER, where each folder in FOLDER is a class.
"""

import json
import subprocess
import sys
from pathlib import Path


def main(command: str, folder: str) -> None:
    classes = sorted(path for path in Path(folder).iterdir() if path.is_dir())
    with_a_lead = leads = in_cases = 0
    for path in classes:
        run = subprocess.run(
            [command, "compare", path, "--json", "-"], capture_output=True, check=True
        )
        report = json.loads(run.stdout)
        found = [lead for lead in report["leads"] if lead["kind"] == "same-document"]
        for lead in found:
            scores = [link["score"] for link in lead["links"]]
            print(path.name, len(report["submissions"]), *lead["members"], scores, lead["why"])
        with_a_lead += bool(found)
        leads += len(found)
        in_cases += sum(len(case.get("documents", [])) for case in report["cases"])
    print(f"{leads} leads in {with_a_lead} of {len(classes)} classes; {in_cases} more within cases")


if __name__ == "__main__":
    main(*sys.argv[1:])
