package org.pumpadvisor.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.intake.Curves;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Text;
import org.pumpadvisor.model.Verdict;

/**
 * A catalog held against a case.
 *
 * @param candidates best first
 * @param rejected near misses first
 */
public record Selection(
        String duty, List<Candidate> candidates, List<Rejected> rejected, Advice.Edition knowledgeBase) {

    sealed interface Outcome {}

    /**
     * A pump that can do the duty. Numbers are in the published units, and null where the catalog does not tell.
     *
     * @param catalogImpeller the curve it was fitted from
     * @param impellerDiameter after any trim
     * @param fit how it is brought to the duty, in words
     * @param findings what the rules warn of with this pump
     * @param adviser works its advice out again, which is too much to keep for each of thousands
     */
    public record Candidate(
            String model,
            @Nullable Double catalogImpeller,
            @Nullable Double impellerDiameter,
            @Nullable Double speed,
            String fit,
            @Nullable Double efficiency,
            @Nullable Double bepRatio,
            @Nullable Double shaftPower,
            @Nullable Double npshRequired,
            @Nullable Double npshMargin,
            @Nullable String motor,
            Verdict verdict,
            List<String> findings,
            @JsonIgnore Supplier<Advice> adviser)
            implements Outcome {}

    /** A pump that cannot, and how far it misses as a share of the duty. */
    public record Rejected(
            String model,
            @Nullable Double catalogImpeller,
            Text because,
            @JsonIgnore String impeller,
            @JsonIgnore double miss)
            implements Outcome {
        static Rejected of(Curves.Entry entry, Text because, double miss) {
            return new Rejected(
                    entry.model(),
                    entry.impeller() == null ? null : (Double) entry.millimetres(),
                    because,
                    Objects.toString(entry.impeller(), ""),
                    miss);
        }
    }
}
