package org.pumpadvisor.knowledge.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pumpadvisor.document.Node;

/**
 * What a ticket's sentences need beyond a schedule's words. The file says what each part means, and spellings are held
 * as their {@link TypedText#key}.
 */
public record TicketWords(
        Map<String, List<String>> names,
        Map<String, Set<String>> byUnitAlone,
        Map<String, Set<String>> words,
        Map<String, String> numbers,
        Map<String, Double> figures,
        List<String> spoken,
        Map<String, Saying> sayings) {

    /** A phrase that gives a field its value, or else calls for a question. */
    public record Saying(String field, String value, String question) {}

    public static final TicketWords EMPTY =
            new TicketWords(Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), List.of(), Map.of());

    static TicketWords read(Node file) {
        Map<String, List<String>> names = new HashMap<>();
        for (Node.Entry field : file.get("names").entries()) {
            Lexicon.keys(field.value())
                    .forEach(name -> names.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(field.key()));
        }
        Map<String, Saying> sayings = new HashMap<>();
        for (Node item : file.get("sayings").items()) {
            Saying saying = new Saying(item.text("field"), item.textOr("is", ""), item.textOr("ask", ""));
            Lexicon.keys(item.require("phrases")).forEach(phrase -> sayings.put(phrase, saying));
        }
        return new TicketWords(
                names,
                file.get("byUnitAlone").byKey((field, unless) -> Lexicon.keys(unless)),
                file.get("words").byKey((list, node) -> Lexicon.keys(node)),
                file.get("numbers").byKey((word, number) -> number.text()),
                file.get("figures").byKey((name, value) -> Double.valueOf(value.text())),
                file.get("spoken").texts(),
                sayings);
    }

    public Set<String> words(String list) {
        return Objects.requireNonNull(words.get(list), list);
    }

    public double figure(String name) {
        return Objects.requireNonNull(figures.get(name), name);
    }
}
