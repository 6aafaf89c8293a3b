package org.pumpadvisor.knowledge;

import java.util.List;
import org.pumpadvisor.model.Basis;
import org.pumpadvisor.model.Citation;

/**
 * On whose word a limit, formula or rule stands.
 *
 * @param ruling the reason for a judgement, or empty
 * @param cited the citations in words
 */
public record Authority(Basis basis, List<Citation> citations, String ruling, List<String> cited) {
    public Authority(Basis basis, List<Citation> citations, String ruling) {
        this(
                basis,
                citations,
                ruling,
                citations.stream().map(Citation::toString).toList());
    }

    public Authority ofCompany() {
        return new Authority(Basis.COMPANY, citations, ruling);
    }

    @Override
    public String toString() {
        return ruling.isEmpty() ? String.join("; ", cited()) : ruling;
    }
}
