package org.pumpadvisor.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.model.Chart;
import org.pumpadvisor.model.PumpCurve;
import org.pumpadvisor.units.Decimals;

/** The pump is H = 40 − 0.2·Q from 20 to 150 m³/h, at its best at 100, so every line has a closed form. */
class ChartsTest {
    private static final String PUMP = """
            liquid: {density: 1000 kg/m3, vaporPressure: 3.2585 kPa, viscosity: 0.5 cSt}
            pump.speed: 1000
            pump.curve:
              columns: [flow (m3/h), head (m), efficiency (%), npshRequired (m)]
              points: [[20, 36, 30, 2], [100, 20, 80, 4], [150, 10, 60, 7]]
            """;

    @Test
    void aPairIsDrawnAgainstTheSetsFlow() {
        Chart chart = chart(
                "duty: {flow: 200 m3/h, head: 20 m}\narrangement.duty: 2\nsuction: {level: 0 m, losses: 2 m}\nwhatIf.speed: 500");
        assertThat(ends(chart))
                .containsExactly(
                        "Pumps together: 40, 36 to 300, 10",
                        "One pump: 20, 36 to 150, 10",
                        "What if: 20, 9 to 150, 2.5",
                        "System: 0, 0 to 300, 45",
                        "Efficiency: 40, 0.3 to 300, 0.6",
                        "Required: 40, 2 to 300, 7",
                        "Available: 0, 10 to 300, 5.5");
        assertThat(chart.preferredFrom()).isCloseTo(132, within(1e-6));
        assertThat(chart.preferredTo()).isCloseTo(230, within(1e-6));
        assertThat(chart.marks())
                .extracting(mark -> mark.label() + " " + Math.round(mark.flow()))
                .containsExactly("Duty 200", "Operating point 200", "One pump alone 146", "What if 100");
    }

    @Test
    void onePumpHasOneLineOfHead() {
        assertThat(ends(chart("duty: {flow: 100 m3/h, head: 20 m}")))
                .containsExactly(
                        "Pump: 20, 36 to 150, 10",
                        "System: 0, 0 to 150, 45",
                        "Efficiency: 20, 0.3 to 150, 0.6",
                        "Required: 20, 2 to 150, 7");
    }

    @Test
    void unequalPumpsInSeriesAreDrawnWhereBothHaveACurve() {
        Chart chart =
                chart("arrangement: {layout: series, duty: 2}\notherPump.curve: \"Q (m3/h),H (m)\\n50,20\\n200,5\"");
        assertThat(ends(chart))
                .contains("Pumps together: 50, 50 to 150, 20", "Other pump: 50, 20 to 200, 5")
                .noneMatch(line -> line.startsWith("System"));
        assertThat(chart.preferredFrom()).isNaN();
        assertThat(chart.marks()).isEmpty();
    }

    private static Chart chart(String rest) {
        return Fixtures.advise(PUMP + rest).chart().get().orElseThrow();
    }

    private static List<String> ends(Chart chart) {
        Function<PumpCurve.Point, String> shown =
                point -> Decimals.significant(point.flow(), 4) + ", " + Decimals.significant(point.value(), 4);
        return chart.lines().stream()
                .map(line -> line.label() + ": " + shown.apply(line.points().get(0)) + " to "
                        + shown.apply(line.points().get(line.points().size() - 1)))
                .toList();
    }
}
