package org.pumpadvisor.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.engine.Advisor;
import org.pumpadvisor.intake.Curves;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Check;
import org.pumpadvisor.model.Fault;
import org.pumpadvisor.model.InvalidInput;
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

/** Fits each curve to the duty, has the rules judge those that fit, and ranks them. */
public record Selector(Advisor advisor) {
    private static final Comparator<Selection.Candidate> BEST_FIRST = Comparator.<Selection.Candidate>comparingInt(
                    candidate -> candidate.findings().size())
            .thenComparing(candidate -> candidate.bepRatio() == null)
            .thenComparing(Selection.Candidate::efficiency, Comparator.nullsLast(Comparator.reverseOrder()))
            .thenComparing(Selection.Candidate::model);

    public Selection select(Case given, List<Curves.Entry> catalog) {
        Case duty = given.without(given.values().keySet().stream()
                .filter(path -> path.matches("(pump|otherPump|whatIf)\\..*|decisions"))
                .toArray(String[]::new));
        Advice baseline = advisor.advise(duty);
        Fit.Target target = target(given, baseline);
        Map<String, Double> fullDiameters = new HashMap<>();
        catalog.stream()
                .filter(entry -> entry.impeller() != null)
                .forEach(entry -> fullDiameters.merge(entry.model(), millimetres(entry), Math::max));

        List<Selection.Rejected> rejected = new ArrayList<>();
        Map<String, List<Fit>> fitting = new LinkedHashMap<>();
        for (Fit fit : catalog.parallelStream()
                .map(entry -> Fit.of(entry, fullDiameters.getOrDefault(entry.model(), Double.NaN), target))
                .toList()) {
            Text obstacle = fit.obstacle();
            if (obstacle == null) {
                fitting.computeIfAbsent(
                                fit.entry().model() + " "
                                        + Objects.requireNonNull(fit.entry().curve())
                                                .speed(),
                                model -> new ArrayList<>())
                        .add(fit);
            } else {
                rejected.add(reject(fit.entry(), obstacle, fit.miss()));
            }
        }
        List<Fit> nearest = new ArrayList<>();
        for (List<Fit> impellers : fitting.values()) {
            impellers.sort(Comparator.comparingDouble(Fit::ratio).reversed());
            nearest.add(impellers.get(0));
            impellers.stream()
                    .skip(1)
                    .forEach(fit -> rejected.add(reject(
                            fit.entry(),
                            Text.of("A smaller impeller of this model is nearer the duty."),
                            1 - fit.ratio())));
        }

        List<Selection.Candidate> candidates = new ArrayList<>();
        nearest.parallelStream()
                .map(fit ->
                        judged(fit, () -> advisor.advise(proposed(duty, fit, fullDiameters, target)), baseline, target))
                .toList()
                .forEach(outcome -> {
                    if (outcome instanceof Selection.Candidate candidate) {
                        candidates.add(candidate);
                    } else {
                        rejected.add((Selection.Rejected) outcome);
                    }
                });
        return new Selection(
                target.display().show(value(baseline, "flowPerPump"), Measure.FLOW) + " at "
                        + target.display().show(value(baseline, "headPerPump"), Measure.LENGTH) + " a pump",
                candidates.stream().sorted(BEST_FIRST).toList(),
                rejected.stream()
                        .sorted(Comparator.comparingDouble(Selection.Rejected::miss))
                        .toList(),
                baseline.knowledgeBase());
    }

    private static Selection.Outcome judged(Fit fit, Supplier<Advice> adviser, Advice baseline, Fit.Target target) {
        Advice advice = adviser.get();
        List<Check> findings = causedByThePump(advice, baseline);
        return !findings.isEmpty() && findings.get(0).status() == Status.FAIL
                ? reject(fit.entry(), Text.of(findings.get(0).because().toString()), 0)
                : candidate(fit, advice, adviser, findings, target);
    }

    private Fit.Target target(Case given, Advice baseline) {
        List<String> lacking = baseline.check("duty").map(Check::needs).orElse(List.of("equipment"));
        if (!lacking.isEmpty() || baseline.fact("headPerPump").isEmpty()) {
            throw new InvalidInput((lacking.isEmpty() ? List.of("duty.head") : lacking)
                    .stream()
                            .map(field -> new Fault(field, "is needed to choose a pump"))
                            .toList());
        }
        boolean viscous = baseline.fact("waterEquivalentFlow").isPresent();
        return new Fit.Target(
                value(baseline, viscous ? "waterEquivalentFlow" : "flowPerPump"),
                value(baseline, viscous ? "waterEquivalentHead" : "headPerPump"),
                given.is("drive.variableSpeed", "true"),
                suitableSpeeds(given, baseline),
                baseline.display(),
                advisor.knowledge());
    }

    /** Near the case's own speed; else, on a known supply, anything but a motor speed of the other frequency. */
    private DoublePredicate suitableSpeeds(Case given, Advice baseline) {
        double within = advisor.knowledge().limit("ratedSpeedWithin").value();
        Optional<Double> stated = given.number("pump.speed", Unit.RPM);
        if (stated.isPresent() || !given.hasAnyUnder("supply")) {
            return speed ->
                    stated.map(rpm -> Math.abs(speed / rpm - 1) <= within).orElse(true);
        }
        Table speeds = advisor.knowledge().table("motor-speeds");
        boolean sixty = value(baseline, "twoPoleSpeed") == speeds.rows().get(0).number("rpm_60hz");
        BiFunction<Double, String, Boolean> isNear =
                (speed, column) -> speeds.first(row -> Math.abs(speed / row.number(column) - 1) <= within)
                        .isPresent();
        return speed -> isNear.apply(speed, sixty ? "rpm_60hz" : "rpm_50hz")
                || !isNear.apply(speed, sixty ? "rpm_50hz" : "rpm_60hz");
    }

    private static Case proposed(Case duty, Fit fit, Map<String, Double> fullDiameters, Fit.Target target) {
        Curves.Entry entry = fit.entry();
        PumpCurve curve = Objects.requireNonNull(entry.curve());
        Case proposed = duty.with(
                "pump.curve",
                new Value.Curve(
                        target.variableSpeed() ? curve.atSpeedRatio(fit.ratio()) : curve.trimmedTo(fit.ratio())));
        if (entry.impeller() != null) {
            proposed = proposed.with("pump.impellerDiameter", amount(diameter(fit, target), Unit.MILLIMETRE))
                    .with(
                            "pump.fullImpellerDiameter",
                            amount(fullDiameters.getOrDefault(entry.model(), Double.NaN), Unit.MILLIMETRE));
        }
        return entry.stages() >= 1
                ? proposed.with("pump.stages", amount(Math.rint(entry.stages()), Unit.ONE))
                : proposed;
    }

    /** A missing check valve is wrong whichever pump is bought, and says nothing about this one. */
    private static List<Check> causedByThePump(Advice advice, Advice baseline) {
        return advice.checksThatAre(Status.FAIL, Status.WARN).stream()
                .filter(check -> Set.of("npsh-margin", "motor-size").contains(check.id())
                        || baseline.check(check.id())
                                .filter(before -> before.status() == check.status())
                                .isEmpty())
                .toList();
    }

    private static Selection.Candidate candidate(
            Fit fit, Advice advice, Supplier<Advice> adviser, List<Check> findings, Fit.Target target) {
        Quantity impeller = fit.entry().impeller();
        return new Selection.Candidate(
                fit.entry().model(),
                impeller == null ? null : (Double) millimetres(fit.entry()),
                impeller == null ? null : (Double) diameter(fit, target),
                known(advice, "statedSpeed"),
                describe(fit, advice, target),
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

    private static String describe(Fit fit, Advice advice, Fit.Target target) {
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
                                : Display.showIn(
                                        diameter(fit, target), Measure.DIAMETER, impeller.unit(), Decimals.USUAL))
                : impeller == null ? "" : impeller.toString();
        String pace = changed && target.variableSpeed() ? "slow to " + (speed.isEmpty() ? share : speed) : speed;
        return Stream.of(size, pace)
                .filter(part -> !part.isEmpty())
                .reduce((one, other) -> one + ", " + other)
                .orElse("as published");
    }

    private static double diameter(Fit fit, Fit.Target target) {
        return Decimals.settled(millimetres(fit.entry()) * (target.variableSpeed() ? 1 : fit.ratio()));
    }

    private static double millimetres(Curves.Entry entry) {
        return Objects.requireNonNull(entry.impeller()).in(Unit.MILLIMETRE);
    }

    private static Selection.Rejected reject(Curves.Entry entry, Text because, double miss) {
        Quantity impeller = entry.impeller();
        return new Selection.Rejected(
                entry.model(),
                impeller == null ? null : (Double) millimetres(entry),
                because,
                Objects.toString(impeller, ""),
                miss);
    }

    private static Value amount(double value, Unit unit) {
        return new Value.Amount(new Quantity(value, unit));
    }

    private static double value(Advice advice, String fact) {
        return advice.fact(fact).orElseThrow().value();
    }

    private static @Nullable Double known(Advice advice, String fact) {
        return advice.fact(fact).map(WorkedFact::value).orElse(null);
    }
}
