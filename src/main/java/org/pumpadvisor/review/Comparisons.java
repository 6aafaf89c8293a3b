package org.pumpadvisor.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Review;
import org.pumpadvisor.model.Value;
import org.pumpadvisor.units.Quantity;

/** Slips that show only when rows are held against each other. */
final class Comparisons {
    private static final Pattern NUMBERING = Pattern.compile("(?i)[-. ]?(\\d+[-. ]?[a-z]?|[a-z])$");

    /** Twins stand near each other, so only so many kinds of tag are remembered. */
    private static final int MOST_STEMS = 1000;

    private static final Pattern GAP_AFTER_LETTER = Pattern.compile("(?<=\\p{L})[- ]");

    private record Pump(String name, Case given) {}

    private final KnowledgeBase knowledge;
    private final Map<String, Review.Row> firstByTag = new HashMap<>();
    private final Map<String, List<Review.Row>> repeats = new LinkedHashMap<>();
    private final Map<String, Pump> lastByStem = new LinkedHashMap<>();
    private final List<String> twins = new ArrayList<>();

    Comparisons(KnowledgeBase knowledge) {
        this.knowledge = knowledge;
    }

    /** Rows come in the file's order. */
    void add(Review.Row row, Case given) {
        if (row.tag() == null) {
            return;
        }
        String key =
                GAP_AFTER_LETTER.matcher(row.name().toUpperCase(Locale.ROOT)).replaceAll("");
        Review.Row first = firstByTag.putIfAbsent(key, row);
        if (first != null) {
            repeats.computeIfAbsent(key, tag -> new ArrayList<>(List.of(first))).add(row);
        }
        if (row.brief() == null) {
            return;
        }
        Pump pump = new Pump(row.name(), given);
        String stem = NUMBERING.matcher(row.name()).replaceFirst("");
        Pump before = lastByStem.remove(stem);
        lastByStem.put(stem, pump);
        if (before != null) {
            compare(before, pump);
        } else if (lastByStem.size() > MOST_STEMS) {
            lastByStem.remove(lastByStem.keySet().iterator().next());
        }
    }

    List<String> repeatedTags() {
        return repeats.values().stream()
                .map(same -> "The tag " + same.get(0).name() + " is repeated, in rows "
                        + same.stream()
                                .map(row -> (row.sheet().isEmpty() ? "" : row.sheet() + " ") + row.row())
                                .collect(Collectors.joining(", "))
                        + ".")
                .toList();
    }

    /** Each pump against the last one before it with the same tag stem. */
    List<String> twins() {
        return twins;
    }

    private void compare(Pump before, Pump pump) {
        int shared = 0;
        List<String> different = new ArrayList<>();
        for (Map.Entry<String, Value> field : pump.given().values().entrySet()) {
            Value other = before.given().values().get(field.getKey());
            if (other != null && !field.getKey().equals("tag")) {
                shared++;
                if (!other.equals(field.getValue())) {
                    different.add(field.getKey());
                }
            }
        }
        if (different.size() == 1 && shared >= knowledge.limit("twinFields").value()) {
            String path = different.get(0);
            pump.given()
                    .quantity(path)
                    .ifPresent(own -> twins.add(before.name() + " and " + pump.name() + " are alike but for the "
                            + knowledge.field(path).inSentence() + ": "
                            + before.given()
                                    .quantity(path)
                                    .map(Quantity::toString)
                                    .orElse("other") + " against " + own + "."));
        }
    }
}
