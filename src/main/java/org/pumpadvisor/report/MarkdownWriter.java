package org.pumpadvisor.report;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.units.TypedText;

/** A page as GitHub-flavored Markdown in which nothing from the text is live. */
public final class MarkdownWriter {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|~&$]|^[#+=/-]|(?<=^\\d{1,9})[.)](?= )");
    /** Escaping does not stop a mention, a reference or an address from linking; a zero-width space does. */
    private static final Pattern LINKING =
            Pattern.compile("(?i)[@#!%](?=\\w)|:(?=//|\\w+:)|\\bwww(?=\\.)|\\bGH(?=-\\d)");

    private MarkdownWriter() {}

    static Rendering of(Page page) {
        return Rendering.ofText(out -> write(page, 1, out));
    }

    /**
     * For a page set inside another document.
     *
     * @param level the heading level of the title */
    public static String write(Page page, int level) {
        StringBuilder text = new StringBuilder();
        write(page, level, text::append);
        return text.toString();
    }

    private static void write(Page page, int level, Consumer<String> out) {
        out.accept("#".repeat(level) + " " + escape(page.title()) + "\n");
        for (Page.Block block : page.blocks()) {
            String text = block(block, level);
            out.accept(text.isEmpty() ? "" : "\n" + text + "\n");
            if (block instanceof Page.Grid grid) {
                grid.rows().forEach(cells -> out.accept(row(cells.stream().map(Page.Cell::text)) + "\n"));
            }
        }
    }

    public static String escape(String text) {
        return MARKUP.matcher(LINKING.matcher(TypedText.oneLine(text)).replaceAll("$0\u200B"))
                .replaceAll("\\\\$0");
    }

    /** Of a grid, only the header. */
    private static String block(Page.Block block, int level) {
        if (block instanceof Page.Banner banner) {
            return "**" + escape(banner.word()) + "** " + escape(banner.text());
        }
        if (block instanceof Page.Chapter chapter) {
            return "#".repeat(level) + " " + escape(chapter.text());
        }
        if (block instanceof Page.Heading heading) {
            return "#".repeat(level + 1) + " " + escape(heading.text());
        }
        if (block instanceof Page.Subheading heading) {
            return "#".repeat(level + 2) + " " + escape(heading.text());
        }
        if (block instanceof Page.Paragraph paragraph) {
            return paragraph.minor() ? "_" + escape(paragraph.text()) + "_" : escape(paragraph.text());
        }
        if (block instanceof Page.Items items) {
            return items.items().stream().map(MarkdownWriter::item).collect(Collectors.joining("\n"));
        }
        if (block instanceof Page.Grid grid) {
            return row(grid.header().stream()) + "\n"
                    + "|---".repeat(grid.header().size()) + "|";
        }
        return block instanceof Page.Code code
                ? "```\n" + code.text().replace("```", "'''").strip() + "\n```"
                : "";
    }

    private static String item(Page.Item item) {
        return "- **" + escape(item.label()) + "** " + escape(item.text())
                + (item.credit().isEmpty() ? "" : " _(" + escape(item.credit()) + ")_")
                + item.lines().stream()
                        .map(line -> "\n  - " + escape(line.lead()) + ": " + escape(line.text()))
                        .collect(Collectors.joining());
    }

    private static String row(Stream<String> cells) {
        return cells.map(MarkdownWriter::escape).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
