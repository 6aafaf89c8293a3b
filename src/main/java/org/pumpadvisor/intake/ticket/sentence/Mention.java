package org.pumpadvisor.intake.ticket.sentence;

import java.util.Set;

/**
 * Something that a ticket says of a pump.
 *
 * @param field where it belongs, or where it might if it is doubted; may be empty then
 * @param unit that of its label, for a value that has none
 * @param weight of two mentions of one field the higher is used
 * @param source the words as typed, to quote back
 * @param note what had to be supposed, or empty
 * @param doubt why it was not placed, or empty
 */
public record Mention(
        String field,
        String value,
        String unit,
        Set<String> terms,
        Standing standing,
        double weight,
        String source,
        String note,
        String doubt) {

    /** The weight of a word picked out of a sentence, which yields to anything else without a question. */
    public static final double IN_PASSING = -1;

    public static Mention unplaced(String field, String source, String why) {
        return new Mention(field, "", "", Set.of(), Standing.PLAIN, 0, source, "", why);
    }

    static Mention inPassing(String field, String value) {
        return new Mention(field, value, "", Set.of(), Standing.PLAIN, IN_PASSING, value, "", "");
    }

    static Mention unlessGiven(String field, String source, String question) {
        return new Mention(field, "", "", Set.of(), Standing.PLAIN, IN_PASSING, source, "", question);
    }

    public Mention doubted(String why) {
        return unplaced(field, source, why);
    }

    public Mention noting(String supposed) {
        return new Mention(field, value, unit, terms, standing, weight, source, (note + " " + supposed).strip(), doubt);
    }

    public Mention as(String other, String text) {
        return new Mention(other, text, "", terms, standing, weight, source, note, doubt);
    }

    public boolean isPlaced() {
        return doubt.isEmpty();
    }
}
