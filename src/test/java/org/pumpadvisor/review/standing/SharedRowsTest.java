package org.pumpadvisor.review.standing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedRowsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CHWP-1,2        | CHWP-1 CHWP-2
            CWP-1 & 2       | CWP-1 CWP-2
            P-1 and P-2     | P-1 P-2
            P-101A/B/C      | P-101A P-101B P-101C
            HWP-01 thru 03  | HWP-01 HWP-02 HWP-03
            P-1 to P-2      | P-1 P-2
            M/P-1           | M/P-1
            P-12            | P-12
            """)
    void namesEachPump(String tag, String pumps) {
        assertThat(SharedRows.pumpsOf(Issued.key(tag))).containsExactlyInAnyOrder(pumps.split(" ", -1));
    }
}
