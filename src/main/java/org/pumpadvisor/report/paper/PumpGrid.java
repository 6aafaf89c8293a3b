package org.pumpadvisor.report.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.report.Page;

/** Values by pump, as tables narrow enough for a page. Pumps that are alike share a line. */
final class PumpGrid {
    private static final int MOST_COLUMNS = 7;

    private final Map<String, String> labels = new LinkedHashMap<>();
    private final Map<Map<String, Page.Cell>, List<String>> lines = new LinkedHashMap<>();
    private Map<String, Page.Cell> line = new HashMap<>();

    void put(String key, String label, Page.Cell cell) {
        if (!cell.text().isEmpty()) {
            labels.putIfAbsent(key, label);
            line.put(key, cell);
        }
    }

    /** What was put since the last pump is this one's. */
    void endPump(String tag) {
        lines.computeIfAbsent(line, key -> new ArrayList<>()).add(tag);
        line = new HashMap<>();
    }

    /** What all share is said once, where that saves a second table. */
    List<Page.Block> blocks() {
        List<String> keys = new ArrayList<>(labels.keySet());
        Page.Builder page = new Page.Builder();
        List<String> shared = keys.stream()
                .filter(key -> keys.size() > MOST_COLUMNS
                        && !key.equals(keys.get(0))
                        && lines.keySet().stream()
                                        .map(cells -> cell(cells, key))
                                        .distinct()
                                        .count()
                                == 1)
                .toList();
        keys.removeAll(shared);
        int tables = (keys.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        for (int table = 0; table < tables; table++) {
            List<String> part = keys.subList(table * keys.size() / tables, (table + 1) * keys.size() / tables);
            Map<List<Page.Cell>, List<String>> alike = new LinkedHashMap<>();
            lines.forEach((cells, tags) -> alike.computeIfAbsent(
                            part.stream().map(key -> cell(cells, key)).toList(), key -> new ArrayList<>())
                    .addAll(tags));
            page.add(new Page.Grid(
                    Stream.concat(Stream.of("Pumps"), part.stream().map(labels::get))
                            .toList(),
                    alike.entrySet().stream()
                            .filter(same -> same.getKey().stream()
                                    .anyMatch(cell -> !cell.text().isEmpty()))
                            .map(same -> Stream.concat(
                                            Stream.of(new Page.Cell(String.join(", ", same.getValue()))),
                                            same.getKey().stream())
                                    .toList())
                            .toList()));
        }
        return page.paragraph(
                        shared.isEmpty()
                                ? ""
                                : shared.stream()
                                        .map(key -> labels.get(key) + " "
                                                + cell(lines.keySet().iterator().next(), key)
                                                        .text())
                                        .collect(Collectors.joining("; ", "The same for all: ", ".")))
                .titled("")
                .blocks();
    }

    private static Page.Cell cell(Map<String, Page.Cell> cells, String key) {
        return cells.getOrDefault(key, new Page.Cell(""));
    }
}
