package org.pumpadvisor.calculation.motor;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpadvisor.calculation.duty.PumpKind;
import org.pumpadvisor.calculation.duty.Setting;
import org.pumpadvisor.calculation.sheet.Gap;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.units.Decimals;
import org.pumpadvisor.units.Unit;

/** The motor that the starter serves, with its current and frame. */
final class MotorData {

    private MotorData() {}

    static void work(Sheet sheet) {
        if (sheet.value("supply.phases") == 3) {
            sheet.derive("oddThreePhaseVoltage", in -> {
                double volts = in.get("supply.voltage");
                boolean odd = Setting.supply(in, "phases").equals("1")
                        || volts < in.table("supplies").rows().get(0).number("from_v");
                return odd ? volts : Double.NaN;
            });
        }
        if (PumpKind.hasEngine(sheet)) {
            return;
        }
        sheet.copy("motorRating", "design.motor");
        sheet.lookUp(
                "motorRating/advised",
                in -> Optional.of(new Sheet.Named(in.get("standardRating"), in.text("standardRating"))));
        sheet.derive("motorRating/made-to-order", in -> in.get("motorPowerToCover"));
        if (!sheet.has("motorRating")) {
            sheet.waitFor("motorRating", "design.motor");
            return;
        }
        sheet.derive("poles", in -> {
            String column = Setting.speedColumn(sheet, in);
            double speed = in.get("speed");
            double within = in.get("ratedSpeedWithin");
            boolean geared = Set.of("gearbox", "v-belt").contains(sheet.text("drive.coupling"));
            return number(
                    in.table("motor-speeds").first(row -> !geared && Gap.of(speed, row.number(column)) <= within),
                    "poles");
        });
        if (sheet.value("supply.phases") == 3) {
            sheet.derive(
                    "largestMotorOnSupply/lighting",
                    in -> in.get("supply.voltage") < in.get("lightingVoltageBelow")
                            ? in.get("mostLightingVoltageMotor")
                            : Double.NaN);
            sheet.derive(
                    "largestMotorOnSupply",
                    in -> Math.sqrt(in.get("supply.phases"))
                            * in.get("supply.voltage")
                            * in.get("mostMotorCurrent")
                            * in.get("largeMotorYield")
                            / 1000);
        }
        if (Setting.isSixtyHertz(sheet)) {
            sheet.derive("fullLoadCurrent/nec", MotorData::necCurrent);
        } else if (sheet.value("supply.phases") != 1) {
            iec(sheet);
        }
    }

    private static double necCurrent(Reading in) {
        String column = Setting.supply(in, "motor_v") + "v_a";
        double phases = in.get("supply.phases");
        double horsepower = Unit.HORSEPOWER.fromBase(in.get("motorRating"));
        in.uses("supply.frequency");
        Table currents = in.table("nec-currents");
        return currents.columns().contains(column)
                ? number(
                        currents.first(row ->
                                row.number("phases") == phases && isSame(in, horsepower, row.number("rating_hp"))),
                        column)
                : Double.NaN;
    }

    private static void iec(Sheet sheet) {
        sheet.derive("fullLoadCurrent/iec", in -> {
            double volts = in.get("supply.voltage");
            in.uses("supply.frequency");
            boolean nearFourHundred = Setting.supply(in, "iec_current").equals("yes");
            return nearFourHundred
                    ? number(iecMotor(in, "iec-motors").findFirst(), "current_400v_a") * 400 / volts
                    : Double.NaN;
        });
        String poles = sheet.has("poles") ? Decimals.significant(sheet.value("poles"), 2) : "";
        if (!sheet.knowledge().table("iec-motors").columns().contains("frame_" + poles)
                || sheet.is("construction", "submersible")) {
            return;
        }
        sheet.lookUp("motorFrame", in -> {
            in.uses("poles");
            return iecMotor(in, "iec-motors").findFirst().map(row -> new Sheet.Named(row.text("frame_" + poles)));
        });
        sheet.lookUp(
                "courseMotor",
                in -> iecMotor(in, "course-motors")
                        .filter(row -> row.number("poles") == in.get("poles"))
                        .findFirst()
                        .map(row -> new Sheet.Named(row.text("frame") + " at " + row.text("speed_rpm") + " rpm")));
    }

    private static Stream<Table.Row> iecMotor(Reading in, String table) {
        double rating = in.get("motorRating");
        return in.table(table).rows().stream().filter(row -> isSame(in, rating, row.number("rating_kw")));
    }

    private static boolean isSame(Reading in, double rating, double tabled) {
        return Gap.of(rating, tabled) <= in.get("sameRatingWithin");
    }

    private static double number(Optional<Table.Row> row, String column) {
        return row.map(found -> found.number(column)).orElse(Double.NaN);
    }
}
