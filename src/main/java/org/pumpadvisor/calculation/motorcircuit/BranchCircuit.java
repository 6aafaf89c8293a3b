package org.pumpadvisor.calculation.motorcircuit;

import java.util.Optional;
import org.pumpadvisor.calculation.duty.PumpKind;
import org.pumpadvisor.calculation.duty.Setting;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.units.Decimals;
import org.pumpadvisor.units.Unit;

/** The limits on one motor's conductors, overload and inverse-time breaker. */
final class BranchCircuit {
    private static final String NAMEPLATE = "design.fullLoadCurrent";
    private static final String BREAKER = "design.breaker";
    private static final String FACTOR = "design.serviceFactor";

    private BranchCircuit() {}

    static void work(Sheet sheet) {
        if (PumpKind.isFirePump(sheet)) {
            if (sheet.has(BREAKER) && !PumpKind.hasEngine(sheet)) {
                leastCurrent(sheet);
            }
            return;
        }
        if (!sheet.has(BREAKER) && !sheet.has(NAMEPLATE) && !sheet.has(FACTOR)) {
            return;
        }
        boolean nec = Setting.isSixtyHertz(sheet) && sheet.value("supply.voltage") <= sheet.value("lowVoltageTo");
        // The motor that we advise is not the one that these figures were drawn for.
        if (nec && sheet.has("design.motor")) {
            currents(sheet);
            conductorsAndOverload(sheet);
        }
        if (sheet.has(BREAKER)) {
            breaker(sheet, nec);
        }
    }

    private static void currents(Sheet sheet) {
        sheet.derive("circuitCurrent/table", in -> in.get("fullLoadCurrent"));
        sheet.derive("circuitCurrent/nameplate", in -> in.get(NAMEPLATE));
        sheet.derive("circuitCurrent/between", BranchCircuit::betweenRatings);
        // Small motors and drives' inputs really do lie far from the table.
        if (sheet.has(NAMEPLATE)
                && !Setting.hasDrive(sheet)
                && sheet.value("design.motor") >= sheet.value("fractionalMotorBelow")) {
            sheet.lookUp("nameplateAgainstTable", in -> {
                double tabled = sheet.has("fullLoadCurrent") ? in.get("fullLoadCurrent") : betweenRatings(in);
                double share = in.get(NAMEPLATE) / tabled;
                boolean apart = share > in.get("mostNameplateShare") || share < in.get("leastNameplateShare");
                return named(apart ? "apart" : "near");
            });
        }
    }

    /** Below the table's first rating that rating's current holds, which errs high. */
    private static double betweenRatings(Reading in) {
        String column = Setting.supply(in, "motor_v") + "v_a";
        double phases = in.get("supply.phases");
        double horsepower = Unit.HORSEPOWER.fromBase(in.get("motorRating"));
        Table table = in.table("nec-currents");
        if (!table.columns().contains(column)) {
            return Double.NaN;
        }
        var rows = table.rows().stream()
                .filter(row -> row.number("phases") == phases)
                .toList();
        return rows.isEmpty()
                ? Double.NaN
                : new Table(table.name(), table.title(), table.authority(), table.columns(), rows)
                        .interpolate("rating_hp", column, horsepower);
    }

    private static void conductorsAndOverload(Sheet sheet) {
        sheet.derive(
                "conductorAmpacity",
                in -> in.get("conductorShare") * Math.max(in.get("circuitCurrent"), in.getOr(NAMEPLATE, 0)));
        if (!sheet.has("conductorAmpacity")) {
            return;
        }
        sheet.lookUp("conductorSize", in -> {
            double needed = in.get("conductorAmpacity");
            return in.table("copper-conductors")
                    .first(row -> row.number("ampacity_a") >= needed)
                    .flatMap(row -> named(row.text("size")));
        });
        if (sheet.has(NAMEPLATE)) {
            sheet.assume(FACTOR);
        }
        sheet.derive(
                "overloadShare",
                in -> in.get(
                        in.get(FACTOR) >= in.get("ampleServiceFactor") ? "ampleOverloadShare" : "plainOverloadShare"));
        sheet.derive("largestOverload", in -> in.get("overloadShare") * in.get(NAMEPLATE));
    }

    private static void breaker(Sheet sheet, boolean nec) {
        boolean drive = Setting.hasDrive(sheet);
        boolean byTheCode = nec && !drive;
        leastCurrent(sheet);
        if (byTheCode && sheet.has("circuitCurrent")) {
            sheet.derive(
                    "smallestBreaker/continuous",
                    in -> in.get(sheet.has(NAMEPLATE) ? NAMEPLATE : "circuitCurrent") * in.get("leastBreakerShare"));
            largest(sheet);
        }
        sheet.derive("smallestBreaker/running", in -> in.get("leastRunningCurrent"));
        if (!drive && !sheet.has("supply.voltage")) {
            sheet.lookUp("breakerWaitsFor", in -> named("supply.voltage"));
        } else if (byTheCode && !sheet.has("largestBreaker")) {
            sheet.lookUp("breakerWaitsFor", in -> named(sheet.has("design.motor") ? NAMEPLATE : "design.motor"));
        } else {
            sheet.lookUp("breakerJudgedBy", in -> {
                in.uses(BREAKER, "drive.variableSpeed", "supply.frequency");
                in.textOr("design.starter", "");
                return named(drive ? "drive" : nec ? "nec" : "local-code");
            });
        }
    }

    private static void leastCurrent(Sheet sheet) {
        sheet.derive("leastRunningCurrent/nameplate", in -> in.get(NAMEPLATE));
        if (sheet.has("design.motor")) {
            String tabled = sheet.has("circuitCurrent") ? "circuitCurrent" : "fullLoadCurrent";
            sheet.derive("leastRunningCurrent/table", in -> in.get(tabled) * in.get("efficientMotorShare"));
        }
    }

    private static void largest(Sheet sheet) {
        sheet.derive("largestBreaker", in -> {
            boolean lighting =
                    in.get("supply.phases") == 1 && in.get("supply.voltage") <= in.get("generalCircuitVoltageTo");
            double floor = lighting ? in.get("generalCircuitBreaker") : 0;
            return Math.max(floor, nextStandard(in, in.get("circuitCurrent") * in.get("breakerShare")));
        });
        sheet.derive("largestBreakerToStart", in -> {
            double current = in.get("circuitCurrent");
            double share =
                    in.get(current > in.get("largeMotorCurrentAbove") ? "largeHardStartShare" : "hardStartShare");
            return Math.max(in.get("largestBreaker"), current * share);
        });
    }

    /** Past the table's end there is no size to round up to. */
    private static double nextStandard(Reading in, double amperes) {
        return in.table("breaker-sizes")
                .first(row -> row.number("rating_a") >= Decimals.settled(amperes))
                .map(row -> row.number("rating_a"))
                .orElse(amperes);
    }

    private static Optional<Sheet.Named> named(String text) {
        return Optional.of(new Sheet.Named(text));
    }
}
