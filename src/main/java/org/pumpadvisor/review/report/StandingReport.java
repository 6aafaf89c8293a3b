package org.pumpadvisor.review.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpadvisor.model.Review;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.report.Format;
import org.pumpadvisor.report.Page;
import org.pumpadvisor.report.Rendering;
import org.pumpadvisor.report.Report;
import org.pumpadvisor.report.ReviewReport;
import org.pumpadvisor.report.Wording;
import org.pumpadvisor.report.content.ReviewItems;
import org.pumpadvisor.report.paper.SchedulePaper;
import org.pumpadvisor.report.paper.TitleBlock;
import org.pumpadvisor.report.writer.XlsxExport;
import org.pumpadvisor.review.standing.Standing;

/** A stored review's report: the schedule's, with what people did set right under the verdict. */
public record StandingReport(Standing standing) implements Report {

    @Override
    public Object data() {
        return standing;
    }

    /** A workbook has no first page, so its notes say what that would. */
    @Override
    public Optional<Review> table() {
        Review review = standing.review();
        List<String> notes = Stream.of(
                        Stream.of(waivers(), signatures())
                                .flatMap(List::stream)
                                .map(item -> item.label() + ": " + item.text() + " " + item.credit()),
                        review.notes().stream())
                .flatMap(Function.identity())
                .toList();
        return Optional.of(new Review(
                review.file(),
                review.verdict(),
                review.columns(),
                review.rows(),
                review.skipped(),
                review.questions(),
                review.comparisons(),
                notes,
                review.knowledgeBase(),
                review.findings(),
                review.open(),
                review.unused()));
    }

    @Override
    public Page page(boolean full) {
        return around(new ReviewReport(standing.review()).page(full));
    }

    @Override
    public Page document(boolean verbose) {
        Page.Builder signed = new Page.Builder().section("Waivers", waivers()).section("Signatures", signatures());
        if (standing.kept().signatures().stream().noneMatch(Standing.Signature::current)) {
            signed.add(new Page.Signatures());
        }
        Page page = new SchedulePaper(standing.review())
                .page(
                        verbose,
                        new SchedulePaper.Kept(
                                signed.titled("").blocks(),
                                whatPeopleDid(since(new Page.Builder()))
                                        .titled("")
                                        .blocks()));
        return titleBlock().heading(page);
    }

    @Override
    public Rendering render(Format format, boolean full, boolean color) {
        return format == Format.XLSX
                ? Rendering.of(XlsxExport.write(table().orElseThrow(), titleBlock()))
                : Report.super.render(format, full, color);
    }

    /** A comparison of two files is kept nowhere, and so has no date. */
    TitleBlock titleBlock() {
        Standing.Kept kept = standing.kept();
        return new TitleBlock(kept.project(), kept.revision(), kept.id().isEmpty() ? "" : kept.date());
    }

    public String title() {
        Standing.Kept kept = standing.kept();
        return kept.project() + (kept.revision().isEmpty() ? "" : ", revision " + kept.revision());
    }

    public List<Page.Item> signatures() {
        return standing.kept().signatures().stream()
                .map(signed -> new Page.Item(
                        signed.current() ? "Signed" : "Not current",
                        signed.current() ? Status.CONFIRMED : Status.MANUAL,
                        signed.author().sentence() + (signed.role().isEmpty() ? "" : ", as " + signed.role()) + ".",
                        (signed.revision().isEmpty() ? "" : "revision " + signed.revision() + "; ") + "verdict "
                                + signed.verdict(),
                        List.of()))
                .toList();
    }

    public Page.Item item(Standing.Decision decision) {
        String label = !decision.falseAlarms().isEmpty()
                ? "False alarm"
                : Wording.capitalized(decision.status().toString());
        return new Page.Item(
                decision.tags().isEmpty() ? "Lapsed" : label,
                decision.tags().isEmpty() ? Status.WARN : decision.status(),
                (decision.tags().isEmpty() ? "" : pumps(decision.tags()) + ": ")
                        + decision.check()
                        + (decision.status() == Status.WAIVED && decision.covers() == Status.FAIL
                                ? ", even as a failure"
                                : "")
                        + (decision.reason().isEmpty() ? "." : ". " + decision.reason()),
                decision.author().sentence(),
                decision.lapsed().stream()
                        .filter(lapse -> decision.status() == Status.WAIVED)
                        .map(lapse -> new Page.Line("Lapsed on " + lapse.tag(), lapse.because() + "."))
                        .toList());
    }

    public Page.Item item(Standing.Answer answer) {
        return new Page.Item(
                answer.label(),
                null,
                (answer.value().isEmpty() ? "None" : answer.value())
                        + (answer.tags().isEmpty() ? "." : " for " + pumps(answer.tags()) + "."),
                answer.author().sentence(),
                Stream.concat(
                                answer.overrides().stream()
                                        .map(cell -> new Page.Line(
                                                cell.tag(), "in place of the schedule's " + cell.schedule() + ".")),
                                answer.lapsed().stream()
                                        .map(cell -> new Page.Line(
                                                "Lapsed on " + cell.tag(),
                                                "the schedule now says " + orNothing(cell.schedule()) + ".")))
                        .toList());
    }

    public List<Page.Item> changes() {
        Standing.Changes changes = standing.kept().changes();
        List<Page.Item> items = new ArrayList<>();
        BiConsumer<String, Stream<String>> add = (label, parts) -> {
            String text = parts.collect(Collectors.joining("; "));
            if (!text.isEmpty()) {
                items.add(new Page.Item(label, text + "."));
            }
        };
        add.accept(
                "Raised",
                changes.raised().stream().map(item -> item.tag() + " " + item.check() + " (" + item.status() + ")"));
        add.accept("No longer judged", changes.unjudged().stream().map(item -> item.tag() + " " + item.check()));
        add.accept("Cleared", changes.cleared().stream().map(item -> item.tag() + " " + item.check()));
        add.accept("Added", changes.added().stream());
        add.accept("Removed", changes.removed().stream());
        changes.changed().stream()
                .collect(Collectors.groupingBy(Standing.Changed::tag, LinkedHashMap::new, Collectors.toList()))
                .forEach((tag, cells) -> add.accept(
                        tag,
                        cells.stream()
                                .map(cell -> cell.label()
                                        + (cell.from().isEmpty() ? " now " : " from " + cell.from() + " to ")
                                        + orNothing(cell.to()))));
        return items.isEmpty() && !changes.against().isEmpty()
                ? List.of(new Page.Item("Nothing", "Every pump reads as it did."))
                : items;
    }

    public List<Page.Item> comments() {
        return standing.kept().comments().stream()
                .map(comment -> new Page.Item(
                        Stream.concat(comment.tags().stream(), Stream.of(comment.check()))
                                .filter(part -> !part.isEmpty())
                                .reduce((one, other) -> one + ", " + other)
                                .orElse("Comment"),
                        null,
                        comment.text(),
                        comment.author().sentence(),
                        List.of()))
                .toList();
    }

    public static String disposition(Standing.Submitted pump) {
        Standing.Disposed disposed = pump.disposition();
        if (disposed == null) {
            return pump.remark().isEmpty() ? "No disposition yet." : pump.remark();
        }
        return Wording.capitalized(disposed.disposition().wording()) + " by "
                + disposed.author().sentence() + ". " + disposed.note();
    }

    /** Confirmations that no longer hold, one line a pump. Their items are open again. */
    public List<Page.Item> lapsedConfirmations() {
        return standing.kept().decisions().stream()
                .filter(decision -> decision.status() == Status.CONFIRMED)
                .flatMap(decision -> decision.lapsed().stream())
                .collect(Collectors.groupingBy(
                        Standing.Lapse::tag,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                lapse -> lapse.check() + " (" + lapse.because() + ")", Collectors.joining("; "))))
                .entrySet()
                .stream()
                .map(pump -> new Page.Item(pump.getKey(), pump.getValue() + "."))
                .toList();
    }

    private List<Page.Item> waivers() {
        return standing.kept().decisions().stream()
                .filter(decision -> decision.status() == Status.WAIVED)
                .map(this::item)
                .toList();
    }

    private Page around(Page schedule) {
        Standing.Kept kept = standing.kept();
        List<Page.Block> blocks = schedule.blocks();
        int end = blocks.size() - 1;
        int chapters = IntStream.range(0, end)
                .filter(at -> blocks.get(at) instanceof Page.Chapter)
                .findFirst()
                .orElse(end);
        Page.Builder page = new Page.Builder()
                .smallPrint(kept.id().isEmpty() ? "" : standing.review().file() + ", as of " + kept.date() + ".")
                .add(blocks.get(0))
                .section("Signatures", signatures())
                .section("Waivers", waivers());
        return whatPeopleDid(since(page).addAll(blocks.subList(1, chapters)))
                .addAll(blocks.subList(chapters, blocks.size()))
                .titled("Pump review: " + title());
    }

    private Page.Builder since(Page.Builder page) {
        Standing.Kept kept = standing.kept();
        return page.section(
                        "Changes since " + (kept.id().isEmpty() ? "" : "revision ")
                                + kept.changes().against(),
                        changes())
                .section("Confirmations that have lapsed", lapsedConfirmations());
    }

    private Page.Builder whatPeopleDid(Page.Builder page) {
        Standing.Kept kept = standing.kept();
        page.section("Answers", kept.answers().stream().map(this::item).toList())
                .section(
                        "Confirmed",
                        kept.decisions().stream()
                                .filter(decision -> decision.status() == Status.CONFIRMED
                                        && !decision.tags().isEmpty())
                                .map(this::item)
                                .toList());
        for (Standing.Submitted pump : kept.submittals()) {
            page.section("Submittal " + pump.reference() + ": " + pump.tag(), disposition(pump));
            if (!pump.comparisons().isEmpty()) {
                page.add(new Page.Grid(
                        List.of("", "Specified", "Submitted", "Departure"),
                        pump.comparisons().stream()
                                .map(pair ->
                                        Page.cells(pair.label(), pair.specified(), pair.submitted(), pair.departure()))
                                .toList()));
            }
        }
        return page.section("Comments", comments());
    }

    private String pumps(List<String> tags) {
        return new ReviewItems(standing.review()).pumps(tags);
    }

    private static String orNothing(String value) {
        return value.isEmpty() ? "nothing" : value;
    }
}
