package org.pumpadvisor.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.Match;
import org.pumpadvisor.calculation.Worksheet;
import org.pumpadvisor.catalog.Catalog;
import org.pumpadvisor.catalog.Rule;
import org.pumpadvisor.facts.Choice;
import org.pumpadvisor.facts.Conclusion;
import org.pumpadvisor.facts.Term;
import org.pumpadvisor.model.Basis;
import org.pumpadvisor.model.Later;

/** One case's time in the rule engine. It records each conclusion with the match that led to it. */
final class Session {
    private static final int MOST_FIRINGS = 2000;

    private final KieSession drools;
    private final Catalog catalog;
    private final Worksheet sheet;
    private final List<Firing> firings = new ArrayList<>();
    private final IdentityHashMap<Object, Firing> byConclusion = new IdentityHashMap<>(64);
    private @Nullable Match current;
    private int fired;

    Session(KieSession drools, Catalog catalog, Worksheet sheet) {
        this.drools = drools;
        this.catalog = catalog;
        this.sheet = sheet;
        drools.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
                current = event.getMatch();
            }
        });
        drools.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (current != null && event.getObject() instanceof Conclusion conclusion) {
                    remember(conclusion, current);
                }
            }
        });
    }

    void fire(List<Object> facts) {
        facts.forEach(drools::insert);
        try {
            fired += drools.fireAllRules(MOST_FIRINGS - fired);
        } catch (ConsequenceException broken) {
            throw new RuleFault("Rule " + broken.getRule().getName() + " failed: " + broken.getCause());
        }
        if (fired >= MOST_FIRINGS) {
            throw new RuleFault("The rules fired " + MOST_FIRINGS + " times without settling; the last was "
                    + Objects.requireNonNull(current).getRule().getName());
        }
    }

    List<Firing> firings() {
        return firings;
    }

    private void remember(Conclusion conclusion, Match match) {
        Rule rule = catalog.rule(match.getRule().getName());
        List<Object> objects = match.getObjects();
        List<Term> matched = new ArrayList<>(objects.size());
        boolean company = rule.authority().basis() == Basis.COMPANY;
        for (Object object : objects) {
            if (object instanceof Term term) {
                matched.add(term);
                company |= term.company();
            }
            Firing earlier = byConclusion.get(object);
            company |= earlier != null && earlier.company();
        }
        IdentityHashMap<Object, Firing> known = byConclusion;
        Firing firing = new Firing(rule, conclusion, matched, Later.list(() -> grounds(objects, known)), company);
        firings.add(firing);
        byConclusion.put(conclusion, firing);
        if (conclusion instanceof Choice choice) {
            sheet.note(choice);
        }
    }

    /** Static, so that advice keeps no hold on a session that has moved on to another case. */
    private static List<Term> grounds(List<Object> matched, IdentityHashMap<Object, Firing> byConclusion) {
        Map<String, Term> grounds = new LinkedHashMap<>();
        for (Object object : matched) {
            if (object instanceof Term term) {
                grounds.putIfAbsent(term.name(), term);
            }
            Firing earlier = byConclusion.get(object);
            if (earlier != null) {
                earlier.grounds().forEach(term -> grounds.putIfAbsent(term.name(), term));
            }
        }
        return List.copyOf(grounds.values());
    }
}
