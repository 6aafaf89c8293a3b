package org.pumpadvisor.calculation.suction;

import java.util.Set;
import java.util.stream.Stream;
import org.pumpadvisor.calculation.Hydraulics;
import org.pumpadvisor.calculation.duty.Duty;
import org.pumpadvisor.calculation.liquid.LiquidProperties;
import org.pumpadvisor.calculation.liquid.NamedLiquid;
import org.pumpadvisor.calculation.operation.Running;
import org.pumpadvisor.calculation.sheet.Gap;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.calculation.system.Gauge;
import org.pumpadvisor.calculation.system.Pipework;
import org.pumpadvisor.facts.Fact;
import org.pumpadvisor.units.Quantity;

/** NPSH available: as stated, from a gauge, or in a planned system. It comes before the speed, which it may limit. */
public final class NpshAvailable {
    private NpshAvailable() {}

    static void work(Sheet sheet) {
        boolean pulses = AccelerationHead.applies(sheet);
        String steady = pulses ? "steadyNpsh" : "npshAvailable";
        if (sheet.has("suction.npshAvailable")) {
            Duty.asHead(sheet, steady, "suction.npshAvailable");
        } else if (sheet.has("suction.gauge")) {
            fromGauge(sheet, steady);
        } else {
            planned(sheet, steady);
        }
        if (pulses) {
            AccelerationHead.takeOff(sheet);
        }
        if (Stream.of("npshAvailable", "npshAtBest", "pump.npshRequired", "pump.curve")
                .anyMatch(sheet::has)) {
            sheet.derive("leastNpshRatio", in -> in.serviceRow("npsh-margins").number("ratio"));
            sheet.derive("leastNpshMargin", in -> in.serviceRow("npsh-margins").number("margin_m"));
        }
    }

    /** The most NPSH that a pump may require, and keep its margin. */
    public static double mostRequired(Reading in, String available) {
        return Math.min(in.get(available) / in.get("leastNpshRatio"), in.get(available) - in.get("leastNpshMargin"));
    }

    /** In a planned system, at other flows than the one that was checked. */
    public static double at(Sheet sheet, Reading in, double pumpFlow, double setFlow) {
        double losses = sheet.has(Pipework.SUCTION)
                ? Pipework.of(sheet, in, Pipework.SUCTION).loss(pumpFlow, setFlow)
                : in.get("suctionLosses") * Math.pow(pumpFlow / in.get(Running.pumpFlow(sheet)), 2);
        return in.get("pressureHead") + in.get("suctionLevel") - losses;
    }

    private static void losses(Sheet sheet) {
        if (sheet.has(Pipework.SUCTION)) {
            sheet.derive("suctionLosses/pipes", in -> {
                double pumpFlow = in.get(Running.pumpFlow(sheet));
                return Pipework.of(sheet, in, Pipework.SUCTION).loss(pumpFlow, in.get(Running.setFlow(sheet)));
            });
        } else if (sheet.has("operatingPumpFlow") && sheet.has("suction.losses")) {
            Duty.asHead(sheet, "dutySuctionLosses", "suction.losses");
            sheet.derive(
                    "suctionLosses/operating",
                    in -> in.get("dutySuctionLosses")
                            * Math.pow(in.get("operatingPumpFlow") / in.get("flowPerPump"), 2));
        } else {
            Duty.asHead(sheet, "suctionLosses", "suction.losses");
        }
    }

    private static void planned(Sheet sheet, String fact) {
        if (Intake.standsInTheLiquid(sheet) && !(sheet.value("suction.level") >= 0)) {
            submerged(sheet);
        } else {
            sheet.derive("suctionLevel/lift", in -> -in.get("suction.lift"));
            sheet.copy("suctionLevel", "suction.level");
        }
        losses(sheet);
        if (sheet.given().has("system.inletPressure")) {
            sheet.assume(
                    "suction.surfacePressure/source", in -> Gauge.typed(Gauge.of(sheet, in, "system.inletPressure")));
        }
        if (sheet.serviceIs("near_boiling") && sheet.value("vaporPressure") > sheet.value("atmosphericPressure")) {
            sheet.assume("suction.surfacePressure/boiling");
        }
        if (NamedLiquid.of(sheet).filter(NamedLiquid::isLiquefied).isPresent() && sheet.is("circuit", "open")) {
            sheet.assume("suction.surfacePressure/liquefied");
        }
        // The highest pressure is given for the casing's sake, and describes no liquid surface.
        if (sheet.given().without("suction.maximumPressure").hasAnyUnder("suction") || sheet.is("circuit", "open")) {
            sheet.assume("suction.surfacePressure");
        }
        if (sheet.is("suction.surfacePressure", "saturated")) {
            sheet.derive("pressureHead/saturated", in -> {
                in.uses("suction.surfacePressure");
                return 0;
            });
        } else {
            absolute(sheet, "surfacePressure", "suction.surfacePressure");
            inAClosedVessel(sheet);
            pressureHead(sheet, "surfacePressure");
        }
        sheet.derive(
                fact + "/planned", in -> in.get("pressureHead") + in.get("suctionLevel") - in.get("suctionLosses"));
        if (!sheet.has(fact)) {
            sheet.derive("npshAtBest/no-losses", in -> in.get("pressureHead") + in.get("suctionLevel"));
            sheet.derive(
                    "npshAtBest/no-vapor",
                    in -> Hydraulics.head(in.get("surfacePressure"), in.get("density"))
                            + in.get("suctionLevel")
                            - in.getOr("suctionLosses", 0));
        }
    }

    /** The lift is made on the discharge side, and what feeds the impeller is the depth of liquid over it. */
    private static void submerged(Sheet sheet) {
        if (Intake.lift(sheet) > 0) {
            sheet.derive("pumpingLevel", in -> Duty.lift(sheet, in));
        }
        sheet.derive("suctionLevel/submerged", in -> in.get("suction.submergence"));
        if (!sheet.has("suction.losses") && !sheet.has(Pipework.SUCTION)) {
            sheet.derive("suctionLosses/no-pipe", in -> 0);
        }
    }

    /** In a deaerator or a condenser the surface is saturated, whatever the gauge and the thermometer read. */
    private static void inAClosedVessel(Sheet sheet) {
        if (sheet.serviceIs("near_boiling")
                && Gap.of(sheet.value("surfacePressure"), sheet.value("atmosphericPressure"))
                        > sheet.value("ventedWithin")) {
            sheet.assume("suction.subcooled");
            if (sheet.is("suction.subcooled", "false")) {
                sheet.derive("pressureHead/closed-vessel", in -> {
                    in.uses("service", "surfacePressure", "suction.subcooled");
                    return 0;
                });
            }
        }
    }

    private static void fromGauge(Sheet sheet, String fact) {
        sheet.assume("suction.gaugeHeight");
        sheet.assume("suction.velocity");
        absolute(sheet, "inletPressure", "suction.gauge");
        pressureHead(sheet, "inletPressure");
        sheet.derive(
                fact + "/gauge",
                in -> in.get("pressureHead")
                        + in.get("suction.gaugeHeight")
                        + Hydraulics.velocityHead(in.get("suction.velocity")));
    }

    private static void pressureHead(Sheet sheet, String pressure) {
        boolean densityIsAGuess = sheet.has("vaporPressure")
                && LiquidProperties.temperatureIsAGuess(sheet)
                && sheet.find("density") instanceof Fact density
                && Set.of("water", "glycol").contains(density.method());
        if (densityIsAGuess || LiquidProperties.boilsAtOurTemperature(sheet)) {
            sheet.waitFor("pressureHead", "liquid.temperature");
            return;
        }
        sheet.derive(
                "pressureHead", in -> Hydraulics.head(in.get(pressure) - in.get("vaporPressure"), in.get("density")));
    }

    private static void absolute(Sheet sheet, String fact, String field) {
        if (sheet.is(field, "atmospheric")) {
            sheet.derive(fact + "/atmospheric", in -> {
                in.uses(field);
                return in.get("atmosphericPressure");
            });
        } else if (sheet.given()
                .quantity(field)
                .filter(typed -> typed.datum() == Quantity.Datum.ABSOLUTE)
                .isPresent()) {
            sheet.copy(fact, field);
        } else {
            sheet.derive(fact + "/gauge", in -> in.get(field) + in.get("atmosphericPressure"));
        }
    }
}
