package org.pumpadvisor.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.report.AdviceReport;
import org.pumpadvisor.report.Page;
import org.pumpadvisor.report.Report;
import org.pumpadvisor.report.Wording;

/** The ranking as a table, with the near misses under it. */
public record SelectionReport(Selection selection) implements Report {
    private static final int ROWS_IN_BRIEF = 10;

    @Override
    public Object data() {
        return selection;
    }

    @Override
    public Optional<String> chart() {
        return selection.candidates().stream()
                .findFirst()
                .flatMap(best -> new AdviceReport(best.adviser().get()).chart());
    }

    @Override
    public Page page(boolean full) {
        List<Selection.Candidate> candidates = selection.candidates();
        List<Selection.Rejected> rejected = selection.rejected();
        long shown = full ? Long.MAX_VALUE : ROWS_IN_BRIEF;
        Page.Builder page = new Page.Builder()
                .add(new Page.Banner(
                        candidates.isEmpty() ? Status.FAIL : Status.PASS,
                        Wording.count(candidates.size(), "CANDIDATE", "CANDIDATES"),
                        "for " + selection.duty() + "; " + Wording.count(rejected.size(), "curve", "curves")
                                + " rejected."))
                .table(
                        "Candidates, fewest warnings and then most efficient first",
                        List.of("Model", "Impeller, speed", "Eff.", "Of BEP", "NPSH margin", "Motor", "Review"),
                        candidates.stream()
                                .limit(shown)
                                .map(SelectionReport::row)
                                .toList());
        chart().ifPresent(svg ->
                page.add(new Page.Figure(svg, "Curves of " + candidates.get(0).model())));
        page.table(
                "Rejected, near misses first",
                List.of("Model", "Impeller", "Reason"),
                rejected.stream()
                        .limit(shown)
                        .map(pump -> Page.cells(
                                pump.model(), pump.impeller(), pump.because().toString()))
                        .toList());
        candidates.stream()
                .findFirst()
                .ifPresent(best ->
                        page.section("Assumed", new AdviceReport(best.adviser().get()).assumptionsInBrief()));
        boolean cut = Math.max(candidates.size(), rejected.size()) > shown;
        return page.smallPrint((cut ? "The verbose report lists them all. " : "")
                        + "A trim is worked by the affinity laws; have the maker confirm it. Knowledge base "
                        + selection.knowledgeBase().version() + ".")
                .titled("Pump selection");
    }

    private static List<Page.Cell> row(Selection.Candidate candidate) {
        Advice advice = candidate.adviser().get();
        Function<String, String> shown =
                name -> advice.fact(name).map(fact -> fact.display().toString()).orElse("unknown");
        Stream<String> open =
                advice.checksThatAre(Status.NEEDS_INPUT).stream().map(check -> check.id() + " needs input");
        String review = Stream.concat(candidate.findings().stream(), open).collect(Collectors.joining("; "));
        return Page.cells(
                candidate.model(),
                candidate.fit(),
                shown.apply("operatingEfficiency"),
                shown.apply("bepRatio"),
                shown.apply("npshMargin"),
                advice.recommendation("motor.rating")
                        .map(motor -> motor.value() + (motor.estimated() ? " (est.)" : ""))
                        .orElse("unknown"),
                candidate.verdict() + (review.isEmpty() ? "" : ": " + review));
    }
}
