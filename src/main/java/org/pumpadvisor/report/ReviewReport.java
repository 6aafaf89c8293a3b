package org.pumpadvisor.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.document.SizeLimits;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Review;

/** A schedule's review: a line a pump, worst first, and in full a section on each. */
public record ReviewReport(Review review) implements Report {
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_SKIPPED = 90;

    /** Refuses, before any work is done, a report that would have to be held in too much memory. */
    public static void requireRoom(int pumps, Format format, boolean verbose) {
        SizeLimits.ByMemory limit = switch (format) {
            case PDF -> verbose ? SizeLimits.ByMemory.PUMPS_IN_FULL_PDF : SizeLimits.ByMemory.PUMPS_IN_PDF;
            case HTML -> verbose ? SizeLimits.ByMemory.PUMPS_IN_FULL : SizeLimits.ByMemory.PUMPS_IN_DETAIL;
            case XLSX -> SizeLimits.ByMemory.PUMPS_IN_DETAIL;
            case TEXT, MARKDOWN -> verbose ? SizeLimits.ByMemory.PUMPS_IN_DETAIL : SizeLimits.ByMemory.PUMPS;
            case CSV, JSON, SVG -> SizeLimits.ByMemory.PUMPS;
        };
        limit.require(pumps);
    }

    @Override
    public Object data() {
        return review;
    }

    @Override
    public Optional<Review> table() {
        return Optional.of(review);
    }

    @Override
    public Page page(boolean full) {
        return page(full, false);
    }

    @Override
    public Page document(boolean verbose) {
        return page(true, verbose).signed();
    }

    public Page.Banner banner() {
        Map<String, Long> counts = review.worstFirst().stream()
                .collect(Collectors.groupingBy(
                        row -> Briefs.word(row).toLowerCase(Locale.ROOT), LinkedHashMap::new, Collectors.counting()));
        int open = review.rows().stream()
                .map(Review.Row::brief)
                .filter(Objects::nonNull)
                .mapToInt(Review.Brief::openItems)
                .sum();
        return new Page.Banner(
                Wording.tone(review.verdict()),
                Wording.word(review.verdict()),
                Wording.count(review.rows().size(), "pump", "pumps") + ": "
                        + counts.entrySet().stream()
                                .map(count -> count.getValue() + " " + count.getKey())
                                .collect(Collectors.joining(", "))
                        + ". "
                        + Wording.count(open, "checklist item", "checklist items") + " still open.");
    }

    /** What is wrong with a pump, and what its own row lacks although the schedule has a column for it. */
    public List<Page.Cell> line(Review.Row row) {
        Review.Brief brief = row.brief();
        List<Review.Gap> missing = review.questions().stream()
                .filter(gap -> brief != null && brief.missing().contains(gap.field()))
                .toList();
        String own = missing.stream()
                .filter(gap ->
                        review.columns().stream().anyMatch(column -> gap.field().equals(column.field())))
                .map(Review.Gap::label)
                .collect(Collectors.joining(", "));
        String text = Stream.of(Briefs.findings(row), own.isEmpty() ? "" : "missing " + own)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return List.of(
                new Page.Cell(row.name()),
                new Page.Cell(String.valueOf(row.row())),
                new Page.Cell(Briefs.word(row), Briefs.tone(row)),
                new Page.Cell(brief == null ? "" : String.valueOf(brief.openItems())),
                new Page.Cell(
                        text.isEmpty() && !missing.isEmpty()
                                ? "nothing wrong so far; waits on the data asked for below"
                                : text));
    }

    private Page page(boolean eachPump, boolean checklists) {
        List<Review.Row> rows = review.worstFirst();
        Page.Builder page = new Page.Builder().add(banner());
        page.table(
                "Pumps, worst first",
                List.of("Tag", "Row", "Verdict", "Open", "Findings"),
                Views.mapped(rows, this::line));
        page.section(
                "Between rows",
                listed(Views.mapped(review.comparisons(), text -> new Page.Item("Check", text)), eachPump));
        page.section(
                "Ask once",
                review.questions().stream()
                        .map(gap -> new Page.Item(Wording.count(gap.pumps(), "pump", "pumps"), gap.text()))
                        .toList());
        page.table(
                "How the columns were read",
                List.of("Column", "Heading", "Read as"),
                review.columns().stream()
                        .map(column -> Page.cells(
                                (column.sheet() + " " + column.column()).strip(),
                                column.heading(),
                                Stream.of(Objects.requireNonNullElse(column.field(), ""), column.unit(), column.note())
                                        .filter(part -> !part.isEmpty())
                                        .collect(Collectors.joining(", "))))
                        .toList());
        page.section(
                "Not read as pumps",
                listed(
                        Views.mapped(
                                review.skipped(),
                                line -> new Page.Item(
                                        "row " + line.row(),
                                        line.text().length() > LONGEST_SKIPPED
                                                ? line.text().substring(0, LONGEST_SKIPPED) + "…"
                                                : line.text())),
                        eachPump));
        page.section("About the file", String.join(" ", review.notes()));
        Set<Page.Item> sources = new LinkedHashSet<>();
        for (Review.Row row : eachPump ? rows : List.<Review.Row>of()) {
            Advice advice = row.advice();
            if (advice != null) {
                page.add(new Page.Chapter(row.name())).addAll(new AdviceReport(advice).chapter(checklists));
                sources.addAll(new AdviceReport(advice).sources());
            }
        }
        page.section("Sources", List.copyOf(sources))
                .section(
                        "Company overlay",
                        String.join(". ", review.knowledgeBase().changes()));
        return page.smallPrint("Knowledge base " + review.knowledgeBase().version() + "."
                        + (eachPump ? "" : " The verbose report has each pump's reasons, remedies and assumptions."))
                .titled("Pump schedule review: " + review.file());
    }

    private static List<Page.Item> listed(List<Page.Item> items, boolean all) {
        return all || items.size() <= MOST_LISTED
                ? items
                : Stream.concat(
                                items.stream().limit(MOST_LISTED),
                                Stream.of(new Page.Item("", "and " + (items.size() - MOST_LISTED) + " more")))
                        .toList();
    }
}
