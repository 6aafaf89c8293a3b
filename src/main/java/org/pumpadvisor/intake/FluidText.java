package org.pumpadvisor.intake;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pumpadvisor.calculation.LiquidTables;
import org.pumpadvisor.knowledge.Field;
import org.pumpadvisor.units.TypedText;

/**
 * A fluid written in one piece, as in "30% P.G. @ 40°F" or "WATER @ 160°F".
 *
 * @param fields the text of each liquid field that it holds
 * @param glycolAssumed whether it says glycol and not which
 */
record FluidText(Map<String, String> fields, boolean glycolAssumed) {
    static final String USUAL_GLYCOL = "propylene-glycol";

    private static final Pattern TEMPERATURE =
            Pattern.compile("(?i)(?<![\\d.,])((?<![\\w%] ?)-)?\\d+(?:[.,]\\d+)?\\s*(?:°|º|deg\\.?)?\\s*[CF]\\b");
    private static final Pattern SHARE = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s*%");

    static FluidText read(String cell, Field field) {
        Map<String, String> fields = new LinkedHashMap<>();
        Matcher temperature = TEMPERATURE.matcher(TypedText.plain(cell));
        if (temperature.find()) {
            fields.put("liquid.temperature", temperature.group());
        }
        String rest = temperature.replaceAll(" ").replace("@", " ");
        Matcher share = SHARE.matcher(rest);
        boolean mixed = share.find() && !share.group(1).equals("100");
        List<String> runs =
                Phrases.runs(rest.replaceAll("(?<=\\p{L})(?=\\d)", " ")).toList();

        Optional<String> glycol = runs.stream()
                .map(field.choicesByKey()::get)
                .filter(name -> name != null && !LiquidTables.isWater(name))
                .findFirst();
        if (glycol.isPresent() || runs.contains("glycol")) {
            fields.put("liquid.name", glycol.orElse(USUAL_GLYCOL));
            if (mixed) {
                fields.put("liquid.concentration", share.group());
            }
            return new FluidText(fields, glycol.isEmpty());
        }
        if (!TypedText.key(rest).isEmpty()) {
            // "Sea water" and "20% brine in water" hold the word and are not water.
            fields.put(
                    "liquid.name",
                    field.choice(mixed ? rest : share.replaceAll("")).orElse(rest.strip()));
        }
        return new FluidText(fields, false);
    }
}
