"""The command selftest."""

import dataclasses
import json
from typing import Any

from ..errors import RunError


def add_command(commands: Any) -> None:
    parser = commands.add_parser("selftest", help="check this machine's platforms against known answers")
    parser.add_argument("--platform", help="only this one, such as CUDA")
    parser.add_argument("--precision", type=str.lower, choices=["mixed", "single", "double"], help="only this one")
    parser.add_argument("--json", action="store_true", help="print JSON instead of a table")


def run(flags: dict[str, Any]) -> None:
    from ..selftest.running import run_checks, versions

    if not flags["json"]:
        print(", ".join(f"{name} {version}" for name, version in versions().items()), flush=True)
    rows = []
    for row in run_checks(flags["platform"], flags["precision"]):
        rows.append(row)
        if not flags["json"]:
            print(row, flush=True)
    failures = sum(row.outcome == "FAILED" for row in rows)
    if flags["json"]:
        checks = [dataclasses.asdict(row) for row in rows]
        print(json.dumps({"passed": not failures, "versions": versions(), "checks": checks}, indent=1))
    if failures:
        raise RunError(f"{failures} of {len(rows)} checks failed. Do not use what failed, and report the table.")
    if not flags["json"]:
        print("All checks passed.")
