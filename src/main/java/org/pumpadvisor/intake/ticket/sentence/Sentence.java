package org.pumpadvisor.intake.ticket.sentence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.intake.cell.Phrases;
import org.pumpadvisor.intake.heading.Proposal;
import org.pumpadvisor.knowledge.Headings;
import org.pumpadvisor.knowledge.reading.Lexicon;
import org.pumpadvisor.knowledge.reading.TicketWords;
import org.pumpadvisor.units.Dimension;

/** Places each figure of one sentence by its unit and the words on either side of it. */
public final class Sentence {
    private static final Pattern CLAUSE = Pattern.compile("[,;|]|\\s[-/]\\s(?=\\D)|\\.\\s");
    private static final int LONGEST_NAME = 5;
    private static final int QUOTED_AROUND = 3;
    private static final String FLOW = "duty.flow";
    private static final String HEAD = "duty.head";

    private final String text;
    private final List<Figure> figures;
    private final Meanings meanings;
    private final Headings headings;
    private final Lexicon lexicon;
    private final TicketWords lists;
    private final Standing around;

    /** How many words after the last figure went to name it. */
    private int spent;

    private @Nullable Mention last;

    /** A name, and where it lies among the words on its side of the figure, counted from the figure. */
    private record Name(Proposal meaning, List<String> words, int from, int to) {
        String field() {
            return meaning.field();
        }
    }

    public Sentence(String text, List<Figure> figures, Meanings meanings, Headings headings, Standing around) {
        this.text = text;
        this.figures = figures;
        this.meanings = meanings;
        this.headings = headings;
        this.lexicon = headings.lexicon();
        this.lists = lexicon.tickets();
        this.around = around;
    }

    /** To be asked of each figure in turn. Empty for a number that is no figure of a pump, such as a date. */
    public Optional<Mention> place(int index) {
        Figure figure = figures.get(index);
        String gap = text.substring(index == 0 ? 0 : figures.get(index - 1).end(), figure.start());
        String[] clauses = CLAUSE.split(gap, -1);
        List<String> lead = Phrases.words(clauses[clauses.length - 1]);
        List<String> before =
                new ArrayList<>(lead.subList(clauses.length == 1 ? Math.min(spent, lead.size()) : 0, lead.size()));
        Collections.reverse(before);
        boolean more = index + 1 < figures.size();
        String[] following = clausesAfter(index);
        // In "two 20 hp pumps" the count's name stands beyond the next figure.
        if (more
                && figure.isBare()
                && following.length == 1
                && following[0].isBlank()
                && figures.get(index + 1).is(Dimension.POWER)
                && clausesAfter(index + 1)[0].matches("(?i) *pumps\\b.*")) {
            following = new String[] {clausesAfter(index + 1)[0], ""};
        }
        spent = 0;
        Optional<Mention> mention =
                placed(figure, gap, near(before), near(Phrases.words(following[0])), more && following.length == 1);
        last = mention.orElse(last);
        return mention;
    }

    private String[] clausesAfter(int index) {
        return CLAUSE.split(
                text.substring(
                        figures.get(index).end(),
                        index + 1 < figures.size() ? figures.get(index + 1).start() : text.length()),
                -1);
    }

    private List<String> near(List<String> words) {
        return words.subList(0, Math.min(words.size(), (int) lists.figure("wordsAround")));
    }

    /** The words before run backward from the figure. With {@code runsOn}, those after reach the next figure. */
    private Optional<Mention> placed(
            Figure figure, String gap, List<String> before, List<String> after, boolean runsOn) {
        if (figure.unit().equals(Figure.SUPPLY)) {
            return Optional.of(mention(figure, Headings.SUPPLY, Set.of(), "named", after));
        }
        Name ahead = name(before, true, figure.unit());
        Name behind = name(after, false, figure.unit());
        if (ahead == null && behind == null && last != null && last.field().contains("npsh")) {
            // "NPSH available is 14 ft, required is 16 ft" says NPSH only once.
            List<String> own = Stream.concat(
                            before.stream().limit(2), after.stream().limit(1))
                    .filter(word -> lexicon.terms().getOrDefault(word, "").matches("required|available"))
                    .toList();
            ahead = own.isEmpty()
                    ? null
                    : meanings.of(List.of("npsh", own.get(0)), figure.unit())
                            .map(meaning -> new Name(meaning, List.of("npsh"), 0, before.size()))
                            .orElse(null);
        }
        if (figure.isBare()) {
            return bare(figure, gap, ahead, behind, after);
        }
        if (ahead != null && behind != null && !ahead.field().equals(behind.field())) {
            boolean nextOnes =
                    runsOn && after.subList(behind.to(), after.size()).stream().allMatch(this::isGlue);
            Proposal joined = meanings.of(concat(ahead.words(), behind.words()), figure.unit())
                    .orElse(null);
            if (nextOnes) {
                behind = null;
            } else if (joined != null) {
                behind = new Name(joined, behind.words(), behind.from(), behind.to());
                ahead = null;
            } else if (ahead.from() > 0 && behind.from() == 0) {
                ahead = null;
            } else {
                return Optional.of(unplaced(figure, "", "Its words name two things."));
            }
        } else if (ahead == null && behind != null && runsOn && namesTheNext(figure, behind, after)) {
            behind = null;
        }
        spent = behind == null || (ahead != null && runsOn && behind.to() == after.size()) ? 0 : behind.to();
        Name name = ahead != null ? ahead : behind;
        Set<String> terms = qualifiers(before, after);
        if (name == null) {
            return unnamed(figure, gap, before, after, terms);
        }
        List<String> side = ahead != null ? before : after;
        terms.addAll(name.meaning().terms());
        Proposal meaning = terms.contains("available")
                ? meanings.of(concat(name.words(), List.of("available")), figure.unit())
                        .orElse(name.meaning())
                : name.meaning();
        if ((name.to() < side.size() && isAnothers(side.get(name.to()), meaning.field(), ahead != null))
                || (meaning.field().equals(HEAD) && terms.contains("pressure") && mentionsElse(after))) {
            return Optional.of(unplaced(figure, "", "It seems to be of something other than the pump."));
        }
        return Optional.of(mention(figure, meaning.field(), terms, "named", after));
    }

    /** In "at 100 ft NPSHr 12 ft" the name is the second figure's, unless that one has a name after it too. */
    private boolean namesTheNext(Figure figure, Name name, List<String> after) {
        int index = figures.indexOf(figure) + 1;
        Figure next = figures.get(index);
        return after.subList(name.to(), after.size()).stream().allMatch(word -> word.matches("is|of"))
                && !text.substring(figure.end(), next.start()).matches(".*[@+(].*")
                && meanings.suits(name.field(), next.unit())
                && name(near(Phrases.words(clausesAfter(index)[0])), false, next.unit()) == null;
    }

    private Optional<Mention> bare(
            Figure figure, String gap, @Nullable Name ahead, @Nullable Name behind, List<String> after) {
        boolean spelled = Character.isLetter(text.charAt(figure.start()));
        if (behind != null
                && behind.from() == 0
                && meanings.isPlainNumber(behind.field())
                && (meanings.isCount(behind.field()) || ahead == null)) {
            spent = behind.to();
            return Optional.of(mention(figure, behind.field(), Set.of(), "named", after));
        }
        boolean endsThere = after.isEmpty() || isGlue(after.get(0)) || is("breaks", after.get(0)) || behind != null;
        if (spelled || !endsThere) {
            return Optional.empty();
        }
        if (ahead != null && !meanings.isCount(ahead.field()) && meanings.isPlainNumber(ahead.field())) {
            return Optional.of(mention(figure, ahead.field(), Set.of(), "named", after));
        }
        Name name = ahead != null ? ahead : behind != null && behind.from() == 0 ? behind : null;
        if (name != null
                && !meanings.isCount(name.field())
                && String.join("", name.words()).length() > 1) {
            return Optional.of(unplaced(figure, name.field(), "It has no unit."));
        }
        return followsAFlow(gap) && gap.matches("(?i)\\s*(@|at)\\s*")
                ? Optional.of(unplaced(figure, HEAD, "It has no unit."))
                : Optional.empty();
    }

    private Optional<Mention> unnamed(
            Figure figure, String gap, List<String> before, List<String> after, Set<String> terms) {
        if (figure.is(Dimension.TIME) || figure.unit().startsWith("sec")) {
            return Optional.empty();
        }
        if (figure.is(Dimension.NUMBER)
                && (isLiquid(after)
                        || isLiquid(before.stream()
                                .filter(word -> !isGlue(word))
                                .limit(1)
                                .toList()))) {
            return Optional.of(mention(figure, "liquid.concentration", terms, "named", after));
        }
        if (meanings.suits(HEAD, figure.unit())) {
            return Optional.of(
                    (followsAFlow(gap) || leadsToAFlow(figure) || before.indexOf("against") == 0)
                                    && !mentionsElse(after)
                            ? mention(
                                    figure,
                                    HEAD,
                                    figure.is(Dimension.PRESSURE) ? with(terms, "pressure") : terms,
                                    "named",
                                    after)
                            : unplaced(figure, "", "We cannot tell what it measures."));
        }
        String field = meanings.of(
                        terms.contains("minimum") && figure.is(Dimension.FLOW) && !before.contains("least")
                                ? List.of("minimum")
                                : List.of(),
                        figure.unit())
                .map(Proposal::field)
                .orElse(figure.is(Dimension.MASS_FLOW) ? FLOW : "");
        Set<String> unless = lists.byUnitAlone().get(field);
        if (unless == null) {
            return Optional.of(unplaced(figure, "", "We cannot tell what it measures."));
        }
        List<String> ahead = new ArrayList<>(before.stream()
                .takeWhile(word -> !word.matches("pumps?") && !is("breaks", word))
                .toList());
        Collections.reverse(ahead);
        List<String> behind = after.stream()
                .limit(2)
                .takeWhile(word -> !isGlue(word) && (!is("breaks", word) || word.equals("per")))
                .toList();
        boolean ofThePump = after.stream()
                        .limit(4)
                        .takeWhile(word -> !isGlue(word) && !is("breaks", word))
                        .anyMatch(word -> word.matches("pumps?|motors?"))
                && behind.stream()
                        .noneMatch(word -> "other-part".equals(lexicon.terms().get(word)));
        if (Phrases.has(String.join(" ", ahead), unless)
                || (!ofThePump && Phrases.has(String.join(" ", behind), unless))) {
            return Optional.of(unplaced(figure, "", "It seems to be of something other than the pump."));
        }
        boolean duty = field.equals(FLOW)
                && text.substring(figure.end()).matches("(?i)(?: each| total)?\\s*(?:@|at|against)\\W*\\d.*");
        return Optional.of(mention(figure, field, terms, duty ? "named" : "unnamed", after));
    }

    private boolean followsAFlow(String gap) {
        List<String> between = Phrases.words(gap);
        boolean joined = between.isEmpty()
                || (between.size() <= lists.figure("wordsAround")
                        && between.stream().noneMatch(word -> is("notAHead", word))
                        && (between.stream().allMatch(word -> is("against", word) || isQualifier(word))
                                || gap.matches(
                                        "(?i).*(?:@|\\bat|\\bagainst)(?: about| around| approx\\.?| roughly)?\\W*")));
        return last != null && last.field().equals(FLOW) && joined;
    }

    private boolean leadsToAFlow(Figure figure) {
        int next = figures.indexOf(figure) + 1;
        return next < figures.size()
                && figures.get(next).is(Dimension.FLOW)
                && text.substring(figure.end(), figures.get(next).start()).matches("(?i)\\s*(?:@|at|and|x|/)\\s*");
    }

    private boolean mentionsElse(List<String> after) {
        return after.stream().takeWhile(word -> !is("breaks", word)).limit(4).anyMatch(word -> is("notAHead", word))
                && !after.get(0).matches("from|to");
    }

    private boolean isLiquid(List<String> words) {
        return words.stream()
                .limit(3)
                .anyMatch(word -> "glycol".equals(lexicon.terms().get(word))
                        || lexicon.words("otherLiquid").contains(word));
    }

    /** The nearest and longest run of words that names a field, with nothing but small words between it and the figure. */
    private @Nullable Name name(List<String> side, boolean backward, String unit) {
        for (int from = 0; from < side.size(); from++) {
            for (int to = Math.min(side.size(), from + LONGEST_NAME); to > from; to--) {
                List<String> run = new ArrayList<>(side.subList(from, to));
                if (backward) {
                    Collections.reverse(run);
                }
                String key = String.join("", run);
                boolean listed = lists.names().containsKey(key);
                if (!listed && is("vague", key)) {
                    return null;
                }
                Optional<Proposal> meaning = listed || couldName(run) ? meanings.of(run, unit) : Optional.empty();
                if (meaning.isPresent()
                        && !(backward
                                && unit.isEmpty()
                                && meanings.isCount(meaning.get().field()))) {
                    return new Name(meaning.get(), run, from, to);
                }
            }
            String word = side.get(from);
            boolean between = backward ? isGlue(word) : word.matches("of|at|on|the|in|is");
            if (!between && !isQualifier(word)) {
                return null;
            }
        }
        return null;
    }

    private boolean couldName(List<String> run) {
        Predicate<String> small = word -> isGlue(word) || is("breaks", word);
        boolean spelledOut = run.size() > 1 && headings.everyFieldByName().containsKey(String.join("", run));
        return spelledOut
                || (!small.test(run.get(0))
                        && !small.test(run.get(run.size() - 1))
                        && run.stream()
                                .noneMatch(word -> is("breaks", word) || word.equals("at") || word.matches("\\d+"))
                        && !run.stream()
                                .allMatch(word -> isQualifier(word)
                                        || isGlue(word)
                                        || headings.filler().contains(word)));
    }

    /** Whether the word beyond a name makes it another thing's, as in "tank pressure" or "fan motor". */
    private boolean isAnothers(String word, String field, boolean ahead) {
        String term = lexicon.terms().getOrDefault(word, "");
        return (ahead
                        && field.matches("duty\\.head|design\\.motor|pump\\.(?:speed|efficiency)")
                        && (term.equals("other-part")
                                || lexicon.words("otherEquipment").contains(word)))
                || (field.equals(HEAD)
                        && (ahead
                                ? is("notAHead", word) || term.equals("other-figure")
                                : word.matches("loss|losses|drop|tank|switch")));
    }

    private Set<String> qualifiers(List<String> before, List<String> after) {
        return Stream.concat(
                        before.stream().takeWhile(word -> !is("breaks", word)).limit(3),
                        after.stream()
                                .limit(3)
                                .takeWhile(word -> isQualifier(word) || word.matches("available|head|of")))
                .map(word -> lexicon.terms().getOrDefault(word, ""))
                .filter(term -> lexicon.qualifiers().containsKey(term) || term.equals("available"))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private Mention mention(Figure figure, String field, Set<String> terms, String weight, List<String> after) {
        if (!figure.single()
                && !(figure.is(Dimension.TEMPERATURE) && figure.number().matches("[\\d.]+ ?(?:-|/|to) ?[\\d.]+"))) {
            return unplaced(figure, field, "It is more than one figure; give the design value.");
        }
        if (isOneOfTwo(figure)) {
            return unplaced(figure, field, "It is one of two; give the design value.");
        }
        String lead = text.substring(0, figure.start());
        Standing standing = Standing.of(Phrases.words(lead), lists, around);
        standing = Standing.of(
                after.stream()
                        .limit(1)
                        .filter(word -> !isGlue(word) && !word.equals("not"))
                        .toList(),
                lists,
                standing);
        if (lead.matches("(?i).*\\bfrom ") && text.substring(figure.end()).matches("(?i) (?:up |down )?to \\d.*")) {
            standing = Standing.PAST;
        }
        Set<String> all = lead.matches("(?i).*\\d ?[x×*] ?") ? with(terms, "each") : terms;
        return new Mention(field, figure.text(), "", all, standing, lists.figure(weight), source(figure), "", "");
    }

    private boolean isOneOfTwo(Figure figure) {
        return figures.stream()
                .filter(other -> !other.equals(figure) && other.unit().equalsIgnoreCase(figure.unit()))
                .anyMatch(other -> text.substring(
                                Math.min(figure.end(), other.end()), Math.max(figure.start(), other.start()))
                        .matches("(?i),? (?:or|vs\\.?|versus) (?:an? )?"));
    }

    private Mention unplaced(Figure figure, String field, String why) {
        return Mention.unplaced(field, source(figure), why);
    }

    /** The figure with a few words on each side, short of its neighbors. */
    private String source(Figure figure) {
        int index = figures.indexOf(figure);
        String[] ahead = CLAUSE.split(
                text.substring(index == 0 ? 0 : figures.get(index - 1).end(), figure.start()), -1);
        String behind = clausesAfter(index)[0];
        List<String> lead = List.of(ahead[ahead.length - 1].split(" ", -1));
        return (String.join(" ", lead.subList(Math.max(0, lead.size() - QUOTED_AROUND - 1), lead.size()))
                        + text.substring(figure.start(), figure.end())
                        + Stream.of(behind.split(" ", -1))
                                .limit(QUOTED_AROUND + 1)
                                .collect(Collectors.joining(" ")))
                .strip();
    }

    private boolean isGlue(String word) {
        return is("glue", word);
    }

    private boolean isQualifier(String word) {
        return lexicon.qualifiers().containsKey(lexicon.terms().getOrDefault(word, ""));
    }

    private boolean is(String list, String word) {
        return lists.words(list).contains(word);
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Set<String> with(Set<String> terms, String term) {
        return Stream.concat(terms.stream(), Stream.of(term)).collect(Collectors.toSet());
    }
}
