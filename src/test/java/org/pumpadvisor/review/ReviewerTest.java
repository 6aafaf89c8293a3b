package org.pumpadvisor.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.model.Review;

class ReviewerTest {
    /** Long enough for many batches, with twins on either side of a batch's end and one unreadable row. */
    @Test
    void aLongScheduleKeepsItsOrderAndItsComparisons() {
        String csv = IntStream.rangeClosed(1, 700)
                .mapToObj(n -> "P-%d,%s,%d,80,1750"
                        .formatted(n == 700 ? 1 : n, n == 500 ? "lots" : 100 + (n == 33 ? 32 : n), 20 + n))
                .collect(Collectors.joining("\n", "Tag,Flow (gpm),Head (ft),Efficiency,Speed\n", ""));
        List<Integer> progress = new ArrayList<>();
        Review review = Fixtures.DESK.review(
                Fixtures.DESK.schedule(csv.getBytes(StandardCharsets.UTF_8), "pumps.csv", List.of()),
                null,
                (done, all) -> progress.add(done));

        assertThat(review.rows())
                .extracting(Review.Row::row)
                .isEqualTo(IntStream.rangeClosed(2, 701).boxed().toList());
        assertThat(progress).isSorted().endsWith(700);
        assertThat(review.rows().get(499).errors()).singleElement().hasFieldOrPropertyWithValue("field", "duty.flow");
        assertThat(review.rows()
                        .get(698)
                        .advice()
                        .fact("flowPerPump")
                        .orElseThrow()
                        .display())
                .hasToString("799 gpm");
        assertThat(review.comparisons())
                .containsExactly(
                        "The tag P-1 is repeated, in rows 2, 701.",
                        "P-32 and P-33 are alike but for the head: 52 ft against 53 ft.");
    }
}
