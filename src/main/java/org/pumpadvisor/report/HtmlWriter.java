package org.pumpadvisor.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.report.writer.Directions;

/** A page as one self-contained HTML file. It is well-formed XML too, because the PDF is made from it. */
public final class HtmlWriter {
    private static final String STYLE = style();

    private static final Pattern DEGREES = Pattern.compile("[\\d.]+ °[CF]");

    /** Only such a word may be broken. If any could, a table would squeeze its columns until they were. */
    private static final Pattern LONG_WORD = Pattern.compile("\\S{16}");

    /** A grid is told by its last heading, since signed reviews store grids as they are. */
    private static final Map<String, String> KINDS = Map.of("Offered", " form", "Detail", " checklist");

    private HtmlWriter() {}

    public static String write(Page page) {
        return "<!DOCTYPE html>\n<html xmlns=\"http://www.w3.org/1999/xhtml\" lang=\"en\"><head><meta charset=\"utf-8\"/>"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>"
                + "<title>" + Html.escape(page.title()) + "</title>" + "<style>" + STYLE + "</style></head><body>"
                + tag("h1", page.title())
                + "\n" + blocks(page.blocks()) + "</body></html>\n";
    }

    /** The blocks alone, for a page that has its own frame. */
    public static String blocks(List<Page.Block> blocks) {
        return blocks.stream().map(HtmlWriter::block).collect(Collectors.joining("\n"));
    }

    private static String block(Page.Block block) {
        if (block instanceof Page.Banner banner) {
            return "<p class=\"banner " + banner.tone() + "\">" + tag("strong", banner.word()) + " "
                    + Directions.html(banner.text()) + "</p>";
        }
        if (block instanceof Page.Chapter chapter) {
            return "<h2 class=\"chapter\">" + Directions.html(chapter.text()) + "</h2>";
        }
        if (block instanceof Page.Heading heading) {
            return tag("h2", heading.text());
        }
        if (block instanceof Page.Subheading heading) {
            return tag("h3", heading.text());
        }
        if (block instanceof Page.Paragraph paragraph) {
            return (paragraph.minor() ? "<p class=\"credit\">" : "<p>") + Directions.html(paragraph.text()) + "</p>";
        }
        if (block instanceof Page.Items items) {
            return items.items().stream()
                    .map(HtmlWriter::item)
                    .collect(Collectors.joining("\n", "<table class=\"items\"><tbody>", "</tbody></table>"));
        }
        if (block instanceof Page.Grid grid) {
            return grid(grid);
        }
        if (block instanceof Page.Figure figure) {
            return "<div class=\"figure\">" + figure.svg() + "</div>";
        }
        if (block instanceof Page.Code code) {
            return tag("pre", code.text());
        }
        return "<div class=\"signatures\"><h2>Signatures</h2>"
                + grid(new Page.Grid(
                        List.of("Role", "Name", "Signature", "Date"),
                        Stream.of("Prepared", "Reviewed", "Approved")
                                .map(role -> Page.cells(role, "", "", ""))
                                .toList()))
                + "</div>";
    }

    private static String item(Page.Item item) {
        return "<tr><th scope=\"row\">" + toned(item.label(), item.tone()) + "</th><td>" + Directions.html(item.text())
                + item.lines().stream()
                        .map(line -> "<div class=\"line\">" + tag("b", line.lead() + ":") + " "
                                + Directions.html(line.text()) + "</div>")
                        .collect(Collectors.joining())
                + (item.credit().isEmpty() ? "" : " <div class=\"credit\">" + Directions.html(item.credit()) + "</div>")
                + "</td></tr>";
    }

    private static String grid(Page.Grid grid) {
        return "<table class=\"grid"
                + KINDS.getOrDefault(grid.header().get(grid.header().size() - 1), "") + "\"><thead><tr>"
                + grid.header().stream().map(heading -> tag("th", heading)).collect(Collectors.joining())
                + "</tr></thead><tbody>"
                + grid.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> (LONG_WORD.matcher(cell.text()).find() ? "<td class=\"long\">" : "<td>")
                                        + toned(cell.text(), cell.tone()) + "</td>")
                                .collect(Collectors.joining("", "<tr>", "</tr>")))
                        .collect(Collectors.joining("\n"))
                + "</tbody></table>";
    }

    private static String toned(String text, @Nullable Status tone) {
        return tone == null
                ? DEGREES.matcher(Directions.cell(text)).replaceAll("<span class=\"whole\">$0</span>")
                : "<span class=\"status " + tone + "\">" + Directions.html(text) + "</span>";
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + Directions.html(text) + "</" + name + ">";
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("/report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
