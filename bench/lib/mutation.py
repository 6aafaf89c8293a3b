"""Shows that the tests bite: break a calculation or move a limit, and one of them must fail."""

import csv
import os
import subprocess

from .product import ROOT, WORK


def maven(log, *arguments):
    with open(WORK / log, "w") as output:
        return subprocess.run(["mvn", "-B", "-Dquick", *arguments], cwd=ROOT, stdout=output, stderr=subprocess.STDOUT).returncode


def pit(_):
    report = ROOT / "target/pit-reports/mutations.csv"
    report.unlink(missing_ok=True)
    packages = os.environ.get("MUTATE", "").split()
    classes = ",".join(f"org.pumpadvisor.calculation.{package}.*" for package in packages)
    status = maven("pit.log", "test-compile", "pitest:mutationCoverage", *["-Dmutated=" + classes] * bool(packages))
    if not report.exists():
        raise SystemExit(f"PIT did not run; see {WORK / 'pit.log'}")
    with open(report) as lines:
        caught = [mutant[5] not in ("SURVIVED", "NO_COVERAGE") for mutant in csv.reader(lines)]
    return [("PIT on " + (", ".join(packages) or "the calculations"), f"{sum(caught):,} of {len(caught):,} mutants caught, {100 * sum(caught) / len(caught):.1f} %", ("90 %", status == 0))]


def limits(_):
    report = WORK / "moved-limits.csv"
    report.unlink(missing_ok=True)
    status = maven("limits.log", "test", "-Dtest=MovedLimits")
    if not report.exists():
        raise SystemExit(f"The limits were not moved; see {WORK / 'limits.log'}")
    moves = [line.split(",", 1) for line in report.read_text().splitlines()]
    unnoticed = [move for move, test in moves if not test]
    return [("Each limit moved up and down", f"{len(moves) - len(unnoticed)} of {len(moves)} moves caught" + "".join(f"; {move}" for move in unnoticed),
             ("all", status == 0))]
