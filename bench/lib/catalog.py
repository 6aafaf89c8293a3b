"""Times the ranking of a 5,000-curve catalog over HTTP."""

import random
import statistics
import time

from .product import Server, multipart

CASE = "{duty: {flow: 120 m3/h, head: 35 m}, suction: {level: 1 m, losses: 1 m}}"
WARM_UP, TIMED = 5, 10


def curves():
    """1,000 models of five impellers and 15 points each."""
    pick = random.Random(1)
    rows = ["model,speed_rpm,impeller_mm,flow_m3h,head_m,efficiency_pct,npshr_m"]
    for model in range(1000):
        flow, head, best = 10 * 100 ** pick.random(), 8 * 15 ** pick.random(), pick.uniform(60, 86)
        for trim in (1, 0.95, 0.9, 0.85, 0.8):
            for x in (step / 10 for step in range(15)):
                rows.append(f"M{model},1450,{300 * trim:.0f},{flow * trim * x:.3f},"
                            f"{head * trim ** 2 * (1.25 - 0.25 * x * x):.3f},{best * x * (2 - x):.2f},{2 + 2 * x * x:.2f}")
    return "\n".join(rows)


def catalog(_):
    request, seconds = multipart(case=CASE, catalog=curves()), []
    with Server() as server:
        for _ in range(WARM_UP + TIMED):
            start = time.perf_counter()
            assert server.ask("/api/v1/selections", *request)[0] == 200
            seconds.append(time.perf_counter() - start)
    return [("Ranking 5,000 curves", f"first {seconds[0]:.1f} s, warm median {statistics.median(seconds[WARM_UP:]):.2f} s", None)]
