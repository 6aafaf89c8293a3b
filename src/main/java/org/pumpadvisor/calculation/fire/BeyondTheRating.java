package org.pumpadvisor.calculation.fire;

import org.pumpadvisor.calculation.duty.Duty;
import org.pumpadvisor.calculation.operation.Pumps;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.calculation.suction.NpshAvailable;
import org.pumpadvisor.facts.Fact;

/** A fire pump further out on its curve: its NPSH at overload flow, and its head at the system's demand. */
final class BeyondTheRating {
    private BeyondTheRating() {}

    static void work(Sheet sheet) {
        if (sheet.has("npshRequired") && sheet.has("npshAvailable")) {
            npsh(sheet);
        }
        if (sheet.value("demandShare") > 1 && sheet.value("staticHead") > 0) {
            demand(sheet);
        }
    }

    private static void npsh(Sheet sheet) {
        sheet.derive("overloadNpshRequired", in -> {
            double flow = FireRating.overloadFlow(in);
            double onTheCurve = Pumps.fullSpeed(sheet)
                    .map(set -> set.main().npshRequired())
                    .filter(curve -> !curve.points().isEmpty())
                    .map(curve -> curve.at(Math.min(flow, curve.last())))
                    .orElse(Double.NaN);
            return onTheCurve > in.get("npshRequired") ? onTheCurve : in.get("npshRequired");
        });
        if (sheet.find("npshAvailable") instanceof Fact rated && rated.method().equals("planned")) {
            sheet.derive(
                    "overloadNpshAvailable/planned",
                    in -> NpshAvailable.at(
                            sheet,
                            in,
                            FireRating.overloadFlow(in),
                            FireRating.overloadFlow(in) * Duty.inParallel(sheet)));
        }
        sheet.derive("overloadNpshAvailable/at-most", in -> in.get("npshAvailable"));
    }

    private static void demand(Sheet sheet) {
        sheet.derive("headAtDemand", in -> {
            double along = (square(in.get("demandShare")) - 1) / (square(in.get("overloadFlowShare")) - 1);
            return in.get("totalHead") * (1 - along * (1 - in.getOr("overloadHeadShare", 1)));
        });
        sheet.derive(
                "headForDemand",
                in -> in.get("staticHead") + in.getOr("frictionHead", 0) * square(in.get("demandShare")));
    }

    private static double square(double ratio) {
        return ratio * ratio;
    }
}
