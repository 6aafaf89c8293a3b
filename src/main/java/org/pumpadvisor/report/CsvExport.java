package org.pumpadvisor.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.pumpadvisor.model.Review;

/** A line a pump, in the schedule's order. */
final class CsvExport {
    private CsvExport() {}

    static Rendering of(Review review) {
        List<String> header = Stream.concat(
                        Stream.of("Tag", "Row", "Verdict", "Open items", "Findings", "Missing"),
                        Briefs.HEADINGS.stream())
                .toList();
        return of(header, Views.mapped(review.rows(), CsvExport::line));
    }

    static Rendering of(List<String> header, List<List<String>> lines) {
        return out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            // Excel reads UTF-8 only after a byte-order mark, which other programs are better off without.
            text.write(isAscii(header) && lines.stream().allMatch(CsvExport::isAscii) ? "" : "\uFEFF");
            print(header, text);
            for (List<String> line : lines) {
                print(line, text);
            }
            text.flush();
        };
    }

    private static void print(List<String> line, Writer text) throws IOException {
        StringBuilder record = new StringBuilder();
        CSVFormat.DEFAULT.printRecord(
                record, line.stream().map(CsvExport::inert).toArray());
        text.append(record);
    }

    private static boolean isAscii(List<String> line) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", line));
    }

    private static List<String> line(Review.Row row) {
        Review.Brief brief = row.brief();
        return Stream.concat(
                        Stream.of(
                                Objects.requireNonNullElse(row.tag(), ""),
                                String.valueOf(row.row()),
                                Briefs.word(row).toLowerCase(Locale.ROOT),
                                brief == null ? "" : String.valueOf(brief.openItems()),
                                Briefs.findings(row),
                                brief == null ? "" : String.join("; ", brief.missing())),
                        (brief == null ? Collections.nCopies(Briefs.HEADINGS.size(), "") : brief.figures()).stream())
                .toList();
    }

    /** A spreadsheet would run a cell that starts like a formula. */
    private static String inert(String cell) {
        return !cell.isEmpty() && "=+-@".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    }
}
