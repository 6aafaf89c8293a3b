package org.pumpadvisor.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.document.Names;
import org.pumpadvisor.facts.Choice;
import org.pumpadvisor.facts.Fact;
import org.pumpadvisor.facts.Input;
import org.pumpadvisor.facts.Term;
import org.pumpadvisor.knowledge.Default;
import org.pumpadvisor.knowledge.FactType;
import org.pumpadvisor.knowledge.Field;
import org.pumpadvisor.knowledge.FieldValues;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Value;
import org.pumpadvisor.units.Decimals;

/** One case's inputs and facts as they are worked out, and what each missing fact is waiting for. */
public final class Worksheet {
    private static final Map<String, FactId> IDS = new ConcurrentHashMap<>();

    private final Case given;
    private final KnowledgeBase knowledge;
    private final Map<String, Term> terms = new HashMap<>(256);
    private final List<Fact> facts = new ArrayList<>(64);
    private final Map<String, List<String>> waiting = new HashMap<>(128);
    private final List<Term> fresh = new ArrayList<>();

    private @Nullable PumpSet pumps;

    public Worksheet(Case given, KnowledgeBase knowledge) {
        this.given = given;
        this.knowledge = knowledge;
        given.values().forEach((path, value) -> add(input(knowledge.field(path), value, null)));
    }

    /** As the formulas write it: a fact's name, with "/method" where it has several. */
    private record FactId(String name, String method) {
        static FactId parse(String id) {
            int slash = id.indexOf('/');
            return slash < 0
                    ? new FactId(id, FactType.ONLY)
                    : new FactId(Names.shared(id.substring(0, slash)), Names.shared(id.substring(slash + 1)));
        }
    }

    /** A fact's value with the words it goes by, such as 5.59 kW and "7.5 hp". */
    record Named(double value, String text) {
        static final Named NOTHING = new Named(Double.NaN, "");

        Named(String text) {
            this(0, text);
        }
    }

    public Case given() {
        return given;
    }

    public KnowledgeBase knowledge() {
        return knowledge;
    }

    /** In the order they were worked out. */
    public List<Fact> facts() {
        return Collections.unmodifiableList(facts);
    }

    /** An input, fact, choice or limit, or null while it is unknown. */
    public @Nullable Term find(String name) {
        Term term = terms.get(name);
        return term != null ? term : knowledge.limits().get(name);
    }

    public boolean has(String name) {
        return terms.containsKey(name);
    }

    /** The fields whose absence keeps this field or fact unknown. */
    public List<String> lacking(String name) {
        if (has(name)) {
            return List.of();
        }
        List<String> fields = waiting.get(name);
        return fields != null ? fields : knowledge.fields().containsKey(name) ? List.of(name) : List.of();
    }

    public List<String> lacking(List<String> names) {
        if (names.isEmpty()) {
            return List.of();
        }
        Set<String> fields = new LinkedHashSet<>();
        names.forEach(name -> fields.addAll(lacking(name)));
        return List.copyOf(fields);
    }

    /** Makes a rule's choice known to later calculations. */
    public void note(Choice choice) {
        terms.put(choice.name(), choice);
    }

    /** The inputs and facts added since the last call. */
    public List<Term> takeFresh() {
        List<Term> taken = List.copyOf(fresh);
        fresh.clear();
        return taken;
    }

    public double value(String name) {
        Term term = find(name);
        return term == null ? Double.NaN : term.value();
    }

    public String text(String name) {
        Term term = find(name);
        return term == null ? "" : term.text();
    }

    /** The pumps as they run, once their curves have been worked out. */
    Optional<PumpSet> pumps() {
        return Optional.ofNullable(pumps);
    }

    void setPumps(PumpSet set) {
        pumps = set;
    }

    boolean is(String name, String text) {
        return text(name).equals(text);
    }

    /** Adds a fact, unless an input is unknown or the formula has no answer. The first method to succeed stands, so a fact's methods are tried best first. */
    void derive(String id, ToDoubleFunction<Reading> formula) {
        FactId fact = IDS.computeIfAbsent(id, FactId::parse);
        if (!has(fact.name())) {
            Reading in = new Reading(this);
            conclude(fact, in, formula.applyAsDouble(in), "");
        }
    }

    /** As {@link #derive}, for a fact that goes by a name. */
    void lookUp(String id, Function<Reading, Optional<Named>> finder) {
        FactId fact = IDS.computeIfAbsent(id, FactId::parse);
        if (!has(fact.name())) {
            Reading in = new Reading(this);
            Named found = finder.apply(in).orElse(Named.NOTHING);
            conclude(fact, in, found.value(), found.text());
        }
    }

    /** A fact that repeats a field. */
    void copy(String fact, String field) {
        if (!has(fact)) {
            Reading in = new Reading(this);
            conclude(new FactId(fact, Fact.GIVEN), in, in.get(field), "");
        }
    }

    private void conclude(FactId fact, Reading in, double value, String text) {
        FactType type = knowledge.fact(fact.name());
        if (!in.isComplete() || !Double.isFinite(value)) {
            waiting.put(type.name(), in.lacking());
            return;
        }
        boolean estimated = type.method(fact.method()).estimate();
        boolean company = false;
        List<Term> inputs = in.used();
        for (int i = 0; i < inputs.size(); i++) {
            estimated |= inputs.get(i).estimated();
            company |= inputs.get(i).company();
        }
        Fact found = new Fact(
                type.name(), Decimals.settled(value), type.measure(), text, fact.method(), estimated, company, inputs);
        facts.add(found);
        add(found);
    }

    void waitFor(String fact, String field) {
        waiting.put(fact, List.of(field));
    }

    /** Takes the knowledge base's default for a field that was left out. */
    void assume(String id) {
        Default fallback = knowledge.defaultOf(id);
        assume(fallback, Objects.requireNonNull(fallback.value(), id), List.of());
    }

    /** Takes a default that follows from something else in the case. */
    void assume(String id, Function<Reading, String> typed) {
        Default fallback = knowledge.defaultOf(id);
        if (!has(fallback.field().path())) {
            Reading in = new Reading(this);
            String text = typed.apply(in);
            if (!text.isEmpty()) {
                assume(fallback, FieldValues.read(fallback.field(), text), in.used());
            }
        }
    }

    private void assume(Default fallback, Value value, List<Term> from) {
        if (!has(fallback.field().path())) {
            add(input(fallback.field(), value, new Input.Assumed(fallback.label(), fallback.because(), from)));
        }
    }

    private void add(Term term) {
        terms.put(term.name(), term);
        fresh.add(term);
    }

    private Input input(Field field, Value value, Input.@Nullable Assumed assumed) {
        return Inputs.of(field, value, assumed, knowledge.words());
    }
}
