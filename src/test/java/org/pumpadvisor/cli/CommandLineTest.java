package org.pumpadvisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    record Run(int status, String out, String err) {}

    @Test
    void advisesInTheUsersUnitsWithoutColor() {
        Run run = run("", "advise", "examples/condenser-water.yaml");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("INCOMPLETE", "Split case, because each pump carries 900 gpm", "Ask next")
                .doesNotContain("\u001B", "Working");
        assertThat(run.out().lines()).hasSizeLessThan(60);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void showsTheWorkingInOtherUnitsOnRequest() {
        assertThat(run("", "advise", "examples/condenser-water.yaml", "--verbose", "--units", "si")
                        .out())
                .contains("Working", "Checklist", "204 m³/h", "Sources");
    }

    @ParameterizedTest
    @CsvSource({"fail, 0", "incomplete, 1", "warn, 1"})
    void gatesOnTheVerdict(String gate, int status) {
        assertThat(run("{}", "advise", "-", "--fail-on", gate).status()).isEqualTo(status);
    }

    @Test
    void showsWhatARevisionChanged() {
        assertThat(run("", "review", "examples/schedule-b.csv", "--against", "examples/schedule.csv")
                        .out())
                .contains("Changes since schedule.csv", "CHWP-2 motor-size", "Motor from 15 hp to 25 hp");
    }

    @Test
    void reportsOnAnArchive() {
        assertThat(run("", "review", "src/test/resources/stored/format-1.pumpreview")
                        .out())
                .contains("North plant, revision B");
    }

    @Test
    void refusesBadInputWithoutAStackTrace() {
        Run run = run("duty: {flow: 100, head: tall}", "advise", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("duty.flow", "duty.head").doesNotContain("Exception");
        assertThat(run("", "advise", "nowhere.yaml")).isEqualTo(new Run(2, "", "nowhere.yaml: no such file\n"));
    }

    @Test
    void writesTheFormatThatTheFileNameImpliesAndSparesTheInput(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("case.json"), "{\"tag\": \"*P* <b> \\u001b[31m @all\"}");
        assertThat(run(
                                "",
                                "advise",
                                input.toString(),
                                "-o",
                                folder.resolve("out.md").toString())
                        .status())
                .isZero();
        assertThat(folder.resolve("out.md")).content().startsWith("# Pump advice: \\*P\\* \\<b\\> \\[31m @\u200Ball");
        assertThat(run("", "advise", input.toString(), "-o", input.toString()).status())
                .isEqualTo(2);
        assertThat(input).content().contains("tag");
    }

    @Test
    void willNotListenBeyondLoopbackWithoutTokens() {
        assertThat(run("", "serve", "--host", "0.0.0.0").err()).contains("PUMP_ADVISOR_TOKENS");
    }

    @Test
    void writesATicketsComment() {
        assertThat(run("Flow: 900 gpm\nHead: 80 ft", "ticket", "text", "-").out())
                .contains("Split case");
    }

    @Test
    void teachesALesson() {
        assertThat(run("", "learn").out()).containsSubsequence("Duty and head", "total-head", "water-hammer");
        assertThat(run("", "learn", "TDH").out())
                .containsSubsequence("Working out the total head", "Worked example", "The usual mistake", "Its rules");
        assertThat(run("", "rules", "deadhead").out()).containsSubsequence("Lessons", "minimum-flow", "Glossary");
        assertThat(run("", "explain", "npsh-thin").out()).contains("Cavitation and NPSH");
        assertThat(run("", "learn", "cavatation").err()).contains("did you mean cavitation");
    }

    @Test
    void teachesARule() {
        assertThat(run("", "rules", "split", "case").out())
                .contains("construction-split-case")
                .doesNotContain("npsh-thin");
        assertThat(run("", "explain", "construction-split-case").out())
                .contains("The physics", "When it is ignored", "Worked example", "Yousefi");
        assertThat(run("", "explain", "npsh-margn").err()).contains("did you mean npsh-margin");
    }

    @Test
    void runsAnOverlaysTests() {
        assertThat(run("", "test", "--overlay", "examples/overlay")).isEqualTo(new Run(0, "4 passed, 0 failed\n", ""));
    }

    static Run run(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int status = PumpAdvisorCommand.run(terminal, args);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
