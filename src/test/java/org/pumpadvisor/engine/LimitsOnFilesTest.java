package org.pumpadvisor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.intake.Curves;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.choice.PumpOption;
import org.pumpadvisor.model.choice.TypicalPump;
import org.pumpadvisor.selection.Selection;

/** Either side of the limits that act on a catalog or a schedule, which no single case can reach. */
class LimitsOnFilesTest {
    /** H = 40 − 0.001·Q², so a duty of 100·r m³/h at 30·r² m needs exactly the ratio r. */
    private static final String CURVE =
            "model,speed,flow (m3/h),head (m)\nA,1000,0,40\nA,1000,50,37.5\nA,1000,100,30\nA,1000,150,17.5\n";

    private static final Map<String, Predicate<Desk>> HOLDS = new TreeMap<>(Map.of(
            "a curve 0.49 % too large is used as it is",
                    desk -> fits(desk, 0.9951, false).equals(List.of("1000 rpm")),
            "one 0.51 % too large is trimmed",
                    desk -> fits(desk, 0.9949, false).equals(List.of("trim to 99.5 %, 1000 rpm")),
            "a pump may be slowed to 61 %", desk -> fits(desk, 0.61, true).equals(List.of("slow to 610 rpm")),
            "but not to 59 %", desk -> fits(desk, 0.59, true).isEmpty(),
            "points 4.9 % apart in speed are one curve", desk -> curves(desk, CURVE + "A,1049,170,14\n") == 1,
            "at 5.1 % they are two", desk -> curves(desk, CURVE + "A,1051,170,14\n") == 2,
            "rows that share four fields are twins", desk -> twins(desk, ",1750") == 1,
            "rows that share three are not", desk -> twins(desk, "") == 0));

    static {
        HOLDS.put("a speed 9.8 % away is no option", desk -> !offers2900(desk, 2640));
        HOLDS.put("one 10.3 % away is", desk -> offers2900(desk, 2630));
        HOLDS.put(
                "options are compared over 4000 h",
                desk -> options(desk, "").get(0).hoursPerYear().value() == 4000);
        HOLDS.put("2.05 % more energy is said", desk -> saysTwoPerCent(desk, 1.0205));
        HOLDS.put("1.95 % is not", desk -> !saysTwoPerCent(desk, 1.0195));
        // √(2 × 9.81 × 30 / 1.01) = 24.1 m/s at the tip.
        HOLDS.put(
                "the typical pump is the catalogs'",
                desk -> Stream.of("1.18 times", "0.25 to 1.4 times", "1.2 times", "about 318 mm")
                        .allMatch(typical(desk).note()::contains));
        HOLDS.put(
                "its least impeller is 78 %",
                desk -> typical(desk).chart().lines().stream()
                        .anyMatch(line -> Math.abs(line.points()
                                                .get(line.points().size() - 1)
                                                .flow()
                                        - 0.78 * 140)
                                < 0.1));
    }

    @TestFactory
    Stream<DynamicTest> holds() {
        return HOLDS.entrySet().stream()
                .map(claim -> DynamicTest.dynamicTest(
                        claim.getKey(),
                        () -> assertThat(claim.getValue().test(Fixtures.DESK))
                                .as(claim.getKey())
                                .isTrue()));
    }

    static Optional<String> firstFailure(Desk desk) {
        return HOLDS.keySet().stream()
                .filter(claim -> !HOLDS.get(claim).test(desk))
                .findFirst();
    }

    private static List<String> fits(Desk desk, double ratio, boolean drive) {
        String duty = "{duty: {flow: %se0 m3/h, head: %se0 m}, drive.variableSpeed: %s}"
                .formatted(100 * ratio, 30 * ratio * ratio, drive);
        return desk.select(desk.read(bytes(duty), "case", null), bytes(CURVE), "catalog").candidates().stream()
                .map(Selection.Candidate::fit)
                .toList();
    }

    private static int curves(Desk desk, String catalog) {
        return new Curves(desk.knowledge())
                .read(bytes(catalog), "catalog", "catalog")
                .size();
    }

    private static int twins(Desk desk, String speed) {
        String schedule =
                "Tag,Flow (gpm),Head (ft),Motor (hp),Speed\nP-1,900,80,25" + speed + "\nP-2,900,80,30" + speed;
        return desk.review(desk.schedule(bytes(schedule), "schedule", List.of()), null, (done, all) -> {})
                .comparisons()
                .size();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static Advice advise(Desk desk, String more) {
        return desk.advisor().advise(desk.read(bytes("duty: {flow: 100 m3/h, head: 30 m}\n" + more), "case", null));
    }

    private static List<PumpOption> options(Desk desk, String more) {
        return advise(desk, more).options();
    }

    private static boolean offers2900(Desk desk, int speed) {
        return options(desk, "pump.speed: " + speed).stream()
                .anyMatch(option -> option.speed().value() == 2900);
    }

    /** Energy goes inversely as efficiency, so the given pump's can be set to any share of the slower option's. */
    private static boolean saysTwoPerCent(Desk desk, double ratio) {
        String given = "pump: {speed: 2900, efficiency: %s}\ndesign.motorEfficiency: 0.9";
        List<PumpOption> first = options(desk, given.formatted(0.7));
        double efficiency = 0.7
                * ratio
                * first.get(0).yearlyEnergy().value()
                / first.get(1).yearlyEnergy().value();
        return options(desk, given.formatted(efficiency)).get(1).because().contains("about 2 %");
    }

    private static TypicalPump typical(Desk desk) {
        return advise(desk, "pump.speed: 1450").typicalPump().get().orElseThrow();
    }
}
