package org.pumpadvisor.document;

import java.util.List;

/** A sheet of text cells. Each row keeps the number that the user sees beside it. */
public record Grid(String name, List<Row> rows, boolean semicolons) {

    public record Row(int number, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public boolean isBlank() {
            for (String cell : cells) {
                if (!cell.isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A spreadsheet's name for a column: A, B, ... AA. */
    public static String letters(int column) {
        return (column >= 26 ? letters(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }
}
