package org.pumpadvisor.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.units.TypedText;

/** A page for a terminal or a plain-text file. */
public final class TextWriter {
    private static final int WIDTH = 110;
    private static final int WIDEST_LABEL = 30;
    private static final int WIDEST_COLUMN = 34;
    private static final String BOLD = "1";
    private static final String DIM = "2";
    private static final char CREDIT_STARTS = '\u0001';

    private final boolean color;
    private final Consumer<String> out;

    private TextWriter(boolean color, Consumer<String> out) {
        this.out = out;
        this.color = color;
    }

    public static String write(Page page, boolean color) {
        StringBuilder text = new StringBuilder();
        new TextWriter(color, text::append).page(page);
        return text.toString();
    }

    static Rendering of(Page page, boolean color) {
        return Rendering.ofText(out -> new TextWriter(color, out).page(page));
    }

    private void page(Page page) {
        line(styled(TypedText.oneLine(page.title()), BOLD));
        page.blocks().forEach(this::block);
    }

    private void block(Page.Block block) {
        if (block instanceof Page.Banner banner) {
            hanging(
                    styled(banner.word(), style(banner.tone())) + "  ",
                    banner.word().length() + 2,
                    banner.text(),
                    "");
        } else if (block instanceof Page.Chapter chapter) {
            line("\n" + "=".repeat(WIDTH) + "\n" + styled(TypedText.oneLine(chapter.text()), BOLD));
        } else if (block instanceof Page.Heading heading) {
            line("\n" + styled(TypedText.oneLine(heading.text()), BOLD));
        } else if (block instanceof Page.Subheading heading) {
            line(" " + styled(TypedText.oneLine(heading.text()), BOLD));
        } else if (block instanceof Page.Paragraph paragraph) {
            if (paragraph.minor()) {
                line("");
                hanging("", 0, "", paragraph.text());
            } else {
                hanging("  ", 2, paragraph.text(), "");
            }
        } else if (block instanceof Page.Items items) {
            items(items.items());
        } else if (block instanceof Page.Grid grid) {
            grid(grid);
        } else if (block instanceof Page.Code code) {
            code.text().lines().forEach(text -> line("    " + text));
        }
    }

    private void items(List<Page.Item> items) {
        int width = Math.min(
                WIDEST_LABEL,
                items.stream().mapToInt(item -> item.label().length()).max().orElse(0));
        String indent = " ".repeat(width + 4);
        for (Page.Item item : items) {
            String label = "  " + padded(TypedText.oneLine(item.label()), width, item.tone()) + "  ";
            if (item.label().length() > width) {
                line(label);
                label = indent;
            }
            hanging(label, width + 4, item.text(), item.credit().isEmpty() ? "" : "[" + item.credit() + "]");
            item.lines().forEach(more -> hanging(indent + "- ", width + 6, more.lead() + ": " + more.text(), ""));
        }
    }

    private void grid(Page.Grid grid) {
        List<Page.Cell> header = Page.cells(grid.header().toArray(String[]::new));
        Supplier<Stream<List<Page.Cell>>> rows = () -> Stream.concat(Stream.of(header), grid.rows().stream());
        int[] widths = new int[header.size() - 1];
        rows.get()
                .forEach(row -> Arrays.setAll(
                        widths,
                        column -> Math.max(
                                widths[column],
                                Math.min(WIDEST_COLUMN, row.get(column).text().length()))));
        int indent = 2 + Arrays.stream(widths).sum() + 2 * widths.length;
        rows.get().forEach(row -> {
            StringBuilder start = new StringBuilder("  ");
            for (int column = 0; column < widths.length; column++) {
                start.append(padded(
                                TypedText.oneLine(row.get(column).text()),
                                widths[column],
                                row.get(column).tone()))
                        .append("  ");
            }
            hanging(start.toString(), indent, row.get(widths.length).text(), "");
        });
    }

    /** Wraps text and its dimmed credit after a first-line prefix that is {@code indent} wide. */
    private void hanging(String prefix, int indent, String text, String credit) {
        int room = Math.max(WIDTH - indent, WIDEST_COLUMN);
        String rest = (TypedText.oneLine(text)
                        + (credit.isEmpty() ? "" : " " + CREDIT_STARTS + TypedText.oneLine(credit)))
                .strip();
        String start = prefix;
        boolean dim = false;
        do {
            int cut = rest.length() <= room ? rest.length() : rest.lastIndexOf(' ', room);
            cut = cut > 0 ? cut : Math.max(rest.indexOf(' '), 0) > 0 ? rest.indexOf(' ') : rest.length();
            String piece = rest.substring(0, cut);
            int mark = dim ? 0 : piece.indexOf(CREDIT_STARTS);
            dim = mark >= 0;
            line(start
                    + (dim
                            ? piece.substring(0, mark)
                                    + styled(piece.substring(mark).replace(String.valueOf(CREDIT_STARTS), ""), DIM)
                            : piece));
            rest = rest.substring(cut).stripLeading();
            start = " ".repeat(indent);
        } while (!rest.isEmpty());
    }

    private String padded(String text, int width, @Nullable Status tone) {
        return (tone == null ? text : styled(text, style(tone))) + " ".repeat(Math.max(0, width - text.length()));
    }

    private static String style(Status tone) {
        return switch (tone) {
            case FAIL -> "1;31";
            case WARN -> "1;33";
            case NEEDS_INPUT -> "1;36";
            case PASS, CONFIRMED -> "32";
            case MANUAL, WAIVED -> "35";
            case NOT_APPLICABLE -> DIM;
        };
    }

    private String styled(String text, String style) {
        return color ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
    }

    private void line(String text) {
        out.accept(text.stripTrailing() + '\n');
    }
}
