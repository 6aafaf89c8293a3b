package org.pumpadvisor.calculation;

/** Hydraulic and shaft power of one pump. */
public final class PumpPower {

    private PumpPower() {}

    /** The least best-point efficiency that Regulation (EU) 547/2012 allows, with its constant for type and speed. */
    public static double regulatedEfficiency(double specificSpeed, double flow, double constant) {
        double x = Math.log(specificSpeed);
        double y = Math.log(flow);
        return (88.59 * x + 13.46 * y - 11.48 * x * x - 0.85 * y * y - 0.38 * x * y - constant) / 100;
    }

    static void work(Worksheet sheet) {
        if (!sheet.has("headPerPump") && sheet.has("duty.head") && !sheet.has("density")) {
            sheet.derive(
                    "hydraulicPower/pressure",
                    in -> in.get("duty.head") * Hydraulics.perSecond(in.get("duty.flow")) / in.get("arrangement.duty"));
        }
        sheet.derive(
                "hydraulicPower",
                in -> Hydraulics.power(in.get("flowPerPump"), in.get("headPerPump"), in.get("density")));

        sheet.copy("shaftPower", "pump.shaftPower");
        sheet.copy("efficiency", "pump.efficiency");
        sheet.copy("endOfCurvePower", "pump.endOfCurvePower");
        sheet.pumps().ifPresent(set -> fromCurve(sheet, set.main()));
        if (!sheet.has("shaftPower")) {
            estimateEfficiency(sheet);
            sheet.derive("shaftPower", PumpPower::fromEfficiency);
            if (sheet.lacking("shaftPower").isEmpty()) {
                sheet.waitFor("shaftPower", "pump.efficiency");
            }
        }
        SpecificSpeed.powerCoefficient(sheet);
    }

    private static void fromCurve(Worksheet sheet, PumpModel pump) {
        if (!sheet.has("efficiency")) {
            sheet.derive("shaftPower/operating", in -> in.get("operatingPumpPower"));
            sheet.derive("shaftPower/curve", in -> pump.power(in.get("flowPerPump"), in.get("density")));
        }
        sheet.derive("endOfCurvePower/curve", in -> {
            in.uses("pump.curve");
            return pump.mostPowerFrom(in.getOr(Running.pumpFlow(sheet), 0), in.get("density"));
        });
        if (sheet.lacking("endOfCurvePower").isEmpty()) {
            sheet.waitFor("endOfCurvePower", "pump.endOfCurvePower");
        }
    }

    static double fromEfficiency(Reading in) {
        return in.get("hydraulicPower") / (in.get("efficiency") * in.getOr("viscousEfficiencyFactor", 1));
    }

    private static void estimateEfficiency(Worksheet sheet) {
        if (!Construction.isCentrifugal(sheet)) {
            sheet.derive("efficiency/displacement", in -> in.get("displacementEfficiency"));
            return;
        }
        boolean staged = sheet.is("construction", "multistage") || sheet.is("construction", "submersible");
        boolean stagesOpen = staged && !sheet.given().has("pump.stages") && sheet.value("fewestStages") > 1;
        sheet.derive("efficiency/estimated", in -> {
            double specificSpeed = Math.min(
                    Math.max(
                            in.get(staged ? "stagedSpecificSpeed" : "specificSpeed"),
                            in.get(stagesOpen ? "typicalStageSpecificSpeed" : "estimateLowestSpecificSpeed")),
                    in.get("estimateHighestSpecificSpeed"));
            double flow = Math.min(in.get("flowPerPump"), in.get("estimateHighestFlow"));
            double constant = Construction.row(in)
                    .number(in.get("speed") < in.get("estimateFastFrom") ? "constant_slow" : "constant_fast");
            return Math.max(regulatedEfficiency(specificSpeed, flow, constant), in.get("lowestEstimatedEfficiency"));
        });
    }
}
