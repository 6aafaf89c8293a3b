"""Runs Jazzer on each parser for a bounded time. An input that breaks one is saved where the tests replay it."""

import os
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

from .product import QUIET_RULES, ROOT, WORK, compiled

INPUTS = ROOT / "src/test/resources/fuzz"
SECONDS = int(os.environ.get("FUZZ_SECONDS", 60))
EXAMPLES = {"case": "*.yaml", "schedule": "schedule.csv"}
# It steers into regular expressions, and cuts the inputs tried to a tenth.
SLOW_HOOK = "com.code_intelligence.jazzer.sanitizers.RegexRoadblocks"
WATCHED = os.pathsep.join(f"org.pumpadvisor.{name}" for name in [
    "intake.**", "document.**", "units.**", "model.IpCode", "knowledge.FieldValues", "calculation.hazardousarea.**", "desk.reviews.**", "review.event.**"])


def run(path, parser):
    corpus = WORK / "corpus" / parser
    shutil.copytree(INPUTS / parser, corpus, dirs_exist_ok=True)
    for example in (ROOT / "examples").glob(EXAMPLES.get(parser, "none")):
        shutil.copy(example, corpus)
    log = subprocess.run(["java", "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", *QUIET_RULES, "-cp", path, "com.code_intelligence.jazzer.Jazzer",
                          "--target_class=org.pumpadvisor.fuzz.Parsers", f"--target_args={parser}", f"--instrumentation_includes={WATCHED}",
                          f"--custom_hook_includes={WATCHED}",
                          f"--disabled_hooks={SLOW_HOOK}", "--keep_going=10", f"--reproducer_path={WORK}", f"-artifact_prefix={INPUTS / parser}/", f"-max_total_time={SECONDS}",
                          "-max_len=900", "-timeout=30", "-rss_limit_mb=0", "-print_final_stats=1", corpus],
                         cwd=WORK, capture_output=True, text=True, errors="replace")
    (WORK / f"fuzz-{parser}.log").write_text(log.stderr)
    runs, finds = re.search(r"number_of_executed_units: (\d+)", log.stderr), log.stderr.count("== Java Exception")
    return (f"Fuzzing {parser}", f"{int(runs.group(1)) if runs else 0:,} inputs in {SECONDS} s, {finds} finds",
            ("no finds", bool(runs) and finds == 0 and log.returncode == 0))


def fuzz(_):
    path = compiled("fuzz/Parsers.java", "Fixtures.java", "document/pdf/FuzzedPage.java", "document/pdf/Plot.java",
                    "desk/reviews/FuzzedReview.java", "desk/reviews/Office.java")
    with ThreadPoolExecutor(os.cpu_count()) as fuzzers:
        return list(fuzzers.map(lambda folder: run(path, folder.name), [folder for folder in sorted(INPUTS.iterdir()) if folder.name in os.environ.get("FUZZ", folder.name).split()]))
