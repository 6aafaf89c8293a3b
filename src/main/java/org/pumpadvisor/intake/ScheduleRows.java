package org.pumpadvisor.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpadvisor.document.Grid;
import org.pumpadvisor.knowledge.Headings;
import org.pumpadvisor.model.Review;

/** Walks down one sheet, parting its tables of pumps from titles, notes and other tables. */
final class ScheduleRows {
    private static final Set<String> DITTO = Set.of("\"", "''", "”", "〃", "ditto", "DITTO");
    private static final Pattern TAG =
            Pattern.compile("\\p{L}{1,6}[-. ]?\\d[\\p{L}\\d]{0,4}([-./,& ]{1,3}[\\p{L}\\d]{1,5}){0,4}");
    private static final Pattern NOT_A_PUMP =
            Pattern.compile("(?i)(general |schedule )?(notes?|remarks|accessories|(sub|grand )?totals?)\\b.{0,3}");

    /** No unit is spelled like this, and most tags are. */
    private static final Pattern NUMBERED = Pattern.compile("[A-Z]+-\\d\\d+");

    private static final Pattern TAG_LETTERS = Pattern.compile("[A-Z]{1,5}");
    private static final Pattern TAG_NUMBER = Pattern.compile("\\d{1,3}[A-Z]?");
    private static final Pattern DIGIT_GROUP = Pattern.compile("\\d{1,3}");

    /** A header with the pump rows under it. */
    record Table(String sheet, ScheduleHeader header, List<Grid.Row> rows, boolean semicolons) {

        /** Some drawings split a tag over two columns, as CHWP and 1. */
        String tag(Grid.Row row) {
            int column = Objects.requireNonNull(header.sources().get("tag")).column();
            if (isSplitTag(row, column - 1)) {
                return row.cell(column - 1) + "-" + row.cell(column);
            }
            return isSplitTag(row, column)
                            && header.sources().values().stream().noneMatch(source -> source.column() == column + 1)
                    ? row.cell(column) + "-" + row.cell(column + 1)
                    : row.cell(column);
        }

        private static boolean isSplitTag(Grid.Row row, int first) {
            return TAG_LETTERS.matcher(row.cell(first)).matches()
                    && TAG_NUMBER.matcher(row.cell(first + 1)).matches();
        }

        /** A ditto mark repeats the cell above. */
        void add(Grid.Row row) {
            Grid.Row above = rows.isEmpty() ? row : rows.get(rows.size() - 1);
            rows.add(
                    row.cells().stream().noneMatch(DITTO::contains)
                            ? row
                            : new Grid.Row(
                                    row.number(),
                                    IntStream.range(0, row.cells().size())
                                            .mapToObj(at -> (DITTO.contains(row.cell(at)) ? above : row).cell(at))
                                            .toList()));
        }

        /** An unquoted comma inside a number pushes the last cells past the header. Commas in closing remarks do no harm. */
        boolean isShifted(Grid.Row row) {
            if (!sheet.isEmpty() || row.cells().size() <= header.width()) {
                return false;
            }
            ScheduleHeader.Source remarks = header.sources().get(Headings.REMARKS);
            boolean splitNumber = IntStream.range(1, row.cells().size())
                    .anyMatch(at -> DIGIT_GROUP.matcher(row.cell(at)).matches()
                            && DIGIT_GROUP.matcher(row.cell(at - 1)).matches());
            boolean inRemarks = remarks != null
                    && remarks.column() == header.width() - 1
                    && !ScheduleHeader.isFigure(row.cell(remarks.column()));
            return splitNumber && !inRemarks;
        }
    }

    private final List<Table> tables = new ArrayList<>();
    private final List<Review.Skipped> skipped = new ArrayList<>();

    ScheduleRows(Grid grid, ColumnNames names, ColumnMap map) {
        List<Grid.Row> rows = grid.rows().stream().filter(row -> !row.isBlank()).toList();
        Table table = null;
        boolean inNotes = false;
        int earliest = 0;
        for (int i = 0; i < rows.size(); i++) {
            Grid.Row row = rows.get(i);
            Optional<ScheduleHeader> header = row.cells().stream()
                            .anyMatch(cell -> !cell.isEmpty() && looksLikeATag(cell))
                    ? Optional.empty()
                    : ScheduleHeader.at(grid, rows, i, earliest, names, map, tables.isEmpty() && !map.isEmpty());
            if (header.isPresent() && header.get().isOfPumps()) {
                if (header.get().firstRow() < i && !skipped.isEmpty()) {
                    skipped.remove(skipped.size() - 1);
                }
                table = new Table(grid.name(), header.get(), new ArrayList<>(), grid.semicolons());
                tables.add(table);
                inNotes = false;
                earliest = header.get().endRow();
                i = earliest - 1;
                continue;
            }
            if (header.filter(other -> other.sources().containsKey("tag")
                            && other.columns().size() > 2)
                    .isPresent()) {
                table = null;
            }
            boolean marker = NOT_A_PUMP
                    .matcher(row.cells().stream()
                            .filter(cell -> !cell.isEmpty())
                            .findFirst()
                            .orElse(""))
                    .matches();
            if (table != null && !marker && isPump(row, table.header(), inNotes)) {
                table.add(row);
                earliest = i + 1;
            } else {
                inNotes |= marker;
                skipped.add(new Review.Skipped(
                        grid.name(),
                        row.number(),
                        row.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .collect(Collectors.joining(", "))));
            }
        }
    }

    List<Table> tables() {
        return tables;
    }

    List<Review.Skipped> skipped() {
        return skipped;
    }

    static boolean looksLikeATag(String cell) {
        return cell.length() < 24
                && TAG.matcher(cell).matches()
                && (NUMBERED.matcher(cell).matches() || !Heading.isUnit(cell))
                && !cell.regionMatches(true, 0, "npsh", 0, 4);
    }

    private static boolean isPump(Grid.Row row, ScheduleHeader header, boolean inNotes) {
        Function<String, String> cell =
                field -> Optional.ofNullable(header.sources().get(field))
                        .map(source -> row.cell(source.column()))
                        .orElse("");
        long filled =
                row.cells().stream().filter(text -> !text.isEmpty()).distinct().count();
        List<String> duty =
                Stream.of("duty.flow", "duty.head", "design.motor").map(cell).toList();
        if (filled > 1 && duty.stream().anyMatch(ScheduleHeader::isFigure)) {
            return true;
        }
        String tag = cell.apply("tag");
        return !inNotes
                && (looksLikeATag(tag)
                        || (filled > 2
                                && duty.stream().anyMatch(text -> !text.isEmpty())
                                && !tag.matches("(?i)(\\(?\\d+[.)]|rev\\b).*")));
    }
}
