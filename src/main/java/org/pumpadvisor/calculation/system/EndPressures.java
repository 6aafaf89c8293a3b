package org.pumpadvisor.calculation.system;

import org.pumpadvisor.calculation.Hydraulics;
import org.pumpadvisor.calculation.duty.Duty;
import org.pumpadvisor.calculation.sheet.Gap;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.units.Decimals;

/** The static head of a system that runs from one pressure to another. */
final class EndPressures {
    private static final String INLET = "system.inletPressure";
    private static final String OUTLET = "system.outletPressure";
    private static final String SURFACE = "suction.surfacePressure";

    private EndPressures() {}

    /** In a closed loop a lone inlet pressure is the fill pressure, and adds nothing to the head. */
    static boolean setTheHead(Sheet sheet) {
        return sheet.has(OUTLET) || (sheet.has(INLET) && sheet.is("circuit", "open"));
    }

    static void source(Sheet sheet) {
        if (sheet.has(INLET) && sheet.has(SURFACE)) {
            sheet.derive(
                    "sourcePressureGap",
                    in -> Gap.of(
                            Gauge.of(sheet, in, SURFACE) + in.get("atmosphericPressure"),
                            Gauge.of(sheet, in, INLET) + in.get("atmosphericPressure")));
        }
        if (sheet.has(OUTLET) && sheet.has(SURFACE)) {
            sheet.assume(INLET + "/surface", in -> Gauge.typed(Gauge.of(sheet, in, SURFACE)));
        } else if (sheet.has(OUTLET) && !sheet.has("suction.gauge")) {
            // A gauge at the pump already includes the suction's height and losses, so with one the source is asked
            // for.
            sheet.assume(INLET);
        }
    }

    /** A source that lies below the pump is not at the delivery's level. */
    static void heightFromTheLift(Sheet sheet) {
        if (Duty.hasLift(sheet)) {
            sheet.assume("system.staticHead/lift", in -> {
                double lift = Duty.lift(sheet, in);
                return Decimals.significant(lift, Decimals.AS_TYPED) + " m";
            });
        }
    }

    /** The delivery's pressure is never assumed, since too low a guess would buy too small a pump. */
    static void staticHead(Sheet sheet) {
        Gauge.derive(sheet, "sourcePressure", INLET);
        Gauge.derive(sheet, "deliveryPressure", OUTLET);
        Duty.asHead(sheet, "staticHeight", "system.staticHead");
        sheet.derive(
                "staticHead/pressures",
                in -> in.get("staticHeight")
                        + Hydraulics.head(in.get("deliveryPressure") - in.get("sourcePressure"), in.get("density")));
        if (!sheet.has("duty.head") && !sheet.has(Pipework.SYSTEM)) {
            sheet.assume("system.equipmentLoss");
        }
    }
}
