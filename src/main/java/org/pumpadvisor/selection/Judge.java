package org.pumpadvisor.selection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.engine.Advisor;
import org.pumpadvisor.intake.Curves;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Check;
import org.pumpadvisor.model.PumpCurve;
import org.pumpadvisor.model.Recommendation;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.model.Text;
import org.pumpadvisor.model.Value;
import org.pumpadvisor.model.WorkedFact;
import org.pumpadvisor.units.Decimals;
import org.pumpadvisor.units.Display;
import org.pumpadvisor.units.Measure;
import org.pumpadvisor.units.Quantity;
import org.pumpadvisor.units.Unit;

/**
 * Puts a fitted curve through the rules, and makes it a candidate or a reject.
 *
 * @param baseline the advice on the duty with no pump named
 * @param fullDiameters each model's largest impeller, in mm
 */
record Judge(Advisor advisor, Case duty, Advice baseline, Map<String, Double> fullDiameters, Fit.Target target) {
    private Case proposed(Fit fit) {
        Curves.Entry entry = fit.entry();
        PumpCurve curve = Objects.requireNonNull(entry.curve());
        Case proposed = duty.with(
                "pump.curve",
                new Value.Curve(
                        target.variableSpeed() ? curve.atSpeedRatio(fit.ratio()) : curve.trimmedTo(fit.ratio())));
        if (entry.impeller() != null) {
            proposed = proposed.with("pump.impellerDiameter", amount(diameter(fit), Unit.MILLIMETRE))
                    .with(
                            "pump.fullImpellerDiameter",
                            amount(fullDiameters.getOrDefault(entry.model(), Double.NaN), Unit.MILLIMETRE));
        }
        return entry.stages() >= 1
                ? proposed.with("pump.stages", amount(Math.rint(entry.stages()), Unit.ONE))
                : proposed;
    }

    Selection.Outcome judge(Fit fit) {
        Supplier<Advice> adviser = () -> advisor.advise(proposed(fit));
        Advice advice = adviser.get();
        List<Check> findings = causedByThePump(advice);
        return !findings.isEmpty() && findings.get(0).status() == Status.FAIL
                ? Selection.Rejected.of(
                        fit.entry(), Text.of(findings.get(0).because().toString()), 0)
                : candidate(fit, advice, adviser, findings);
    }

    /** A missing check valve is wrong whichever pump is bought, and says nothing about this one. */
    private List<Check> causedByThePump(Advice advice) {
        return advice.checksThatAre(Status.FAIL, Status.WARN).stream()
                .filter(check -> Set.of("npsh-margin", "motor-size").contains(check.id())
                        || baseline.check(check.id())
                                .filter(before -> before.status() == check.status())
                                .isEmpty())
                .toList();
    }

    private Selection.Candidate candidate(Fit fit, Advice advice, Supplier<Advice> adviser, List<Check> findings) {
        Quantity impeller = fit.entry().impeller();
        return new Selection.Candidate(
                fit.entry().model(),
                impeller == null ? null : (Double) fit.entry().millimetres(),
                impeller == null ? null : (Double) diameter(fit),
                known(advice, "statedSpeed"),
                describe(fit, advice),
                known(advice, "operatingEfficiency"),
                known(advice, "bepRatio"),
                known(advice, "operatingPumpPower"),
                known(advice, "npshRequired"),
                known(advice, "npshMargin"),
                advice.recommendation("motor.rating").map(Recommendation::value).orElse(null),
                advice.verdict(),
                findings.stream().map(check -> check.summary().toString()).toList(),
                adviser);
    }

    private String describe(Fit fit, Advice advice) {
        Quantity impeller = fit.entry().impeller();
        Display display = target.display();
        String speed = advice.fact("statedSpeed")
                .map(fact -> fact.display().toString())
                .orElse("");
        boolean changed = fit.ratio() != 1;
        String share = display.show(fit.ratio(), Measure.FRACTION);
        String size = changed && !target.variableSpeed()
                ? "trim to "
                        + (impeller == null
                                ? share
                                : Display.showIn(diameter(fit), Measure.DIAMETER, impeller.unit(), Decimals.USUAL))
                : impeller == null ? "" : impeller.toString();
        String pace = changed && target.variableSpeed() ? "slow to " + (speed.isEmpty() ? share : speed) : speed;
        return Stream.of(size, pace)
                .filter(part -> !part.isEmpty())
                .reduce((one, other) -> one + ", " + other)
                .orElse("as published");
    }

    private double diameter(Fit fit) {
        return Decimals.settled(fit.entry().millimetres() * (target.variableSpeed() ? 1 : fit.ratio()));
    }

    private static Value amount(double value, Unit unit) {
        return new Value.Amount(new Quantity(value, unit));
    }

    private static @Nullable Double known(Advice advice, String fact) {
        return advice.fact(fact).map(WorkedFact::value).orElse(null);
    }
}
