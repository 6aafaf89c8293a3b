package org.pumpadvisor.intake.schedule.row;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpadvisor.document.Grid;
import org.pumpadvisor.intake.cell.Phrases;
import org.pumpadvisor.intake.cell.Roles;
import org.pumpadvisor.intake.cell.RowValues;
import org.pumpadvisor.intake.heading.Proposal;
import org.pumpadvisor.intake.schedule.column.Layout;
import org.pumpadvisor.intake.schedule.column.Physics;
import org.pumpadvisor.knowledge.reading.Lexicon;
import org.pumpadvisor.units.Dimension;
import org.pumpadvisor.units.Quantity;
import org.pumpadvisor.units.QuantityText;
import org.pumpadvisor.units.Unit;

/** How many pumps a row stands for, and whether its flow is each one's or the set's. */
record PumpCount(Layout layout, Grid.Row row, RowValues values, Lexicon lexicon) {
    private static final Pattern LEADING_COUNT = Pattern.compile("\\(?(\\d{1,2})\\)?(?![\\d.,%]).*");
    private static final Pattern SO_MANY_PUMPS = Pattern.compile("(?i)\\b([2-6])[ -]pumps?\\b");

    private static final Pattern EACH_PUMPS_FLOW = Pattern.compile(
            "(?i)(?<![\\d.,])(\\d{1,5}(?:\\.\\d{1,2})? ?(?:gpm|l/s|m[3³]/hr?)) (?:per pump|each|ea)\\b");
    private static final Pattern SO_MANY_MOTORS = Pattern.compile("(?i)\\s*(?:\\(([2-6])\\)|([2-6]) ?[x×@]) ?\\d.*");

    void read(List<Surroundings.Said> said) {
        List<String> texts = Stream.concat(
                        Stream.of(layout.cell("operation", row), layout.cell("quantity", row)),
                        said.stream().map(Surroundings.Said::text))
                .filter(text -> !text.isEmpty())
                .toList();
        Optional<Integer> count = count(texts);
        Optional<Roles> roles =
                texts.stream().flatMap(text -> Roles.in(text).stream()).findFirst();
        if (roles.isEmpty()
                && layout.has("operation")
                && Phrases.has(layout.cell("operation", row), lexicon.words("standby"))) {
            roles = Optional.of(new Roles(1, 1));
        }
        roles.ifPresent(found -> values.offer("arrangement.standby", String.valueOf(found.standby())));
        Quantity flow = values.quantity(Layout.FLOW).orElse(null);
        if (flow == null || values.fields().containsKey("arrangement.duty")) {
            return;
        }
        Optional<Integer> running = roles.map(found -> count.filter(all -> all > found.standby())
                .map(all -> all - found.standby())
                .orElse(found.duty()));
        running = Stream.of(dutyCount(), byTheSetsFlow(flow), running)
                .flatMap(Optional::stream)
                .findFirst();
        Optional<Integer> sharing = byEachPumpsFlow(flow, texts);
        if (sharing.isPresent()) {
            values.assume(
                    "arrangement.duty",
                    sharing.get().toString(),
                    "The flow is the set's, since each pump's is given too.");
        } else if (isTheSets(texts)) {
            int duty = running.orElseGet(() -> fewestThatCan(flow, count.orElse(1)));
            if (duty > 1 || count.orElse(1) > 1) {
                values.assume(
                        "arrangement.duty",
                        String.valueOf(duty),
                        running.isPresent()
                                ? "The flow is the set's, and its duty pumps share it."
                                : "The flow is the set's. How many pumps share it is not said, so it is the fewest whose motors could.");
            }
        } else if (running.orElse(1) > 1) {
            values.put("arrangement.duty", running.orElseThrow().toString());
            values.assume(
                    Layout.FLOW,
                    new Quantity(flow.value() * running.orElseThrow(), flow.unit()).toString(),
                    "The schedule's " + flow + " is taken as each duty pump's.");
        } else if (running.isEmpty() && mayBeABoosterSets(texts) && fewestThatCan(flow, count.orElse(1)) > 1) {
            values.setAside(
                    "arrangement.duty", "one motor cannot give " + flow + ", so it may be the whole set's flow");
        }
    }

    /** A booster is usually scheduled by the whole set's flow, and seldom says so. */
    private boolean mayBeABoosterSets(List<String> texts) {
        return values.text("service").equals("domestic-water")
                && !layout.find(Layout.FLOW).orElseThrow().proposal().has("each")
                && !Phrases.has(layout.cell(Layout.FLOW, row), Set.of("ea", "each", "per pump"))
                && texts.stream()
                        .noneMatch(text -> EACH_PUMPS_FLOW.matcher(text).find());
    }

    /** As in "100 gpm per pump", beside a flow that is a whole number of times that. */
    private Optional<Integer> byEachPumpsFlow(Quantity total, List<String> texts) {
        return texts.stream()
                .flatMap(text -> EACH_PUMPS_FLOW.matcher(text).results())
                .map(found -> QuantityText.parse(found.group(1)))
                .filter(each -> each.dimension() == total.dimension())
                .flatMap(each -> wholePumps(total.in(each.unit()) / each.value()).stream())
                .filter(pumps -> pumps > 1)
                .findFirst();
    }

    private static Optional<Integer> wholePumps(double pumps) {
        return pumps >= 1 && pumps < 10 && Math.abs(pumps / Math.rint(pumps) - 1) < 0.02
                ? Optional.of((int) Math.rint(pumps))
                : Optional.empty();
    }

    private Optional<Integer> dutyCount() {
        return Optional.of(layout.cell("dutyCount", row))
                .filter(cell -> cell.matches("[1-9]"))
                .map(Integer::valueOf);
    }

    /** Where both flows are given, the set's is a whole number of the pump's. */
    private Optional<Integer> byTheSetsFlow(Quantity each) {
        return layout.rivals(Layout.FLOW).stream()
                .filter(rival ->
                        rival.proposal().has("total") || rival.proposal().has("service"))
                .flatMap(rival -> rival.quantity(row, layout.marks(), lexicon).stream())
                .filter(total -> total.dimension() == Dimension.FLOW)
                .flatMap(total -> wholePumps(total.in(each.unit()) / each.value()).stream())
                .findFirst();
    }

    private boolean isTheSets(List<String> texts) {
        Proposal flow = layout.find(Layout.FLOW).orElseThrow().proposal();
        return !flow.has("each")
                && (flow.has("total")
                        || flow.has("service")
                        || Phrases.has(layout.cell(Layout.FLOW, row), Set.of("total"))
                        || texts.stream()
                                .anyMatch(text -> Phrases.has(text, lexicon.words("ofTheSet"))
                                        && !Phrases.has(text, Set.of("head", "weight", "hp", "kw"))));
    }

    private int fewestThatCan(Quantity flow, int count) {
        Optional<Double> share = values.quantity(Layout.HEAD)
                .flatMap(head -> values.quantity(Layout.SHAFT)
                        .or(() -> values.quantity(Layout.MOTOR))
                        .map(power -> Physics.waterPower(flow, head) / power.in(Unit.KILOWATT)));
        return share.map(alone ->
                        (int) Math.min(count, Math.max(1, Math.ceil(alone / lexicon.figure("mostPowerShare")))))
                .orElse(1);
    }

    private Optional<Integer> count(List<String> texts) {
        Matcher counted = LEADING_COUNT.matcher(layout.cell("quantity", row));
        if (counted.matches() && Roles.in(layout.cell("quantity", row)).isEmpty()) {
            return Optional.of(Integer.parseInt(counted.group(1)));
        }
        Matcher motors = SO_MANY_MOTORS.matcher(layout.cell(Layout.MOTOR, row));
        Stream<Integer> ofMotors = motors.matches()
                ? Stream.of(Integer.valueOf(Objects.requireNonNullElse(motors.group(1), motors.group(2))))
                : Stream.empty();
        Stream<Integer> inWords = texts.stream()
                .flatMap(text -> Phrases.words(text).stream())
                .map(lexicon.counts()::get)
                .filter(Objects::nonNull)
                .map(Double::intValue);
        return Stream.concat(
                        texts.stream()
                                .flatMap(text -> SO_MANY_PUMPS.matcher(text).results())
                                .map(found -> Integer.valueOf(found.group(1))),
                        Stream.concat(inWords, ofMotors))
                .findFirst();
    }
}
