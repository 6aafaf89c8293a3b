package org.pumpadvisor.calculation.fire;

import org.pumpadvisor.calculation.Hydraulics;
import org.pumpadvisor.calculation.duty.Duty;
import org.pumpadvisor.calculation.operation.Running;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.calculation.system.Gauge;
import org.pumpadvisor.calculation.system.Pipework;
import org.pumpadvisor.units.Unit;

/** What feeds a fire pump at overload flow. */
final class FireSuction {
    private static final String SURFACE = "suction.surfacePressure";

    /** A DN is its size in inches times this, and a bore may be as little. */
    private static final double MILLIMETRES_TO_THE_NOMINAL_INCH = 25;

    private FireSuction() {}

    static void work(Sheet sheet) {
        boolean open = !sheet.has(SURFACE) || Gauge.of(sheet, new Reading(sheet), SURFACE) <= 0;
        if (open && Duty.hasLift(sheet)) {
            sheet.derive("fireLift", in -> Duty.lift(sheet, in));
            return;
        }
        if (sheet.is("design.construction", "vertical-turbine")) {
            return;
        }
        if (sheet.has("suction.gauge")) {
            sheet.derive("overloadSuction/gauge", in -> Gauge.of(sheet, in, "suction.gauge"));
        } else if (sheet.has("suctionLevel") || !open) {
            sheet.derive("overloadSuction/planned", in -> {
                double ratio = FireRating.overloadFlow(in) / in.get(Running.pumpFlow(sheet));
                return Gauge.of(sheet, in, SURFACE)
                        + Hydraulics.pressure(
                                in.get("suctionLevel") - in.get("suctionLosses") * ratio * ratio, in.get("density"));
            });
        }
        if (sheet.has("overloadSuction")) {
            boolean tank = open && sheet.value("suction.level") >= 0;
            sheet.derive("leastOverloadSuction", in -> in.get(tank ? "leastTankSuction" : "leastFireSuction"));
        }
        if (sheet.has(Pipework.SUCTION)) {
            sheet.derive("narrowestSuction", in -> {
                in.uses(Pipework.SUCTION);
                return sheet.given().rows(Pipework.SUCTION).stream()
                        .flatMap(run -> run.quantity("size").or(() -> run.quantity("bore")).stream())
                        .mapToDouble(size -> size.unit() == Unit.INCH
                                ? FireRating.millimetres(size.value())
                                : FireRating.millimetres(size.in(Unit.MILLIMETRE) / MILLIMETRES_TO_THE_NOMINAL_INCH))
                        .min()
                        .orElse(Double.NaN);
            });
        }
    }
}
