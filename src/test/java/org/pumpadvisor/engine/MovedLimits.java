package org.pumpadvisor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.KieBase;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.catalog.Catalog;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.knowledge.Shelf;
import org.pumpadvisor.units.Decimals;

/**
 * Moves each limit, and each figure of the tables that act as limits, up and then down. A test that the
 * ordinary build runs must notice. It is slow, so only bench/run runs it. -Dlimits=REGEX picks some.
 */
class MovedLimits {
    private static final double STEP = 0.05;
    /** Counts, sizes and a zero, which a small share cannot move to any effect. */
    private static final Map<String, Double> OWN_STEPS = Map.of(
            "twinFields", 1.0, "largestPlasticTube", 1.0, "leastFireSuction", 0.1, "unstatedLiquidTemperature", 45.0);

    private static final String ONLY = System.getProperty("limits", ".*");
    private static final Pattern LIMIT = Pattern.compile("(?m)^(\\w+):\\s+\\{?value: (-?[\\d.]+)");
    private static final Pattern CELL = Pattern.compile("(?m)(?<=^([^,\\n]{1,40}),.{0,40}?)(?<=,)(\\d[\\d.]*)(?=,|$)");
    private static final List<String> TABLES =
            List.of("npsh-margins", "altitude-factors", "temperature-factors", "transmissions");

    private final KieBase rules = RuleBase.builtIn();
    private final Catalog rulebook = Fixtures.DESK.advisor().catalog();
    private final Map<String, String> noticedBy = new LinkedHashMap<>();

    @TempDir
    Path copy;

    @Test
    void someTestFails() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("knowledge-base"))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file));
            }
        }
        assertThat(firstFailure("duty")).as("with nothing moved").isEmpty();
        for (String limits : Shelf.builtIn().paths("knowledge-base/", "/limits.yaml")) {
            move(limits, LIMIT, "");
        }
        assertThat(noticedBy)
                .hasSize(2
                        * (int) Fixtures.DESK.knowledge().limits().keySet().stream()
                                .filter(name -> name.matches(ONLY))
                                .count());
        for (String table : TABLES) {
            move(Shelf.builtIn().paths("knowledge-base/", "/" + table + ".csv").get(0), CELL, table + " ");
        }
        Files.write(
                Files.createDirectories(Path.of("target/bench")).resolve("moved-limits.csv"),
                noticedBy.entrySet().stream()
                        .map(move -> move.getKey() + "," + move.getValue())
                        .toList());
        assertThat(noticedBy)
                .allSatisfy((move, test) -> assertThat(test).as(move).isNotEmpty());
    }

    private void move(String name, Pattern figures, String prefix) throws IOException {
        Path file = copy.resolve(name);
        String text = Files.readString(file);
        for (MatchResult figure : figures.matcher(text).results().toList()) {
            if (!(prefix + figure.group(1)).matches(ONLY)) {
                continue;
            }
            double value = Double.parseDouble(figure.group(2));
            double step = OWN_STEPS.getOrDefault(figure.group(1), STEP * value);
            for (double to : new double[] {value + step, value - step}) {
                String moved = Decimals.significant(to, Decimals.AS_TYPED);
                Files.writeString(file, text.substring(0, figure.start(2)) + moved + text.substring(figure.end(2)));
                noticedBy.put(
                        prefix + figure.group(1) + " from " + figure.group(2) + " to " + moved,
                        firstFailure(Path.of(name).getName(1).toString()));
            }
        }
        Files.writeString(file, text);
    }

    private String firstFailure(String subject) {
        Desk desk = new Desk(new Advisor(KnowledgeBase.read(Shelf.of(copy), Shelf.empty()), rulebook, rules));
        return CasesInBulk.firstFailure(desk, subject)
                .or(() -> LimitsOnFilesTest.firstFailure(desk))
                .orElse("");
    }
}
