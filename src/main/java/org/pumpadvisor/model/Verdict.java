package org.pumpadvisor.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;

/** The word on a whole case, worst first. */
public enum Verdict {
    FAIL,
    INCOMPLETE,
    WARN,
    PASS;

    /** With no check at all nothing is known, which is never a pass. */
    public static Verdict of(List<Check> checks) {
        Status worst = checks.isEmpty() ? Status.NEEDS_INPUT : Status.PASS;
        for (Check check : checks) {
            worst = check.status().compareTo(worst) < 0 ? check.status() : worst;
        }
        return of(worst);
    }

    public static Verdict of(Status status) {
        return switch (status) {
            case FAIL -> FAIL;
            case NEEDS_INPUT -> INCOMPLETE;
            case WARN -> WARN;
            default -> PASS;
        };
    }

    public boolean isAtLeastAsBadAs(Verdict other) {
        return compareTo(other) <= 0;
    }

    @JsonValue
    @Override
    public String toString() {
        return Ids.of(this);
    }
}
