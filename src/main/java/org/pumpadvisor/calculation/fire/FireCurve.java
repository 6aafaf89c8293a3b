package org.pumpadvisor.calculation.fire;

import org.pumpadvisor.calculation.Hydraulics;
import org.pumpadvisor.calculation.PumpModel;
import org.pumpadvisor.calculation.duty.Duty;
import org.pumpadvisor.calculation.operation.Pumps;
import org.pumpadvisor.calculation.sheet.Gap;
import org.pumpadvisor.calculation.sheet.Sheet;

/** The three points by which a fire pump's curve is judged: churn, the rating and overload. */
final class FireCurve {
    private FireCurve() {}

    static void work(Sheet sheet) {
        sheet.derive("ratedPressure", in -> Hydraulics.pressure(in.get("headPerPump"), in.get("density")));
        if (sheet.has("pump.shutOffHead")) {
            Duty.asHead(sheet, "shutOffHead", "pump.shutOffHead");
        }
        if (sheet.has("pump.overloadHead")) {
            Duty.asHead(sheet, "overloadHead", "pump.overloadHead");
        }
        Pumps.fullSpeed(sheet).ifPresent(set -> fromTheCurve(sheet, set.main()));
        share(sheet, "churnShare", "shutOffHead", "pump.shutOffHead");
        share(sheet, "overloadHeadShare", "overloadHead", "pump.overloadHead");
        sheet.derive("mostChurn", in -> in.get("ratedPressure") * in.get("mostChurnShare"));
        sheet.derive("leastOverloadPressure", in -> in.get("ratedPressure") * in.get("leastOverloadShare"));
    }

    private static void share(Sheet sheet, String fact, String head, String field) {
        if (sheet.has(head)) {
            sheet.derive(fact + "/stated", in -> in.get(head) / in.get("headPerPump"));
        } else if (!sheet.has(fact)) {
            sheet.waitFor(fact, field);
        }
    }

    /** Where a figure is stated as well, the worse of the two counts. */
    private static void fromTheCurve(Sheet sheet, PumpModel pump) {
        sheet.derive("churnShare/curve", in -> {
            in.uses("pump.curve");
            double top = Math.max(pump.topHead(), in.getOr("shutOffHead", 0)) / in.get("headPerPump");
            // A curve that stops short of zero flow can already be too steep.
            return pump.head().first() == 0 || sheet.has("shutOffHead") || top > in.get("mostChurnShare")
                    ? top
                    : Double.NaN;
        });
        sheet.derive("overloadHeadShare/curve", in -> {
            in.uses("pump.curve");
            double flow = FireRating.overloadFlow(in);
            double last = pump.head().last();
            double head =
                    pump.head().at(Gap.of(flow, last) <= in.get("fireRatingWithin") ? Math.min(flow, last) : flow);
            double atEnd = pump.head().at(last);
            if (flow > last && atEnd < in.get("headPerPump") * in.get("leastOverloadShare")) {
                head = atEnd;
            }
            return Math.min(head, in.getOr("overloadHead", head)) / in.get("headPerPump");
        });
        sheet.derive("ratedHeadShortfall", in -> {
            in.uses("pump.curve");
            double flow = Math.min(
                    Math.max(in.get("flowPerPump"), pump.head().first()),
                    pump.head().last());
            return 1 - pump.head().at(flow) / in.get("headPerPump");
        });
    }
}
