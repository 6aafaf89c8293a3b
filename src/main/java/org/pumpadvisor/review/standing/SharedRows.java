package org.pumpadvisor.review.standing;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row may stand for several pumps: "P-1,2", "P-1A/B" or "P-1 THRU 3". */
final class SharedRows {
    private static final Pattern FIRST = Pattern.compile("(.*?)(\\d{1,6})([A-Z]?)");
    private static final Pattern LIST = Pattern.compile("[,&/]+|(?<=\\d)AND");
    private static final Pattern RANGE = Pattern.compile("(.*?)(\\d{1,6})(?:THRU|THROUGH|TO)(?:\\1)?(\\d{1,6})");
    private static final int LONGEST_TAG = 80;
    private static final int MOST_IN_A_RANGE = 20;

    private SharedRows() {}

    /** The row with this very key, or else those that have a pump in common with it. */
    static List<String> matching(String key, Set<String> rows) {
        if (rows.contains(key)) {
            return List.of(key);
        }
        Set<String> wanted = pumpsOf(key);
        return rows.stream()
                .filter(row -> !Collections.disjoint(wanted, pumpsOf(row)))
                .toList();
    }

    static Set<String> pumpsOf(String key) {
        if (key.length() > LONGEST_TAG) {
            return Set.of(key);
        }
        Matcher range = RANGE.matcher(key);
        if (range.matches()) {
            return IntStream.rangeClosed(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)))
                    .limit(MOST_IN_A_RANGE)
                    .mapToObj(number -> range.group(1)
                            + String.format(Locale.ROOT, "%0" + range.group(2).length() + "d", number))
                    .collect(Collectors.toSet());
        }
        String[] parts = LIST.split(key, -1);
        Matcher first = FIRST.matcher(parts[0]);
        if (parts.length == 1 || !first.matches()) {
            return Set.of(key);
        }
        return Stream.of(parts)
                .map(part -> part.equals(parts[0]) ? part : inFull(part, first))
                .collect(Collectors.toSet());
    }

    /** After "P-1A", "2" is P-2 and "B" is P-1B. */
    private static String inFull(String part, Matcher first) {
        if (part.matches("\\d+[A-Z]?")) {
            return first.group(1) + part;
        }
        return part.matches("[A-Z]") ? first.group(1) + first.group(2) + part : part;
    }
}
