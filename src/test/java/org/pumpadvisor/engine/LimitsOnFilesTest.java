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
}
