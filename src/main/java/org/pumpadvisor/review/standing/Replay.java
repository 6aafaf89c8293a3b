package org.pumpadvisor.review.standing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpadvisor.intake.Schedule;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.model.Concern;
import org.pumpadvisor.model.Review;
import org.pumpadvisor.model.Value;
import org.pumpadvisor.model.Verdict;
import org.pumpadvisor.review.Reviewer;
import org.pumpadvisor.review.event.Change;
import org.pumpadvisor.review.event.Event;

/** Works out where a review stands from its events. */
public final class Replay {
    private Replay() {}

    public static Standing of(String id, History history) {
        Stage now = history.now();
        Rulings rulings = new Rulings(history);
        List<Standing.Submitted> submitted = new Submittals(history).list(rulings);
        Schedule file = now.schedule().schedule();
        List<Schedule.Line> lines = now.keys().stream()
                .map(rulings::decided)
                .<Schedule.Line>map(entry -> () -> entry)
                .toList();
        Review review = new Reviewer(history.bench().advisor())
                .review(
                        new Schedule(file.file(), file.columns(), lines, file.skipped(), file.notes()),
                        Schedule.Entry::given,
                        (done, total) -> {});
        Change.Revision revision =
                (Change.Revision) history.revision(history.last()).change();
        return new Standing(
                new Standing.Kept(
                        id,
                        revision.project(),
                        revision.revision(),
                        history.last(),
                        history.event(history.last()).author().day(),
                        signatures(history),
                        Revisions.compare(
                                history,
                                rulings.shown().stream()
                                        .flatMap(decision -> decision.lapsed().stream())
                                        .toList()),
                        answers(history),
                        rulings.shown(),
                        submitted,
                        comments(history)),
                with(review, Submittals.findings(submitted, review)));
    }

    private static Review with(Review review, List<Review.Finding> departures) {
        if (departures.isEmpty()) {
            return review;
        }
        Map<String, List<String>> byTag = new HashMap<>();
        departures.stream()
                .flatMap(finding -> finding.instances().stream())
                .forEach(one -> one.tags()
                        .forEach(tag -> byTag.computeIfAbsent(tag, key -> new ArrayList<>())
                                .add(one.summary())));
        return new Review(
                review.file(),
                review.verdict() == Verdict.PASS ? Verdict.WARN : review.verdict(),
                review.columns(),
                review.rows().stream()
                        .map(row -> with(row, byTag.getOrDefault(row.name(), List.of())))
                        .toList(),
                review.skipped(),
                review.questions(),
                review.comparisons(),
                review.notes(),
                review.knowledgeBase(),
                Stream.concat(review.findings().stream(), departures.stream())
                        .sorted(Comparator.comparing(finding -> finding.concern() == Concern.PRACTICE))
                        .toList(),
                review.open(),
                review.unused());
    }

    /** A pump that departs from its design does not pass. */
    private static Review.Row with(Review.Row row, List<String> departures) {
        Review.Brief own = row.brief();
        if (own == null || departures.isEmpty()) {
            return row;
        }
        Review.Brief brief = new Review.Brief(
                own.verdict() == Verdict.PASS ? Verdict.WARN : own.verdict(),
                own.openItems(),
                own.failures(),
                Stream.concat(own.findings().stream(), departures.stream()).toList(),
                own.missing(),
                own.figures(),
                own.alarms() + departures.size(),
                own.openAtDesign(),
                own.notJudged());
        return new Review.Row(
                row.sheet(), row.row(), row.tag(), row.remarks(), brief, row.faults(), row.adviser(), row.given());
    }

    private static List<Standing.Signature> signatures(History history) {
        int outdatedBefore = history.events().stream()
                .filter(event -> event.change().outdatesSignatures())
                .mapToInt(Event::number)
                .max()
                .orElse(0);
        return history.standing(Change.Signature.class, history.last()).stream()
                .map(event -> {
                    Change.Signature signed = (Change.Signature) event.change();
                    return new Standing.Signature(
                            event.number(),
                            event.author(),
                            signed.role(),
                            ((Change.Revision) history.revision(event.number()).change()).revision(),
                            signed.verdict(),
                            event.number() > outdatedBefore);
                })
                .toList();
    }

    private static List<Standing.Answer> answers(History history) {
        Stage now = history.now();
        KnowledgeBase knowledge = history.bench().knowledge();
        Map<List<Object>, Standing.Answer> answers = new HashMap<>();
        for (String key : now.keys()) {
            for (Stage.Use use : now.uses(key)) {
                Value value = history.answer(use.answer())
                        .values()
                        .getOrDefault(use.field(), Optional.empty())
                        .orElse(null);
                Standing.Answer answer = answers.computeIfAbsent(
                        List.of(use.answer().number(), use.field()),
                        unused -> new Standing.Answer(
                                use.answer().number(),
                                use.answer().author(),
                                use.field(),
                                knowledge.field(use.field()).label(),
                                Values.shown(value, knowledge.words()),
                                new ArrayList<>(),
                                new ArrayList<>(),
                                new ArrayList<>()));
                Standing.Cell cell = new Standing.Cell(now.name(key), Values.shown(use.cell(), knowledge.words()));
                if (use.lapsed()) {
                    answer.lapsed().add(cell);
                } else {
                    answer.tags().add(cell.tag());
                    if (use.cell() != null && !Values.same(use.cell(), value)) {
                        answer.overrides().add(cell);
                    }
                }
            }
        }
        return answers.values().stream()
                .sorted(Comparator.comparingInt(Standing.Answer::event).thenComparing(Standing.Answer::field))
                .toList();
    }

    private static List<Standing.Comment> comments(History history) {
        return history.standing(Change.Comment.class, history.last()).stream()
                .map(event -> {
                    Change.Comment comment = (Change.Comment) event.change();
                    return new Standing.Comment(
                            event.number(), event.author(), comment.tags(), comment.check(), comment.text());
                })
                .toList();
    }
}
