package org.pumpadvisor.engine.law;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pumpadvisor.calculation.Worksheet;
import org.pumpadvisor.catalog.Catalog;
import org.pumpadvisor.engine.trial.Changes;
import org.pumpadvisor.engine.trial.Reach;
import org.pumpadvisor.engine.trial.Trial;
import org.pumpadvisor.facts.Finding;
import org.pumpadvisor.knowledge.Field;
import org.pumpadvisor.model.Basis;
import org.pumpadvisor.model.Check;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.model.Text;

/**
 * An assumption never earns a pass. Where the user said something that we could not use, the case is run again with
 * an example in its place, and whichever check turns on that value waits for it.
 */
public final class Doubts {
    private Doubts() {}

    public static Trial holdBack(Trial trial, Catalog rulebook, Trial.Runner runner) {
        Trial held = trial;
        for (Worksheet.Doubt doubt : trial.sheet().doubts()) {
            if (doubt.bars() || trial.checks().stream().anyMatch(check -> check.status() == Status.NEEDS_INPUT)) {
                Field field = trial.sheet().knowledge().field(doubt.field());
                Predicate<Check> waits = waitsOn(field, doubt, trial, rulebook, runner);
                held = held.with(held.checks().stream()
                        .map(check -> waits.test(check) ? waiting(check, field, doubt) : check)
                        .toList());
            }
        }
        return held;
    }

    private static Predicate<Check> waitsOn(
            Field field, Worksheet.Doubt doubt, Trial trial, Catalog rulebook, Trial.Runner runner) {
        // No example can stand in for a curve, a pipe run or the duty on a curve, and each could move any state.
        Predicate<Check> onTheCurve = check -> check.status() == Status.PASS
                && (rulebook.check(check.id()).everyState()
                        || Reach.of(trial.conclusions().on(check.id(), Finding.class))
                                .has("pump.curve"));
        if (field.kind() == Field.Kind.ROWS || field.kind() == Field.Kind.CURVE) {
            return onTheCurve;
        }
        boolean placesTheCurve =
                field.path().startsWith("duty.") && trial.given().has("pump.curve");
        if (field.example().isEmpty()) {
            return check -> placesTheCurve && onTheCurve.test(check);
        }
        Trial probe = runner.run(trial.given().with(field.path(), Changes.value(field, field.example())));
        return check ->
                (placesTheCurve && onTheCurve.test(check)) || turnsOn(doubt, check, trial.status(check.id()), probe);
    }

    private static boolean turnsOn(Worksheet.Doubt doubt, Check check, Status found, Trial probe) {
        boolean differs = probe.status(check.id()) != found;
        return switch (found) {
            case PASS, NOT_APPLICABLE ->
                doubt.bars()
                        && (differs
                                || Reach.of(probe.conclusions().on(check.id(), Finding.class))
                                        .has(doubt.field()));
            case NEEDS_INPUT -> differs && !check.needs().contains(doubt.field());
            // One pump is the harshest guess at a set, so no failure may rest on it.
            case FAIL -> doubt.bars() && differs && doubt.field().equals("arrangement.duty");
            default -> false;
        };
    }

    /** Where the value alone might settle a check, it is asked for ahead of anything else. */
    private static Check waiting(Check check, Field field, Worksheet.Doubt doubt) {
        List<String> needs = doubt.bars()
                ? Stream.concat(Stream.of(field.path()), check.needs().stream()).toList()
                : List.of(field.path());
        return new Check(
                check.id(),
                check.title(),
                check.group(),
                Status.NEEDS_INPUT,
                check.rule(),
                Text.of("Missing: " + field.inSentence()),
                Text.later(() -> "This waits on the " + field.inSentence() + ": " + doubt.because()
                        + ". On what is assumed meanwhile: " + check.because()),
                check.facts(),
                needs,
                check.estimated(),
                Basis.JUDGEMENT,
                check.sources(),
                List.of(),
                check.notes(),
                null,
                check.phase(),
                null,
                check.outlook());
    }
}
