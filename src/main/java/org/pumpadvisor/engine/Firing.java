package org.pumpadvisor.engine;

import java.util.List;
import org.pumpadvisor.catalog.Rule;
import org.pumpadvisor.facts.Conclusion;
import org.pumpadvisor.facts.Term;
import org.pumpadvisor.model.Basis;

/**
 * One conclusion, with the rule that drew it and what that rule matched.
 *
 * @param grounds the matched terms, with those behind every conclusion it built on
 */
record Firing(Rule rule, Conclusion conclusion, List<Term> matched, List<Term> grounds, boolean company) {

    boolean estimated() {
        for (Term term : matched) {
            if (term.estimated()) {
                return true;
            }
        }
        return false;
    }

    Basis basis() {
        return company ? Basis.COMPANY : rule.authority().basis();
    }
}
