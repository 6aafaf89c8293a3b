package org.pumpadvisor.knowledge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pumpadvisor.units.TypedText;

/** How each id is put into words, and the other ways people write it. */
public record Vocabulary(Map<String, List<String>> spellings) {

    public String wording(String id) {
        List<String> known = spellings.get(id);
        return known == null ? id : known.get(0);
    }

    /** Of one id, or of several with commas between them. */
    public String wordings(String ids) {
        int comma = ids.indexOf(", ");
        return comma < 0 ? wording(ids) : wording(ids.substring(0, comma)) + ", " + wordings(ids.substring(comma + 2));
    }

    /** The choices by every spelling's {@link TypedText#key}. */
    Map<String, String> index(List<String> choices) {
        Map<String, String> index = new LinkedHashMap<>();
        choices.forEach(id -> index.put(TypedText.key(id), id));
        choices.forEach(id ->
                spellings.getOrDefault(id, List.of()).forEach(word -> index.putIfAbsent(TypedText.key(word), id)));
        return Collections.unmodifiableMap(index);
    }
}
