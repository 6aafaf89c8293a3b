package org.pumpadvisor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.learning.RuleTests;

/** The worked cases and the rules' own, stopping at the first failure. As one test each they would take PIT hours. */
class CasesInBulk {
    @Test
    void allHold() {
        assertThat(firstFailure(Fixtures.DESK)).isEmpty();
    }

    static Optional<String> firstFailure(Desk desk) {
        RuleTests tests = desk.ruleTests();
        return Stream.concat(
                        WorkedCasesTest.cases().stream().map(tests::of),
                        desk.advisor().catalog().rules().values().stream()
                                .filter(rule -> !rule.trials().fires().isEmpty())
                                .map(tests::of))
                .filter(result -> !result.faults().isEmpty())
                .map(RuleTests.Result::name)
                .findFirst();
    }
}
