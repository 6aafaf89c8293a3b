package org.pumpadvisor.review.standing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpadvisor.intake.Schedule;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.knowledge.Vocabulary;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Review;
import org.pumpadvisor.model.Text;
import org.pumpadvisor.model.Value;
import org.pumpadvisor.review.event.Change;
import org.pumpadvisor.review.event.Event;
import org.pumpadvisor.review.event.Stamp;

/** The contractor's latest submittal for each pump, and the last disposition of it. */
final class Offers {
    private static final Set<String> OF_THE_PRODUCT = Set.of(
            "design.construction",
            "design.motor",
            "design.motorEfficiency",
            "design.motorIp",
            "design.motorEx",
            "design.serviceFactor",
            "design.fullLoadCurrent",
            "design.pressureRating");

    /** These describe one selection. Once any is submitted, the design's others are another pump's. */
    private static final Set<String> OF_ONE_SELECTION = Set.of(
            "pump.efficiency",
            "pump.efficiencyIsMinimum",
            "pump.shaftPower",
            "pump.endOfCurvePower",
            "pump.shutOffPower",
            "pump.impellerDiameter",
            "pump.fullImpellerDiameter",
            "pump.bepFlow",
            "pump.curve");

    private final Map<String, Offer> offers = new LinkedHashMap<>();
    private final Map<String, Event> dispositions = new HashMap<>();
    private final Vocabulary words;
    private final KnowledgeBase knowledge;

    record Offer(Event submittal, Schedule.Entry entry) {}

    Offers(History history, int at, Set<String> rows) {
        this.knowledge = history.bench().knowledge();
        this.words = knowledge.words();
        for (Event event : history.standing(Change.Submittal.class, at)) {
            history.read(((Change.Submittal) event.change()).file()).pumps().forEach((key, entry) -> {
                List<String> matched = SharedRows.matching(key, rows);
                (matched.isEmpty() ? List.of(key) : matched)
                        .forEach(row -> offers.merge(row, new Offer(event, entry), Offers::together));
            });
        }
        for (Event event : offers.isEmpty() ? List.<Event>of() : history.standing(Change.Disposition.class, at)) {
            History.keys(((Change.Disposition) event.change()).tags()).forEach(key -> dispositions.put(key, event));
        }
    }

    /** Pumps that share a row are judged as one, so a submittal must offer them alike. */
    private static Offer together(Offer before, Offer next) {
        Schedule.Entry pump = next.entry();
        if (before.submittal().number() != next.submittal().number()) {
            return next;
        }
        if (before.entry().given().without("tag").equals(pump.given().without("tag"))
                && pump.errors().isEmpty()) {
            return before;
        }
        Review.CellFault unlike = new Review.CellFault(
                pump.row(), "", "tag", "the pumps of this row are not alike; give each a row of the schedule");
        return new Offer(
                next.submittal(),
                new Schedule.Entry(
                        pump.sheet(), pump.row(), pump.given(), pump.remarks(), pump.assumptions(), List.of(unlike)));
    }

    Map<String, Offer> all() {
        return offers;
    }

    Optional<Offer> of(String key) {
        return Optional.ofNullable(offers.get(key));
    }

    /** Of this submittal; a later one starts afresh. */
    Optional<Event> disposition(String key) {
        return of(key).flatMap(offer -> Optional.ofNullable(dispositions.get(Issued.tagOf(key)))
                .filter(event -> event.number() > offer.submittal().number()));
    }

    /** The design's duty, place and supply, with the product that is offered for them unless it was rejected. */
    Schedule.Entry onto(String key, Schedule.Entry design) {
        Offer offer = offers.get(key);
        if (offer == null
                || disposition(key)
                        .filter(event -> ((Change.Disposition) event.change()).disposition() == Stamp.REJECTED)
                        .isPresent()) {
            return design;
        }
        Case offered = offer.entry().given();
        Map<String, Value> values = new HashMap<>(design.given().values());
        if (OF_ONE_SELECTION.stream().anyMatch(offered::has)) {
            values.keySet().removeAll(OF_ONE_SELECTION);
        }
        Map<String, String> unread = new HashMap<>(design.given().unread());
        offered.unread().forEach((field, cause) -> {
            if (isOfTheProduct(field)) {
                values.remove(field);
                unread.put(field, cause);
            }
        });
        List<Advice.Assumption> shown = new ArrayList<>();
        offered.values().forEach((field, value) -> {
            if (isOfTheProduct(field)) {
                values.put(field, value);
                Value specified = design.given().values().get(field);
                if (specified != null && !Values.same(specified, value)) {
                    shown.add(new Advice.Assumption(
                            field,
                            knowledge.field(field).label(),
                            Text.of(Values.shown(value, words)),
                            Text.of("As submitted. The design has " + Values.shown(specified, words) + ".")));
                }
            }
        });
        Stream.concat(
                        design.assumptions().stream()
                                .filter(assumed -> !(isOfTheProduct(assumed.field()) && offered.has(assumed.field()))),
                        offer.entry().assumptions().stream().filter(assumed -> isOfTheProduct(assumed.field())))
                .forEach(shown::add);
        List<Review.CellFault> errors = Stream.concat(
                        design.errors().stream(),
                        offer.entry().errors().stream()
                                .map(fault -> new Review.CellFault(
                                        fault.row(),
                                        fault.column(),
                                        fault.field(),
                                        "in the submittal, " + fault.message())))
                .toList();
        return new Schedule.Entry(
                design.sheet(), design.row(), new Case(values, unread), design.remarks(), shown, errors);
    }

    private static boolean isOfTheProduct(String field) {
        return field.startsWith("pump.") || OF_THE_PRODUCT.contains(field);
    }
}
