package org.pumpadvisor.report.paper;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.model.Origin;
import org.pumpadvisor.model.Recommendation;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.model.WorkedFact;
import org.pumpadvisor.report.Page;
import org.pumpadvisor.report.Wording;
import org.pumpadvisor.units.Measure;

/** Turns a case and its advice into what to ask of a vendor. It works nothing out: every limit is the advice's. */
final class Specification {
    private static final String STATE = "Vendor to state";
    private static final String AS_DESIGNED = "as designed";
    private static final Pattern NOT_A_CONDITION = Pattern.compile(
            "(pump|design|system|suction|supply|energy|whatIf)\\..*|duty\\.(flow|head|loadProfile)|tag|units|decisions");
    private static final Pattern ASSUMED_CONDITION = Pattern.compile("(liquid|site)\\..*|drive\\.variableSpeed");

    private final Case given;
    private final KnowledgeBase knowledge;
    private final Advice advice;
    /** The advice before any pump is chosen, whose limits are the plant's own. */
    private final Advice unchosen;

    private final List<Enquiry.Requirement> asked = new ArrayList<>();

    Specification(Case given, Function<Case, Advice> adviser, KnowledgeBase knowledge) {
        this.given = given;
        this.knowledge = knowledge;
        this.advice = adviser.apply(given);
        this.unchosen = adviser.apply(given.without("pump.npshRequired", "pump.curve"));
    }

    Enquiry enquiry(TitleBlock block) {
        ask("remarks", "Maker and model", STATE, "", null);
        duty("duty.flow", "flowPerPump", Measure.FLOW);
        duty("duty.head", "headPerPump", Measure.LENGTH);
        chosen("design.construction", "Construction", "pump.construction");
        chosen("pump.speed", "Speed", "pump.speed");
        chosen("pump.stages", "Stages", "pump.stages");
        efficiency();
        npsh();
        ask("pump.shaftPower", "Shaft power at the duty", STATE, "", Measure.POWER);
        if (advice.recommendation("pump.family")
                .filter(family -> !family.value().equals("centrifugal"))
                .isEmpty()) {
            ask("pump.endOfCurvePower", "Power at the end of the curve", STATE, "", Measure.POWER);
            ask("pump.bepFlow", "Best-efficiency flow", STATE, "", Measure.FLOW);
            ask("pump.minimumFlow", "Least continuous flow", STATE, "", Measure.FLOW);
            curveShape();
        }
        if (given.has("pump.solidsPassage")
                || advice.recommendation("pump.solidsPassage").isPresent()) {
            chosen("pump.solidsPassage", "Solids passage", "pump.solidsPassage");
        }
        rating();
        Stream.of("pump.material", "pump.seal", "pump.sealPlan", "motor.efficiencyClass")
                .flatMap(topic -> advice.recommendation(topic).stream())
                .forEach(one -> ask("remarks", one.label(), one.display(), basis(one), null));
        chosen("design.motor", "Motor", "motor.rating");
        for (String field : List.of("supply.voltage", "supply.phases", "supply.frequency")) {
            Optional<String> assumed = advice.assumptions().stream()
                    .filter(one -> one.field().equals(field))
                    .map(one -> one.value().toString())
                    .findFirst();
            ask(
                    field,
                    knowledge.field(field).label(),
                    stated(field).or(() -> assumed).orElse("Not yet known"),
                    given.has(field) ? AS_DESIGNED : assumed.isPresent() ? "assumed" : "",
                    knowledge.field(field).measure());
        }
        chosen("design.motorIp", "Motor enclosure", "enclosure.ip");
        if (given.has("design.motorEx")
                || advice.recommendation("motor.protection").isPresent()) {
            chosen("design.motorEx", "Motor's Ex marking", "motor.protection");
        }
        ask("pump.mass", "Mass of the set", STATE, "", Measure.MASS);
        ask("remarks", "Exceptions", STATE, "", null);
        return new Enquiry(
                Objects.requireNonNullElse(advice.tag(), ""), block, conditions(), List.copyOf(asked), caution());
    }

    private String caution() {
        String open = advice.checksThatAre(Status.FAIL, Status.NEEDS_INPUT).stream()
                .map(check -> check.id().replace('-', ' ').replace("npsh", "NPSH"))
                .collect(Collectors.joining(", "));
        return open.isEmpty() ? "" : "Provisional: the design review has yet to settle " + open + ".";
    }

    private List<Page.Line> conditions() {
        List<Page.Line> lines = new ArrayList<>();
        advice.given().stream()
                .filter(value -> !NOT_A_CONDITION.matcher(value.field()).matches())
                .forEach(value ->
                        lines.add(new Page.Line(value.label(), value.value().toString())));
        advice.assumptions().stream()
                .filter(one -> ASSUMED_CONDITION.matcher(one.field()).matches() && !isBelied(one.field()))
                .forEach(one -> lines.add(new Page.Line(one.label(), one.value() + " (assumed)")));
        Stream.of("density", "viscosity", "vaporPressure", "highestSuctionPressure")
                .filter(name -> !given.has("liquid." + name))
                .flatMap(name -> advice.fact(name).stream())
                .filter(fact -> lines.stream().noneMatch(line -> line.lead().equals(fact.label())))
                .toList()
                .forEach(fact -> lines.add(new Page.Line(fact.label(), shown(fact))));
        lines.add(new Page.Line(
                "NPSH available",
                advice.fact("npshAvailable").map(Specification::shown).orElse("not yet known")));
        return lines;
    }

    /** The review takes sewage as water and speaks of the starter's room, which would mislead a vendor. */
    private boolean isBelied(String assumed) {
        return (assumed.equals("liquid.name")
                        && given.word("service").orElse("").equals("sewage"))
                || (assumed.equals("site.water")
                        && advice.recommendation("pump.construction")
                                .filter(kind -> kind.value().equals("submersible"))
                                .isPresent());
    }

    private void duty(String field, String name, Measure measure) {
        WorkedFact fact = advice.fact(name)
                .orElseThrow(() ->
                        new InvalidInput(field, "is needed for an enquiry, since a vendor selects on flow and head"));
        ask(
                field,
                knowledge.field(field).label(),
                advice.display().show(fact.value(), measure, 4)
                        + advice.fact("ratedPressure")
                                .filter(rated -> measure == Measure.LENGTH)
                                .map(rated -> " (" + shown(rated) + ")")
                                .orElse(""),
                fact.origin() == Origin.ESTIMATED ? "estimate" : given.has(field) ? AS_DESIGNED : "calculated",
                measure);
    }

    /** What is drawn, unless the review has not accepted it and advises something else. */
    private void chosen(String field, String label, String topic) {
        Optional<String> drawn = stated(field);
        Optional<Recommendation> advised = advice.recommendation(topic);
        boolean doubted = knowledge.topic(topic).checks().stream()
                .flatMap(id -> advice.check(id).stream())
                .anyMatch(check -> check.status().compareTo(Status.WARN) <= 0);
        Measure measure = knowledge.field(field).measure();
        if (advised.isPresent()
                && (drawn.isEmpty()
                        || (doubted && !drawn.get().equals(advised.get().display())))) {
            ask(
                    field,
                    label,
                    advised.get().display(),
                    basis(advised.get())
                            + drawn.map(text -> "; the design has " + text).orElse(""),
                    measure);
        } else {
            ask(field, label, drawn.orElse(STATE), drawn.isPresent() ? AS_DESIGNED : "", measure);
        }
    }

    private void efficiency() {
        WorkedFact fact =
                advice.fact("efficiency").or(() -> unchosen.fact("efficiency")).orElse(null);
        String label = "Efficiency at the duty";
        if (fact == null) {
            ask("pump.efficiency", label, STATE, "", Measure.FRACTION);
        } else if (fact.origin() != Origin.ESTIMATED || given.has("pump.efficiency")) {
            ask(
                    "pump.efficiency",
                    label,
                    "At least "
                            + stated("pump.efficiency").orElse(fact.display().toString()),
                    AS_DESIGNED,
                    Measure.FRACTION);
        } else {
            double low = Objects.requireNonNullElse(fact.low(), fact.value());
            // A drawn motor that stays may count on a better pump than the poorest.
            double forMotor = advice.check("motor-size")
                    .filter(check -> check.status().compareTo(Status.WARN) > 0)
                    .flatMap(check -> advice.fact("efficiencyToAsk"))
                    .map(WorkedFact::value)
                    .orElse(0.0);
            ask(
                    "pump.efficiency",
                    label,
                    "At least " + Math.round(forMotor > low ? Math.ceil(100 * forMotor) : Math.floor(100 * low)) + " %",
                    forMotor > low ? "what the motor counts on" : "our estimate of the low end for such pumps",
                    Measure.FRACTION);
        }
    }

    private void npsh() {
        WorkedFact most = unchosen.fact("npshAvailable")
                .flatMap(known -> unchosen.fact("npshToSpecify"))
                .orElse(null);
        WorkedFact designed = advice.fact("npshRequired")
                .filter(fact -> most == null || given.has("pump.npshRequired"))
                .orElse(null);
        String label = "NPSH required";
        if (designed != null && (most == null || designed.value() <= most.value())) {
            ask(
                    "pump.npshRequired",
                    label,
                    "At most " + designed.display(),
                    AS_DESIGNED + (most == null ? "" : "; the plant allows " + shown(most)),
                    Measure.LENGTH);
        } else if (most != null && most.value() > 0) {
            ask(
                    "pump.npshRequired",
                    label,
                    "At most " + advice.display().rounded(most.value(), Measure.LENGTH, RoundingMode.FLOOR),
                    "NPSH available less our margin" + (most.origin() == Origin.ESTIMATED ? "; on an estimate" : ""),
                    Measure.LENGTH);
        } else {
            ask(
                    "pump.npshRequired",
                    label,
                    STATE,
                    most == null
                            ? "it must lie below NPSH available, with margin"
                            : "NPSH available leaves no margin for any pump",
                    Measure.LENGTH);
        }
    }

    private void curveShape() {
        Optional<WorkedFact> churn = advice.fact("mostChurn");
        Optional<WorkedFact> overload = advice.fact("leastOverloadPressure");
        if (churn.isEmpty() || overload.isEmpty()) {
            ask("pump.shutOffHead", "Shut-off head", STATE, "", Measure.LENGTH);
            return;
        }
        String basis = "NFPA 20, as quoted";
        ask("pump.shutOffHead", "Churn pressure", "At most " + shown(churn.get()), basis, Measure.PRESSURE);
        ask(
                "pump.overloadHead",
                "Pressure at overload flow",
                "At least " + shown(overload.get()),
                basis,
                Measure.PRESSURE);
        ask("remarks", "Listing", "Pump, driver and controller listed for fire service", basis, null);
    }

    private void rating() {
        Optional<String> needed = advice.fact("ratingNeeded").map(fact -> "At least " + shown(fact));
        Optional<String> drawn = stated("design.pressureRating");
        ask(
                "design.pressureRating",
                "Casing pressure rating",
                needed.or(() -> drawn).orElse(STATE),
                needed.isPresent() ? "the highest pressure in the casing" : drawn.isPresent() ? AS_DESIGNED : "",
                Measure.PRESSURE);
    }

    private void ask(String field, String label, String specified, String basis, @Nullable Measure measure) {
        String unit = measure == null
                ? ""
                : (measure == Measure.MOTOR_POWER
                                ? advice.display().motorUnit()
                                : advice.display().unitOf(measure))
                        .symbol();
        asked.add(new Enquiry.Requirement(field, label, Wording.capitalized(specified), basis, unit));
    }

    private Optional<String> stated(String field) {
        return advice.given().stream()
                .filter(value -> value.field().equals(field))
                .map(value -> value.value().toString())
                .findFirst();
    }

    private static String basis(Recommendation advised) {
        return advised.estimated() ? "advised on an estimate" : "advised";
    }

    private static String shown(WorkedFact fact) {
        return fact.display() + (fact.origin() == Origin.ESTIMATED ? " (estimate)" : "");
    }
}
