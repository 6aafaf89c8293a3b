package org.pumpadvisor.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.model.Concern;
import org.pumpadvisor.model.Review;
import org.pumpadvisor.model.Status;

class ReviewerTest {
    /** Long enough for many batches, with twins on either side of a batch's end and one unreadable row. */
    @Test
    void aLongScheduleKeepsItsOrderAndItsComparisons() {
        String csv = IntStream.rangeClosed(1, 700)
                .mapToObj(n -> "P-%d,%s,%d,80,1750"
                        .formatted(n == 700 ? 1 : n, n == 500 ? "-5" : 100 + (n == 33 ? 32 : n), 20 + n))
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

    /** 200 gpm at 140 ft is 7.07 water horsepower: too much for one 7.5 hp motor, and for two of 3 hp. */
    @Test
    void aBoosterWhoseFlowMayBeTheSetsNeitherFailsNorPasses() {
        String csv = """
                Tag,Service,Flow (gpm),Head (ft),Motor (hp)
                BP-1,Domestic booster,200,140,(2) 7.5
                BP-2,Domestic booster,200,140,(2) 3
                BP-3,Domestic booster,200 EA,140,(2) 7.5
                P-4,Chilled water,200,140,(2) 7.5
                """;
        Review review = Fixtures.DESK.review(
                Fixtures.DESK.schedule(csv.getBytes(StandardCharsets.UTF_8), "pumps.csv", List.of()),
                null,
                (done, all) -> {});
        assertThat(review.rows())
                .extracting(
                        row -> row.advice().check("motor-size").orElseThrow().status())
                .containsExactly(Status.NEEDS_INPUT, Status.FAIL, Status.FAIL, Status.FAIL);
    }

    /** 720 gpm at 95 ft is 17.3 water horsepower, and 960 gpm is past the guidance for end suction. */
    @Test
    void aFindingIsNamedOnceForItsPumpsAndDeparturesComeLast() {
        Review review = review("""
                Tag,Service,Type,Flow (gpm),Head (ft),Motor (hp)
                P-1,CHW,End suction,960,70,30
                P-2,CHW,End suction,720,95,15
                P-3,CHW,End suction,720,95,15
                """);
        assertThat(review.findings())
                .extracting(Review.Finding::check, Review.Finding::concern, Review.Finding::tags)
                .containsExactly(
                        tuple("motor-size", Concern.FUNCTION, List.of("P-2", "P-3")),
                        tuple("pump-construction", Concern.PRACTICE, List.of("P-1")));
        assertThat(review.open()).extracting(Review.OpenItem::check).doesNotHaveDuplicates();
    }

    @Test
    void aGlycolCellThatCannotBeReadIsNotWater() {
        Review review = review("""
                Tag,Service,Glycol (%),Flow (gpm),Head (ft),Efficiency (%),Motor (hp)
                P-1,CHW,0,300,60,75,10
                P-2,CHW,see spec,300,60,75,10
                """);
        assertThat(review.rows())
                .extracting(
                        row -> row.advice().check("motor-size").orElseThrow().status())
                .containsExactly(Status.PASS, Status.NEEDS_INPUT);
    }

    private static Review review(String csv) {
        return Fixtures.DESK.review(
                Fixtures.DESK.schedule(csv.getBytes(StandardCharsets.UTF_8), "pumps.csv", List.of()),
                null,
                (done, all) -> {});
    }
}
