package org.pumpadvisor.knowledge;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.pumpadvisor.document.Place;
import org.pumpadvisor.facts.Term;
import org.pumpadvisor.model.Basis;

/** A CSV table of the knowledge base. Each column's name ends in its unit. */
public record Table(String name, String title, Authority authority, List<String> columns, List<Row> rows)
        implements Term {

    /** One line of a table. A blank or wordy cell is NaN as a number. */
    public static final class Row {
        private final Map<String, Integer> columns;
        private final List<String> cells;
        private final String key;
        private final double[] numbers;
        private final Place place;

        Row(Map<String, Integer> columns, List<String> cells, Place place) {
            this.columns = columns;
            this.cells = cells;
            this.key = cells.get(0);
            this.numbers = cells.stream().mapToDouble(Tables::numberOrNaN).toArray();
            this.place = place;
        }

        public String text(String column) {
            return cells.get(index(column));
        }

        public double number(String column) {
            return numbers[index(column)];
        }

        public boolean yes(String column) {
            return text(column).equals("yes");
        }

        public String key() {
            return key;
        }

        Place place() {
            return place;
        }

        private int index(String column) {
            return Objects.requireNonNull(columns.get(column), column);
        }
    }

    @Override
    public String text() {
        return title;
    }

    @Override
    public boolean company() {
        return authority.basis() == Basis.COMPANY;
    }

    public Optional<Row> first(Predicate<Row> test) {
        for (Row row : rows) {
            if (test.test(row)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    public Optional<Row> find(String key) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).key.equals(key)) {
                return Optional.of(rows.get(i));
            }
        }
        return Optional.empty();
    }

    /** The row with this first cell, else the one named "other". */
    public Row row(String key) {
        return find(key).or(() -> find("other")).orElseThrow(() -> new IllegalStateException(name + " lacks " + key));
    }

    public Row last() {
        return rows.get(rows.size() - 1);
    }

    /** Linear between rows. The first row holds below the table's start, and past its end there is only NaN. */
    public double interpolate(String from, String to, double x) {
        return interpolate(from, row -> row.number(to), x);
    }

    public double interpolate(String from, ToDoubleFunction<Row> to, double x) {
        int column = rows.get(0).index(from);
        for (int i = 0; i < rows.size(); i++) {
            if (x <= rows.get(i).numbers[column]) {
                return i == 0 ? to.applyAsDouble(rows.get(0)) : along(rows.get(i - 1), rows.get(i), from, to, x);
            }
        }
        return Double.NaN;
    }

    /** The straight line through two rows, at x. */
    public static double along(Row low, Row high, String from, ToDoubleFunction<Row> to, double x) {
        double share = (x - low.number(from)) / (high.number(from) - low.number(from));
        return to.applyAsDouble(low) + share * (to.applyAsDouble(high) - to.applyAsDouble(low));
    }
}
