package org.pumpadvisor.selection;

import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.calculation.PumpModel;
import org.pumpadvisor.intake.Curves;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.model.PumpCurve;
import org.pumpadvisor.model.Text;
import org.pumpadvisor.report.Wording;
import org.pumpadvisor.units.Display;
import org.pumpadvisor.units.Measure;

/**
 * How one catalog curve can be brought to a duty, which is geometry and needs no rules.
 *
 * @param ratio of diameter or speed; 1 to use the curve as published
 * @param obstacle why it cannot be, or null
 * @param miss how far from possible it is, as a share
 */
record Fit(Curves.Entry entry, double ratio, @Nullable Text obstacle, double miss) {

    /**
     * One pump's duty on water, and what may be changed to meet it.
     *
     * @param speeds which speeds a fixed-speed curve may have
     */
    record Target(
            double flow,
            double head,
            boolean variableSpeed,
            DoublePredicate speeds,
            Display display,
            KnowledgeBase knowledge) {
        double limit(String name) {
            return knowledge.limit(name).value();
        }
    }

    static Fit of(Curves.Entry entry, double fullDiameter, Target target) {
        PumpCurve curve = entry.curve();
        if (curve == null) {
            return new Fit(entry, 1, Text.of(Wording.capitalized(entry.problem()) + "."), Double.MAX_VALUE);
        }
        Display display = target.display();
        if (!target.variableSpeed() && curve.speed() > 0 && !target.speeds().test(curve.speed())) {
            return new Fit(
                    entry,
                    1,
                    Text.later(() -> "It runs at " + display.show(curve.speed(), Measure.SPEED)
                            + ", which does not suit the case's speed or supply."),
                    Double.MAX_VALUE / 2);
        }
        PumpModel pump =
                new PumpModel(new PumpCurve(curve.head(), List.of(), List.of(), List.of(), curve.speed(), List.of()));
        double ratio = pump.ratioThrough(target.flow(), target.head());
        double headThere = pump.head().at(target.flow());
        double tolerance = target.limit("dutyTolerance");
        if (Double.isNaN(ratio)) {
            double flowMiss =
                    Math.max(target.flow() / pump.head().last(), pump.head().first() / target.flow()) - 1;
            return new Fit(
                    entry,
                    1,
                    Text.later(() -> "The duty lies off its curve, which runs from "
                            + point(pump, pump.head().first(), display) + " to "
                            + point(pump, pump.head().last(), display) + "."),
                    1 + Math.max(flowMiss, Math.abs(Math.log(pump.topHead() / target.head()))));
        }
        if (Math.abs(ratio - 1) <= tolerance / 2 && !Double.isNaN(headThere)) {
            return new Fit(entry, 1, null, 0);
        }
        if (ratio > 1) {
            return new Fit(
                    entry,
                    ratio,
                    Text.later(() -> "Too small: "
                            + (Double.isNaN(headThere)
                                    ? "its curve ends at "
                                            + point(pump, pump.head().last(), display)
                                    : "it gives " + point(pump, target.flow(), display))
                            + ", and " + display.show(target.head(), Measure.LENGTH) + " is needed"
                            + (Double.isNaN(headThere) ? " at " + display.show(target.flow(), Measure.FLOW) : "")
                            + "."),
                    ratio - 1);
        }
        return reduced(entry, ratio, fullDiameter, target);
    }

    private static Fit reduced(Curves.Entry entry, double ratio, double fullDiameter, Target target) {

        boolean trim = !target.variableSpeed();
        double share = trim && entry.impeller() != null ? ratio * entry.millimetres() / fullDiameter : ratio;
        double least = target.limit(trim ? "leastTrim" : "leastSpeedRatio");
        if (share >= least) {
            return new Fit(entry, ratio, null, 0);
        }
        Display display = target.display();
        return new Fit(
                entry,
                ratio,
                Text.later(() -> "Too large: it would have to be " + (trim ? "trimmed" : "slowed") + " to "
                        + display.show(share, Measure.FRACTION) + " of full " + (trim ? "diameter" : "speed")
                        + ", and the limit is " + display.show(least, Measure.FRACTION) + "."),
                least - share);
    }

    private static String point(PumpModel pump, double flow, Display display) {
        return display.show(pump.head().at(flow), Measure.LENGTH) + " at " + display.show(flow, Measure.FLOW);
    }
}
