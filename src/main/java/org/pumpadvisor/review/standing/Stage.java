package org.pumpadvisor.review.standing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.intake.Schedule;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Review;
import org.pumpadvisor.model.Text;
import org.pumpadvisor.model.Value;
import org.pumpadvisor.review.event.Change;
import org.pumpadvisor.review.event.Event;

/** Each pump's values at one point in a review: its row, then the answers, then what the contractor submitted. */
public final class Stage {
    private final History history;
    private final Issued schedule;
    private final List<History.Answered> newestFirst = new ArrayList<>();
    private final Offers offers;
    private final Map<String, Specified> specified = new HashMap<>();
    private final Map<String, Schedule.Entry> pumps = new HashMap<>();

    /** What became of one field of an answer on one pump. */
    record Use(Event answer, String field, @Nullable Value cell, boolean lapsed) {}

    private record Specified(Schedule.Entry entry, List<Use> uses) {}

    Stage(History history, int at, Issued schedule) {
        this.history = history;
        this.schedule = schedule;
        history.standing(Change.Answer.class, at).forEach(event -> newestFirst.add(history.answer(event)));
        Collections.reverse(newestFirst);
        this.offers = new Offers(history, at, schedule.pumps().keySet());
    }

    public Issued schedule() {
        return schedule;
    }

    public Set<String> keys() {
        return schedule.pumps().keySet();
    }

    /** The keys of the pumps with this tag. */
    public List<String> tagged(String tag) {
        String wanted = Issued.key(tag);
        List<String> own =
                keys().stream().filter(key -> Issued.tagOf(key).equals(wanted)).toList();
        return own.isEmpty() ? SharedRows.matching(wanted, keys()) : own;
    }

    public String name(String key) {
        return Issued.name(row(key));
    }

    public boolean isSubmitted(String key) {
        return offers.of(key).isPresent();
    }

    /** The pump that is judged. */
    public Schedule.Entry pump(String key) {
        return pumps.computeIfAbsent(key, unused -> checked(key, offers.onto(key, specified(key))));
    }

    /** The pump as it is judged before any submittal. */
    Schedule.Entry designed(String key) {
        return checked(key, specified(key));
    }

    Offers offers() {
        return offers;
    }

    Schedule.Entry row(String key) {
        return Objects.requireNonNull(schedule.pumps().get(key));
    }

    /** The design: its row with the answers. */
    Schedule.Entry specified(String key) {
        return specified.computeIfAbsent(key, this::answered).entry();
    }

    List<Use> uses(String key) {
        return specified.computeIfAbsent(key, this::answered).uses();
    }

    private Specified answered(String key) {
        Schedule.Entry row = row(key);
        Map<String, Value> values = new HashMap<>(row.given().values());
        Set<String> answered = new HashSet<>();
        List<Use> uses = new ArrayList<>();
        List<Advice.Assumption> shown = new ArrayList<>();
        for (History.Answered answer : newestFirst) {
            if (!answer.touches(key)) {
                continue;
            }
            answer.values().forEach((field, value) -> {
                Value cell = row.given().values().get(field);
                if (answered.contains(field) || (cell != null && answer.onlyMissing())) {
                    return;
                }
                if (Values.same(cell, answer.over().get().cell(key, field))) {
                    answered.add(field);
                    values.compute(field, (path, before) -> value.orElse(null));
                    uses.add(new Use(answer.event(), field, cell, false));
                    if (cell != null && !Values.same(cell, value.orElse(null))) {
                        shown.add(override(field, value.orElse(null), cell));
                    }
                } else if (!Values.same(cell, value.orElse(null))) {
                    uses.add(new Use(answer.event(), field, cell, true));
                }
            });
        }
        if (answered.isEmpty()) {
            return new Specified(row, uses);
        }
        Map<String, String> unread = new HashMap<>(row.given().unread());
        unread.keySet().removeAll(answered);
        row.assumptions().stream()
                .filter(assumed -> !answered.contains(assumed.field()))
                .forEach(shown::add);
        List<Review.CellFault> errors = row.errors().stream()
                .filter(fault -> !answered.contains(fault.field()))
                .toList();
        return new Specified(
                new Schedule.Entry(row.sheet(), row.row(), new Case(values, unread), row.remarks(), shown, errors),
                uses);
    }

    private Advice.Assumption override(String field, @Nullable Value answer, Value cell) {
        KnowledgeBase knowledge = history.bench().knowledge();
        return new Advice.Assumption(
                field,
                knowledge.field(field).label(),
                Text.of(answer == null ? "none" : Values.shown(answer, knowledge.words())),
                Text.of("The reviewer's answer. The schedule says " + Values.shown(cell, knowledge.words()) + "."));
    }

    /** Values from several hands may not hold together, and then the pump is not judged. */
    private Schedule.Entry checked(String key, Schedule.Entry pump) {
        if (!pump.errors().isEmpty() || pump.given().equals(row(key).given())) {
            return pump;
        }
        List<Review.CellFault> errors = history.bench().contradictions(pump.given()).stream()
                .map(fault -> new Review.CellFault(pump.row(), "", fault.field(), fault.message()))
                .toList();
        return new Schedule.Entry(pump.sheet(), pump.row(), pump.given(), pump.remarks(), pump.assumptions(), errors);
    }
}
