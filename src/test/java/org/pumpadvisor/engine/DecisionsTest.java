package org.pumpadvisor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Check;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.report.AdviceReport;
import org.pumpadvisor.report.Format;

class DecisionsTest {
    @ParameterizedTest
    @CsvSource({
        "11 kW, 'waived, covers: warn', waived, applied",
        "11 kW, waived, waived, applied",
        "7.5 kW, waived, fail, lapsed",
        "7.5 kW, 'waived, covers: fail', waived, applied",
        "15 kW, waived, pass, ignored",
        "null, waived, manual, ignored",
        "null, confirmed, confirmed, applied",
        "7.5 kW, confirmed, fail, ignored",
    })
    void aDecisionDoesOnlyWhatItCovers(String motor, String decision, String status, String effect) {
        Advice advice = Fixtures.advise("{pump.shaftPower: 10 kW, design.motor: " + motor
                + ", decisions: [{check: motor-size, by: Reviewer, reason: Agreed on site, status: " + decision
                + "}]}");
        assertThat(advice.check("motor-size").orElseThrow().status()).hasToString(status);
        assertThat(advice.decisions().get(0).effect()).hasToString(effect);
        for (Format format : List.of(Format.TEXT, Format.MARKDOWN, Format.JSON)) {
            assertThat(new String(
                                    new AdviceReport(advice)
                                            .render(format, false, false)
                                            .bytes(),
                                    StandardCharsets.UTF_8)
                            .replaceAll("\\s+", " "))
                    .contains("Reviewer", "Agreed on site");
        }
    }

    @Test
    void nothingWaivesMissingData() {
        Advice advice = Fixtures.advise(
                "decisions: [{check: npsh-margin, status: waived, covers: fail, by: Reviewer, reason: Trust me}]");
        assertThat(advice.check("npsh-margin").orElseThrow().status()).isEqualTo(Status.NEEDS_INPUT);
    }

    @Test
    void aWaivedFindingStaysOnShow() {
        Check check = Fixtures.advise(
                        "{pump.shaftPower: 10 kW, design.motor: 11 kW, decisions: [{check: motor-size, status: waived, by: R, reason: X}]}")
                .check("motor-size")
                .orElseThrow();
        assertThat(check.because().toString()).contains("11 kW", "10 kW");
        assertThat(check.decision().finding()).isEqualTo(Status.WARN);
    }
}
