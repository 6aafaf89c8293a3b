package org.pumpadvisor.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import org.pumpadvisor.engine.Advisor;
import org.pumpadvisor.intake.Curves;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Check;
import org.pumpadvisor.model.Fault;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.model.Text;
import org.pumpadvisor.units.Measure;
import org.pumpadvisor.units.Unit;

/** Fits each curve to the duty, has each model's nearest judged, and ranks them. */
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
                .forEach(entry -> fullDiameters.merge(entry.model(), entry.millimetres(), Math::max));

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
                rejected.add(Selection.Rejected.of(fit.entry(), obstacle, fit.miss()));
            }
        }
        List<Fit> nearest = new ArrayList<>();
        for (List<Fit> impellers : fitting.values()) {
            impellers.sort(Comparator.comparingDouble(Fit::ratio).reversed());
            nearest.add(impellers.get(0));
            impellers.stream()
                    .skip(1)
                    .forEach(fit -> rejected.add(Selection.Rejected.of(
                            fit.entry(),
                            Text.of("A smaller impeller of this model is nearer the duty."),
                            1 - fit.ratio())));
        }

        List<Selection.Candidate> candidates = new ArrayList<>();
        nearest.parallelStream()
                .map(new Judge(advisor, duty, baseline, fullDiameters, target)::judge)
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

    private static double value(Advice advice, String fact) {
        return advice.fact(fact).orElseThrow().value();
    }
}
