package org.pumpadvisor.api;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.engine.Advisor;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Check;
import org.pumpadvisor.model.Verdict;

/** Counts verdicts, and the rules that decided something. Quarkus times the requests. */
@Singleton
class Meters {
    private final MeterRegistry registry;

    private final Map<Verdict, Counter> verdicts = new ConcurrentHashMap<>();
    private final Map<String, Counter> rules = new ConcurrentHashMap<>();

    Meters(MeterRegistry registry, Desk desk) {
        this.registry = registry;
        registry.gauge("pump.advisor.sessions", desk.advisor(), Advisor::sessionsInUse);
    }

    void count(Verdict verdict) {
        verdicts.computeIfAbsent(verdict, key -> registry.counter("pump.advisor.verdicts", "verdict", key.toString()))
                .increment();
    }

    void count(Advice advice) {
        count(advice.verdict());
        advice.recommendations().forEach(advised -> fired(advised.rule()));
        for (Check check : advice.checks()) {
            if (!check.rule().equals(check.id())) {
                fired(check.rule());
            }
        }
    }

    private void fired(String rule) {
        rules.computeIfAbsent(rule, id -> registry.counter("pump.advisor.rules.fired", "rule", id))
                .increment();
    }
}
