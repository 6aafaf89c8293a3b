package org.pumpadvisor.calculation.duty;

import org.pumpadvisor.calculation.Hydraulics;
import org.pumpadvisor.calculation.liquid.LiquidProperties;
import org.pumpadvisor.calculation.liquid.SpecificHeat;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.units.Dimension;
import org.pumpadvisor.units.Quantity;
import org.pumpadvisor.units.Unit;

/** The set's flow and head, and one pump's share of each. */
public final class Duty {
    private Duty() {}

    static void work(Sheet sheet) {
        if (sheet.has("duty.load") || (sheet.has("duty.temperatureDifference") && !sheet.has("duty.flow"))) {
            SpecificHeat.work(sheet);
            sheet.derive(
                    "loadFlow",
                    in -> in.get("duty.load")
                            / (in.get("density")
                                    * in.get("specificHeat")
                                    * in.get("duty.temperatureDifference")
                                    * Hydraulics.perSecond(1)));
        }
        String stated = statedFlow(sheet);
        if (stated.equals("volumeFlow")) {
            sheet.derive(stated, in -> 1000 * in.get("duty.flow") / in.get("density"));
        }
        if (stated.equals("duty.flow")) {
            sheet.copy("totalFlow", stated);
        } else {
            sheet.derive("totalFlow/worked-out", in -> in.get(stated));
        }
        asHead(sheet, "totalHead", "duty.head");
    }

    static void share(Sheet sheet) {
        if (sheet.value("leastPumpFlow") > 0) {
            sheet.derive(
                    "flowPerPump/unequal",
                    in -> in.get("totalFlow") * in.get("operatingPumpFlow") / in.get("operatingFlow"));
            sheet.derive(
                    "headPerPump/unequal",
                    in -> in.get("totalHead") * in.get("operatingPumpHead") / in.get("operatingHead"));
        }
        sheet.derive("flowPerPump" + (inParallel(sheet) > 1 ? "/shared" : "/whole"), in -> {
            in.uses("arrangement.duty");
            return in.get("totalFlow") / (inParallel(sheet) > 1 ? shared(in) : 1);
        });
        sheet.derive(
                "headPerPump" + (inSeries(sheet) > 1 ? "/shared" : "/whole"),
                in -> in.get("totalHead") / (inSeries(sheet) > 1 ? shared(in) : 1));
    }

    public static double inParallel(Sheet sheet) {
        return sheet.is("arrangement.layout", "parallel") ? sheet.value("arrangement.duty") : 1;
    }

    public static double inSeries(Sheet sheet) {
        return sheet.is("arrangement.layout", "series") ? sheet.value("arrangement.duty") : 1;
    }

    /** A field that may be typed as a height or as a pressure, as a height of the pumped liquid. */
    public static void asHead(Sheet sheet, String fact, String field) {
        Unit unit = sheet.given().quantity(field).map(Quantity::unit).orElse(Unit.METRE);
        if (unit.dimension() == Dimension.LENGTH) {
            sheet.copy(fact, field);
        } else if (isWaterColumn(unit) && LiquidProperties.isWaterOrGlycol(sheet)) {
            sheet.derive(fact + "/water-column", in -> Hydraulics.head(in.get(field), Hydraulics.WATER_DENSITY));
        } else {
            sheet.derive(fact + "/pressure", in -> Hydraulics.head(in.get(field), in.get("density")));
        }
    }

    private static boolean isWaterColumn(Unit unit) {
        return unit == Unit.METRE_OF_WATER || unit == Unit.FOOT_OF_WATER;
    }

    private static double shared(Reading in) {
        in.uses("arrangement.layout");
        return in.get("arrangement.duty");
    }

    /** The name of the field or fact that holds the flow asked for, by volume. A curve's operating point is not it. */
    public static String statedFlow(Sheet sheet) {
        return sheet.given()
                .quantity("duty.flow")
                .map(typed -> typed.dimension() == Dimension.MASS_FLOW ? "volumeFlow" : "duty.flow")
                .orElse(sheet.has("duty.load") || sheet.has("duty.temperatureDifference") ? "loadFlow" : "duty.flow");
    }

    /** Whether a flow is asked for, even if its volume is not yet known. */
    public static boolean statesFlow(Sheet sheet) {
        return sheet.has("duty.flow") || sheet.has("duty.load");
    }

    public static boolean hasLift(Sheet sheet) {
        return sheet.value("suction.lift") > 0 || sheet.value("suction.level") < 0;
    }

    /** How far the liquid lies below the pump, whichever field gives it. */
    public static double lift(Sheet sheet, Reading in) {
        return sheet.has("suction.lift") ? in.get("suction.lift") : -in.get("suction.level");
    }
}
