package org.pumpadvisor.desk.reviews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.pumpadvisor.desk.reviews.Office.HEADER;
import static org.pumpadvisor.desk.reviews.Office.LARGE;
import static org.pumpadvisor.desk.reviews.Office.OVERLOADED;
import static org.pumpadvisor.desk.reviews.Office.WAIVER;
import static org.pumpadvisor.desk.reviews.Office.status;
import static org.pumpadvisor.desk.reviews.Reviews.Action.ANSWERS;
import static org.pumpadvisor.desk.reviews.Reviews.Action.COMMENTS;
import static org.pumpadvisor.desk.reviews.Reviews.Action.CORRECTIONS;
import static org.pumpadvisor.desk.reviews.Reviews.Action.DECISIONS;
import static org.pumpadvisor.desk.reviews.Reviews.Action.DISPOSITIONS;
import static org.pumpadvisor.desk.reviews.Reviews.Action.SIGNATURES;
import static org.pumpadvisor.desk.reviews.Reviews.Action.WITHDRAWALS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.document.UnreadableDocument;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.model.Review;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.model.Verdict;
import org.pumpadvisor.report.Format;
import org.pumpadvisor.review.event.Archive;
import org.pumpadvisor.review.event.Event;
import org.pumpadvisor.review.standing.Standing;
import org.pumpadvisor.review.store.Database;
import org.pumpadvisor.review.store.SqlStore;
import org.pumpadvisor.review.store.Store;

/** What outlives a revision, and what lapses. */
class ReviewsTest {
    @TempDir
    Path folder;

    private Store store;
    private Office office;

    @BeforeEach
    void start() {
        store = new SqlStore(Database.in(folder));
        office = Office.start(store, HEADER + LARGE + OVERLOADED);
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aWaiverOutlivesChangesToWhatItsCheckDidNotRead() {
        office.add(DECISIONS, WAIVER);
        Standing revised = office.revise(HEADER + LARGE.replace("P-1", "p - 1").replace(",40", ",50"));
        assertThat(status(revised, 0, "pump-construction")).isEqualTo(Status.WAIVED);
        assertThat(revised.kept().changes().removed()).containsExactly("P-2");
        assertThat(revised.kept().changes().changed())
                .containsExactly(new Standing.Changed("p - 1", "design.motor", "Motor", "40 hp", "50 hp"));
    }

    @Test
    void aFlowRestatedInOtherUnitsHasNotChanged() {
        office.add(DECISIONS, WAIVER);
        Standing revised = office.revise(HEADER.replace("gpm", "m3/h") + LARGE.replace("1000", "227"));
        assertThat(revised.kept().changes().changed()).isEmpty();
        assertThat(status(revised, 0, "pump-construction")).isEqualTo(Status.WAIVED);
    }

    @Test
    void aWaiverLapsesWithItsValueAndComesBackWithIt() {
        office.add(DECISIONS, WAIVER);
        Standing answered = office.add(ANSWERS, "{tags: P-1, set: {duty.flow: 1200 gpm}}");
        assertThat(status(answered, 0, "pump-construction")).isEqualTo(Status.WARN);
        assertThat(answered.kept().changes().lapsed())
                .containsExactly(new Standing.Lapse("P-1", "pump-construction", "flow changed"));
        assertThat(status(office.undoLast(), 0, "pump-construction")).isEqualTo(Status.WAIVED);
    }

    @Test
    void aSelectionConfirmedAtOneDutyIsOpenAgainAtAnother() {
        office.add(DECISIONS, "{check: [operating-region, pipe-supports], status: confirmed, by: Reviewer}");
        Standing revised = office.revise(HEADER + LARGE.replace(",90,", ",70,") + OVERLOADED);
        assertThat(status(revised, 0, "operating-region")).isEqualTo(Status.MANUAL);
        assertThat(status(revised, 0, "pipe-supports")).isEqualTo(Status.CONFIRMED);
        assertThat(status(revised, 1, "operating-region")).isEqualTo(Status.CONFIRMED);
    }

    @Test
    void anAnswerOverridesACellUntilThatCellChanges() {
        Standing answered = office.add(ANSWERS, "{tags: P-2, set: {design.motor: 15 hp}}");
        assertThat(status(answered, 1, "motor-size")).isEqualTo(Status.PASS);
        assertThat(answered.kept().answers().get(0).overrides()).containsExactly(new Standing.Cell("P-2", "7.5 hp"));
        Standing revised = office.revise(HEADER + LARGE + OVERLOADED.replace("7.5", "5"));
        assertThat(status(revised, 1, "motor-size")).isEqualTo(Status.FAIL);
        assertThat(revised.kept().answers().get(0).lapsed()).containsExactly(new Standing.Cell("P-2", "5 hp"));
    }

    @Test
    void anAnswerForAllReachesAPumpAddedLater() {
        office.add(ANSWERS, "set: {supply: 460/3/60}");
        assertThat(office.revise(HEADER + LARGE.replace("P-1", "P-9")).kept().answers())
                .extracting(Standing.Answer::field, Standing.Answer::tags)
                .contains(tuple("supply.voltage", List.of("P-9")));
    }

    @Test
    void aFindingThatCanNoLongerBeJudgedIsNotCleared() {
        Standing.Changes changes = office.revise(HEADER + LARGE + OVERLOADED.replace("7.5", "TBD"))
                .kept()
                .changes();
        assertThat(changes.cleared()).isEmpty();
        assertThat(changes.unjudged()).extracting(Standing.Item::check).containsExactly("motor-size");
    }

    @Test
    void aCorrectionFollowsItsHeadingToAnotherColumn() {
        office.add(CORRECTIONS, "map: G=ignore");
        Standing revised = office.revise("Note," + HEADER + "x," + LARGE);
        assertThat(revised.review().columns())
                .extracting(Review.Column::field)
                .contains("pump.speed")
                .doesNotContain("pump.efficiency");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ANSWERS | set: {site.altitud: 5 m} | did you mean site.altitude",
                "ANSWERS | {tag: P-1, set: {site.altitude: 5 m}} | did you mean tags",
                "ANSWERS | {tags: [], set: {site.altitude: 5 m}} | is empty",
                "ANSWERS | {tags: P-7, set: {site.altitude: 5 m}} | is not a pump of this revision",
                "ANSWERS | set: {duty.minimumFlow: 500 gpm} | on P-2, is more than duty.flow",
                "ANSWERS | set: {decisions: [{check: gauges, status: confirmed, by: X}]} | cannot be set by an answer",
                "ANSWERS | set: {system.pipes: [{length: long}]} | system.pipes[0].length",
                "DECISIONS | {check: motor-size, status: waived, by: X, reason: Y, tags: P-2} | must say covers: fail",
                "DECISIONS | {check: motor-size, status: confirmed, by: X} | only a manual item",
                "DECISIONS | {check: gauges, status: confirmed} | by: is missing",
                "DECISIONS | [1] | body",
                "CORRECTIONS | map: Z=ignore | neither a column",
                "DISPOSITIONS | {disposition: approved, by: X} | nothing has been submitted",
                "WITHDRAWALS | event: 1 | cannot be withdrawn",
            })
    void anInvalidChangeStoresNothing(Reviews.Action action, String body, String cause) {
        assertThatThrownBy(() -> office.add(action, body))
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        invalid -> assertThat(invalid.faults().toString()).contains(cause));
        assertThat(store.events(office.id())).hasSize(1);
    }

    @Test
    void aCommentLeavesASignatureCurrentAndAnUndoDoesNot() {
        office.add(DECISIONS, WAIVER);
        office.add(SIGNATURES, "by: Reviewer");
        assertThat(office.add(COMMENTS, "text: Sent").kept().signatures().get(0).current())
                .isTrue();
        assertThat(office.add(WITHDRAWALS, "event: 2")
                        .kept()
                        .signatures()
                        .get(0)
                        .current())
                .isFalse();
    }

    @Test
    void otherRulesShowTheSignedStateAndWhatTheyWouldSay(@TempDir Path overlay) throws IOException {
        office.add(SIGNATURES, "by: Reviewer");
        Files.writeString(overlay.resolve("overlay.yaml"), "company: Works");
        Files.writeString(overlay.resolve("limits.yaml"), "splitCaseFrom: {value: 2000 gpm, ruling: Ours}");
        Opened later = new Reviews(Desk.open(overlay), store, Office.CLOCK).open(office.id(), null);
        JsonNode reply = new ObjectMapper().readTree(Office.text(later, Format.JSON));
        assertThat(reply.get("findings").findValuesAsText("check")).contains("pump-construction");
        assertThat(reply.at("/now/findings").findValuesAsText("check")).containsExactly("motor-size");
        assertThat(reply.at("/signatures/0/current").asBoolean()).isTrue();
        assertThat(Office.text(later, Format.TEXT))
                .containsSubsequence("as it was signed", "split case advised", "Findings now");
    }

    @Test
    void aSubmittalIsHeldAgainstTheDesignAndJudgedInItsPlace() {
        Standing submitted = office.submit(
                "Tag,Flow (m3/h),Head (psi),RPM,Efficiency (%),Motor (hp)\nP-1,227,35,1770,84,25\nP-8,5,5,1750,50,1\n");
        // 35 psi is 80.7 ft of water, against 90.
        assertThat(submitted.kept().submittals().get(0).comparisons())
                .filteredOn(pair -> !pair.departure().isEmpty())
                .extracting(Standing.Comparison::field, Standing.Comparison::departure)
                .containsExactly(tuple("duty.head", "10 % lower"), tuple("design.motor", "38 % lower"));
        assertThat(submitted.kept().submittals().get(1).remark()).contains("No pump of this tag");
        assertThat(submitted.review().findings())
                .filteredOn(finding -> finding.check().equals("submittal"))
                .hasSize(2);
        assertThat(status(submitted, 0, "motor-size")).isEqualTo(Status.FAIL);
        assertThat(status(office.add(DISPOSITIONS, "{disposition: rejected, by: X, note: Too small}"), 0, "motor-size"))
                .isEqualTo(Status.PASS);
    }

    @Test
    void anApprovalClosesTheSubmittalItemsUntilTheDesignChanges() {
        office.submit("Tag,Flow (gpm),Head (ft),Motor (hp)\nP-1,1000,90,50\n");
        Standing approved = office.add(DISPOSITIONS, "{disposition: approved as noted, by: X, note: Check the feeder}");
        assertThat(status(approved, 0, "operating-region")).isEqualTo(Status.CONFIRMED);
        assertThat(status(approved, 1, "operating-region")).isEqualTo(Status.MANUAL);
        assertThat(approved.review().findings())
                .extracting(Review.Finding::check)
                .doesNotContain("submittal");
        Standing revised = office.revise(HEADER + LARGE.replace("1000", "1100"));
        assertThat(revised.kept().submittals().get(0).remark()).contains("lapsed");
        assertThat(status(revised, 0, "operating-region")).isEqualTo(Status.MANUAL);
    }

    @Test
    void aRowOfTwoPumpsIsSubmittedByEitherTag() {
        String header = "Tag,Service,Flow (gpm),Head (ft),Motor (hp)\n";
        office.revise(header + "\"P-1,2\",Chilled water,400,60,15\n");
        Standing halved = office.submit(header + "P-1,Chilled water,200,60,15\nP-2,Chilled water,200,60,15\n");
        assertThat(halved.kept().submittals())
                .extracting(Standing.Submitted::tag)
                .containsExactly("P-1,2");
        assertThat(halved.review().rows().get(0).verdict()).isEqualTo(Verdict.WARN);
        Standing unlike = office.submit(header + "P-1,Chilled water,400,60,15\nP-2,Chilled water,400,60,5\n");
        assertThat(unlike.review().rows().get(0).errors().toString()).contains("not alike");
    }

    @Test
    void aSubmittalLeavesWhatARevisionClearedAlone() {
        String header = "Tag,Flow (gpm),Head (ft),Efficiency (%),Motor (hp)\n";
        office.revise(header + "P-1,400,60,75,5\n");
        office.revise(header + "P-1,400,60,75,15\n");
        assertThat(office.submit(header + "P-1,400,60,75,5\n").kept().changes().cleared())
                .extracting(Standing.Item::check)
                .contains("motor-size");
    }

    @Test
    void aCaseIsAReviewOfOnePump() throws IOException {
        Request.File file = new Request.File("case.yaml", Files.readAllBytes(Path.of("examples/design-review.yaml")));
        assertThat(office.reviews()
                        .create(Request.of(Caller.UNNAMED, Map.of(), file))
                        .standing()
                        .review()
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void anImportedHistoryIsNotVouchedFor() throws IOException {
        office.reviews()
                .change(
                        office.id(),
                        DECISIONS,
                        Request.of(
                                new Caller("ana", Caller.Right.DECIDE),
                                Map.of(
                                        "check",
                                        "pump-construction",
                                        "status",
                                        "waived",
                                        "reason",
                                        "As the others",
                                        "by",
                                        "Someone else"),
                                null));
        Request.File archive = new Request.File("north", office.archive());
        assertThatThrownBy(() ->
                        office.reviews().create(Request.of(new Caller("", Caller.Right.ANSWER), Map.of(), archive)))
                .isInstanceOf(Refusal.class);
        Opened copy = office.reviews().create(Request.of(new Caller("bo", Caller.Right.DECIDE), Map.of(), archive));
        assertThat(Office.text(copy, Format.TEXT)).contains("ana (imported by bo, not verified here) on 2026-03-14");
    }

    @Test
    void noDamageToAnArchiveGetsPastARefusal() throws IOException {
        office.add(SIGNATURES, "by: Reviewer");
        byte[] whole = office.archive();
        for (int length = Archive.KNOWN_BY; length < whole.length * 0.9; length += whole.length / 40) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Archive.read(cut, "cut")).isInstanceOf(UnreadableDocument.class);
        }
    }

    @Test
    void theStoreAndTheArchiveOfFormatOneStillOpen(@TempDir Path copy) throws IOException {
        Files.write(copy.resolve("reviews.db"), Fixtures.resource("stored/format-1.db"));
        try (Reviews kept = new Reviews(Fixtures.DESK, new SqlStore(Database.in(copy)), Office.CLOCK)) {
            for (Opened opened : List.of(
                    kept.open(kept.list("north", "").reviews().get(0).id(), null),
                    Opened.ofArchive(Fixtures.DESK, Fixtures.resource("stored/format-1.pumpreview"), "north"))) {
                assertThat(opened.history().events().stream().map(Event::kind).distinct())
                        .hasSize(Reviews.Action.values().length);
                assertThat(status(opened.standing(), 0, "pump-construction")).isEqualTo(Status.WAIVED);
                assertThat(Office.text(opened, Format.TEXT))
                        .contains(
                                "North plant, revision B",
                                "Signed",
                                "Matches the existing pumps",
                                "Approved as noted",
                                "1500 m");
                assertThat(new ObjectMapper()
                                .readTree(Office.text(opened, Format.JSON))
                                .get("rows"))
                        .hasSize(2);
            }
        }
    }
}
