package org.pumpadvisor.intake.heading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpadvisor.intake.cell.FluidText;
import org.pumpadvisor.intake.cell.UnitText;
import org.pumpadvisor.knowledge.Headings;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.knowledge.reading.Lexicon;
import org.pumpadvisor.model.Ids;
import org.pumpadvisor.units.TypedText;

/**
 * A column's header cells, sorted into what names the column and what only stands above it.
 *
 * @param byUnit the term that its unit implies, or empty
 * @param units the lowest cell's first
 * @param names the whole heading as keys, with and without the words that add nothing
 * @param looseNames the same without its qualifiers too
 */
record ColumnHeading(
        List<String> own,
        List<String> above,
        List<String> carried,
        String byUnit,
        List<String> units,
        Set<String> names,
        Set<String> looseNames,
        Set<String> glycols) {

    /** The unit of the cells counts as the heading's where it has none. */
    static ColumnHeading of(List<Label> labels, String unitOfCells, KnowledgeBase knowledge) {
        Headings headings = knowledge.headings();
        Lexicon lexicon = headings.lexicon();
        List<LabelWords> cells = IntStream.range(0, labels.size())
                .mapToObj(level -> LabelWords.of(labels.get(level).text(), level > 0, headings))
                .toList();
        Predicate<String> qualifier = lexicon.qualifiers()::containsKey;
        int lowest = cells.size() - 1;
        while (lowest > 0
                && (cells.get(lowest).terms().stream().allMatch(qualifier)
                        || isTheUnitOf(cells.get(lowest - 1), cells.get(lowest)))
                && !namesItself(cells.get(lowest), lexicon)) {
            lowest--;
        }
        List<String> own = new ArrayList<>();
        List<String> above = new ArrayList<>();
        List<String> carried = new ArrayList<>();
        List<String> units = new ArrayList<>();
        for (int level = cells.size() - 1; level >= 0; level--) {
            LabelWords cell = cells.get(level);
            boolean onlyQualifies = level == lowest - 1
                    && cell.words().size() == 1
                    && cell.terms().stream().allMatch(qualifier);
            boolean spilled = labels.get(level).carried();
            // Over a bare GPM or HP stands its name, unless that is a word which heads whole groups.
            boolean namesAUnit =
                    level == lowest - 1 && cells.get(lowest).terms().isEmpty();
            for (String term : cell.terms()) {
                boolean isOwn = onlyQualifies
                        || (namesAUnit && !lexicon.words("broadGroups").contains(term));
                (level >= lowest || (isOwn && !spilled) ? own : spilled ? carried : above).add(term);
            }
            cell.conditions().stream().filter(headings.otherGroups()::contains).forEach(above::add);
            if (level >= lowest || units.isEmpty()) {
                units.addAll(cell.units());
            }
        }
        if (units.isEmpty() && !unitOfCells.isEmpty()) {
            units.add(unitOfCells);
        }
        Set<String> names = new HashSet<>();
        Set<String> looseNames = new HashSet<>();
        for (int from : new int[] {0, Math.max(0, lowest)}) {
            List<Integer> levels = IntStream.range(from, cells.size())
                    .filter(level -> level >= from && !labels.get(level).carried())
                    .boxed()
                    .toList();
            List<String> words = levels.stream()
                    .flatMap(level -> cells.get(level).words().stream())
                    .toList();
            List<String> plain = words.stream()
                    .filter(word -> !headings.filler().contains(word))
                    .toList();
            names.add(levels.stream()
                    .map(level -> labels.get(level).text())
                    .filter(text -> !text.equals("pH"))
                    .map(TypedText::key)
                    .collect(Collectors.joining()));
            names.add(String.join("", words));
            names.add(String.join("", plain));
            looseNames.add(plain.stream()
                    .filter(word -> !qualifier.test(lexicon.terms().getOrDefault(word, "")))
                    .collect(Collectors.joining()));
        }
        return new ColumnHeading(
                own,
                above,
                carried,
                units.stream()
                        .map(unit -> termOf(unit, lexicon))
                        .filter(term -> !term.isEmpty())
                        .findFirst()
                        .orElse(""),
                units,
                names,
                looseNames,
                labels.stream()
                        .map(label -> FluidText.read(
                                label.text().replaceFirst("(?i)(ethylene|propylene)$", "$1 glycol"), knowledge))
                        .filter(fluid -> fluid.isGlycol() && !fluid.glycolAssumed())
                        .map(fluid -> fluid.fields().getOrDefault("liquid.name", ""))
                        .collect(Collectors.toSet()));
    }

    boolean mentions(String term) {
        return own.contains(term) || above.contains(term) || carried.contains(term) || byUnit.equals(term);
    }

    /** A carried group is too unsure to make a figure a least or a total one. */
    Set<String> terms() {
        return Stream.of(own, above, glycols).flatMap(Collection::stream).collect(Collectors.toUnmodifiableSet());
    }

    private static boolean namesItself(LabelWords cell, Lexicon lexicon) {
        return cell.units().stream()
                .map(unit -> termOf(unit, lexicon))
                .anyMatch(Set.of("flow", "power", "speed", "voltage", "frequency")::contains);
    }

    private static String termOf(String unit, Lexicon lexicon) {
        return UnitText.dimension(unit, lexicon)
                .map(dimension -> lexicon.unitTerms().getOrDefault(Ids.of(dimension), ""))
                .orElse("");
    }

    /** PSIG says "pressure", which under a pressure's name is nothing new. */
    private static boolean isTheUnitOf(LabelWords name, LabelWords cell) {
        return !cell.units().isEmpty()
                && cell.terms().equals(List.of("pressure"))
                && name.terms().contains("pressure");
    }
}
