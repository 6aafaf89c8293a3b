package org.pumpadvisor.calculation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.units.Unit;

/** What the set costs to run, and what throttling, a trim or a drive would each make of that. */
final class Energy {
    private Energy() {}

    /** A share of design flow, for a share of the running time. */
    private record Step(double flow, double time) {}

    static void work(Worksheet sheet) {
        boolean asked = Stream.of(
                        "duty.hoursPerYear", "duty.loadProfile", "energy.price", "design.motorEfficiency", "pump.curve")
                .anyMatch(sheet::has);
        if (!asked) {
            return;
        }
        sheet.copy("motorEfficiency", "design.motorEfficiency");
        sheet.derive("motorEfficiency/table", Energy::tabledMotorEfficiency);
        boolean drive = sheet.is("drive.variableSpeed", "true");
        sheet.derive(
                "wireToWaterEfficiency",
                in -> (sheet.has("operatingEfficiency")
                                ? in.get("operatingEfficiency")
                                : in.get("hydraulicPower") / in.get("shaftPower"))
                        * in.get("motorEfficiency")
                        * (drive ? in.get("driveEfficiency") : 1));
        if (sheet.has("pump.curve")) {
            fromTheCurve(sheet);
        }
        if (!sheet.has("throttledPower")) {
            fromTheDuty(sheet);
        }
        sheet.derive("trimSaving", in -> 1 - in.get("trimmedPower") / in.get("throttledPower"));
        sheet.derive(
                "variableSpeedSaving",
                in -> 1
                        - in.get("variableSpeedPower")
                                / Math.min(
                                        in.get("throttledPower"), in.getOr("trimmedPower", Double.POSITIVE_INFINITY)));
        for (String way : List.of("throttled", "trimmed", "variableSpeed")) {
            sheet.derive(way + "Energy", in -> in.get(way + "Power") * in.get("duty.hoursPerYear"));
            sheet.derive(way + "Cost", in -> in.get(way + "Energy") * in.get("energy.price"));
        }
        sheet.derive(
                "annualEnergy",
                in -> in.get(drive && sheet.has("variableSpeedEnergy") ? "variableSpeedEnergy" : "throttledEnergy"));
        sheet.derive("annualCost", in -> in.get("annualEnergy") * in.get("energy.price"));
    }

    private static void fromTheCurve(Worksheet sheet) {
        OperatingPoint.derive(
                sheet,
                "throttledPower/curve",
                (in, set, system) -> mean(sheet, in, flow -> set.power(flow, in.get("density"))));
        if (!sheet.has("throttledPower")) {
            return;
        }
        if (sheet.value("trimForDuty") >= sheet.value("leastTrim")) {
            OperatingPoint.derive(sheet, "trimmedPower", (in, set, system) -> {
                PumpSet trimmed = WhatIf.changed(set, in.get("dutyRatio"), true);
                return mean(sheet, in, flow -> trimmed.power(flow, in.get("density")));
            });
        }
        OperatingPoint.derive(
                sheet,
                "variableSpeedPower/curve",
                (in, set, system) -> mean(sheet, in, flow -> {
                    double ratio = set.ratioThrough(flow, system.applyAsDouble(flow));
                    return Math.pow(ratio, 3) * set.power(flow / ratio, in.get("density")) / in.get("driveEfficiency");
                }));
    }

    private static void fromTheDuty(Worksheet sheet) {
        sheet.derive(
                sheet.has("duty.loadProfile") ? "throttledPower/typical" : "throttledPower/duty",
                in -> mean(sheet, in, flow -> {
                    double idle = in.get("typicalShutOffPower");
                    return setPower(in) * (idle + (1 - idle) * flow / in.get("totalFlow"));
                }));
        if (sheet.has("duty.loadProfile")) {
            sheet.derive("variableSpeedPower/typical", in -> {
                DoubleUnaryOperator system = SystemCurve.of(sheet, in);
                return mean(
                        sheet,
                        in,
                        flow -> setPower(in)
                                * flow
                                / in.get("totalFlow")
                                * system.applyAsDouble(flow)
                                / in.get("totalHead")
                                / in.get("driveEfficiency"));
            });
        } else if (sheet.is("drive.variableSpeed", "true")) {
            sheet.derive("variableSpeedPower/duty", in -> in.get("throttledPower") / in.get("driveEfficiency"));
        }
    }

    private static double setPower(Reading in) {
        return in.get("shaftPower") * in.get("arrangement.duty");
    }

    /** Electrical power averaged over the load profile, from shaft power at a flow. */
    private static double mean(Worksheet sheet, Reading in, DoubleUnaryOperator shaftPower) {
        List<Step> steps = List.of(new Step(1, 1));
        if (sheet.has("duty.loadProfile")) {
            in.uses("duty.loadProfile");
            steps = sheet.given().rows("duty.loadProfile").stream()
                    .map(row -> new Step(
                            row.number("flow", Unit.ONE).orElseThrow(),
                            row.number("time", Unit.ONE).orElseThrow()))
                    .toList();
        }
        double design = in.get("totalFlow");
        return steps.stream()
                        .mapToDouble(step -> step.time() * shaftPower.applyAsDouble(step.flow() * design))
                        .sum()
                / in.get("motorEfficiency");
    }

    private static double tabledMotorEfficiency(Reading in) {
        double rating = in.get("motorRating");
        double poles = in.getOr("poles", 4);
        String column = "IE3_" + (int) Math.min(poles, 6) + "_pct";
        List<Table.Row> rows = in.table("motor-efficiencies").rows();
        return rows.stream()
                        .filter(row -> row.number("from_kw") <= rating * (1 + in.get("sameRatingWithin")))
                        .reduce((lower, higher) -> higher)
                        .orElse(rows.get(0))
                        .number(column)
                / 100;
    }
}
