package org.pumpadvisor.intake.ticket.sentence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.calculation.LiquidTables;
import org.pumpadvisor.intake.cell.Phrases;
import org.pumpadvisor.knowledge.Field;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.knowledge.reading.Lexicon;
import org.pumpadvisor.knowledge.reading.TicketWords;
import org.pumpadvisor.units.TypedText;

/** What a sentence says in words: a service, a liquid, a kind of pump, a drive. */
public final class Spoken {
    private static final String LIQUID = "liquid.name";
    private static final Pattern IP_CODE = Pattern.compile("\\bIP ?\\d\\d\\b");
    private static final Pattern NEMA_TYPE = Pattern.compile("(?i)\\bNEMA[ -](?:type )?(\\d\\d?[A-Z]{0,2})\\b");
    private static final int DENIED_WITHIN = 3;
    private static final int SHORTEST_LIQUID = 4;

    private final KnowledgeBase knowledge;
    private final Lexicon lexicon;
    private final TicketWords lists;
    private final Map<String, String> flags = new HashMap<>();

    private record Hit(String key, int from, int to) {}

    public Spoken(KnowledgeBase knowledge) {
        this.knowledge = knowledge;
        this.lexicon = knowledge.headings().lexicon();
        this.lists = lexicon.tickets();
        knowledge.fields().values().stream()
                .filter(field -> field.kind() == Field.Kind.FLAG)
                .forEach(field -> Stream.concat(Stream.of(field.label()), field.spellings().stream())
                        .forEach(name -> flags.put(TypedText.key(name), field.path())));
        lexicon.words("drive").forEach(name -> flags.put(name, "drive.variableSpeed"));
    }

    public List<Mention> in(String sentence) {
        List<String> words = Phrases.words(sentence);
        List<Mention> said = new ArrayList<>(liquids(words));
        for (String path : lists.spoken()) {
            Field field = knowledge.field(path);
            for (Hit hit : hits(words, field.choicesByKey()::containsKey)) {
                if (tells(words, hit, sentence)
                        && !has(words, hit, "denied")
                        && !isUnsure(words, hit)
                        && !isOfANeighbor(words, hit)
                        && !isAZoneServed(words, hit, sentence)
                        && !flags.containsKey(hit.key())) {
                    said.add(Mention.inPassing(path, field.choicesByKey().getOrDefault(hit.key(), "")));
                }
            }
        }
        for (Hit hit : hits(words, flags::containsKey)) {
            if (!isUnsure(words, hit) && !Phrases.has(sentence, lexicon.words("onlyReady"))) {
                said.add(Mention.inPassing(
                        flags.getOrDefault(hit.key(), ""), String.valueOf(!has(words, hit, "denied"))));
            }
        }
        Matcher code = IP_CODE.matcher(sentence);
        if (code.find() && words.contains("motor")) {
            said.add(Mention.inPassing("design.motorIp", code.group()));
        }
        Matcher nema = NEMA_TYPE.matcher(sentence);
        if (nema.find()
                && Phrases.has(sentence, lists.words("starters"))
                && !Phrases.has(sentence, lists.words("unsure"))) {
            said.add(Mention.inPassing("design.starterNema", nema.group(1)));
        }
        said.addAll(sayings(words));
        return said;
    }

    private List<Mention> sayings(List<String> words) {
        List<Mention> said = new ArrayList<>();
        for (Hit hit : hits(words, lists.sayings()::containsKey)) {
            TicketWords.Saying saying = Objects.requireNonNull(lists.sayings().get(hit.key()));
            // "No standby, no check valve": a phrase that denies is not undone by the denial before it.
            boolean denies = lists.words("denied").contains(words.get(hit.from()));
            if ((denies || !has(words, hit, "denied")) && !isUnsure(words, hit) && !isOfANeighbor(words, hit)) {
                said.add(
                        saying.question().isEmpty()
                                ? Mention.inPassing(saying.field(), saying.value())
                                : Mention.unlessGiven(
                                        saying.field(),
                                        String.join(" ", words.subList(hit.from(), hit.to())),
                                        saying.question()));
            }
        }
        return said;
    }

    private boolean isAZoneServed(List<String> words, Hit hit, String sentence) {
        return hit.key().startsWith("zone")
                && Phrases.has(sentence, lists.words("zoned"))
                && !Phrases.has(sentence, lists.words("explosive"))
                && words.subList(Math.max(0, hit.from() - 2), hit.from()).stream()
                        .noneMatch(word -> word.matches("in|inside|within"));
    }

    /** Water is what is assumed anyway, and its many names say more of the service. */
    private List<Mention> liquids(List<String> words) {
        Map<String, String> known = knowledge.field(LIQUID).choicesByKey();
        Predicate<String> named = key -> known.containsKey(key)
                && !LiquidTables.isWater(known.getOrDefault(key, ""))
                && (key.length() >= SHORTEST_LIQUID
                        || (words.stream().anyMatch(word -> word.matches("\\d\\d")) && key.matches("m?[pe]g")));
        List<Hit> hits = hits(
                        words,
                        key -> named.test(key)
                                || key.equals("glycol")
                                || lexicon.words("otherLiquid").contains(key)
                                || lists.words("otherLiquid").contains(key))
                .stream()
                .filter(hit -> !has(words, hit, "denied"))
                .filter(hit ->
                        hit.to() == words.size() || !lists.words("notPumped").contains(words.get(hit.to())))
                .toList();
        List<Hit> exact = hits.stream().filter(hit -> named.test(hit.key())).toList();
        return exact.isEmpty()
                ? hits.stream()
                        .reduce((first, second) -> second)
                        .map(hit -> Mention.inPassing(LIQUID, String.join(" ", words.subList(hit.from(), hit.to()))))
                        .stream()
                        .toList()
                : exact.stream()
                        .map(hit -> Mention.inPassing(LIQUID, known.getOrDefault(hit.key(), "")))
                        .toList();
    }

    /** "Well", "gear" and "process" are everyday words until "pump" follows. */
    private boolean tells(List<String> words, Hit hit, String sentence) {
        boolean ofAPump = hit.to() < words.size() && words.get(hit.to()).matches("pumps?|service|duty|starter");
        return (ofAPump || hit.to() - hit.from() > 1 || lists.words("telling").contains(hit.key()))
                && !lists.words("everyday").contains(hit.key())
                && (ofAPump
                        || !hit.key().equals("inline")
                        || hit.to() == words.size()
                        || !words.get(hit.to()).matches("with|filter|strainer"))
                && !Phrases.has(sentence, lexicon.unless().getOrDefault(hit.key(), Set.of()));
    }

    private boolean has(List<String> words, Hit hit, String list) {
        return Phrases.has(
                String.join(" ", words.subList(Math.max(0, hit.from() - DENIED_WITHIN), hit.from())),
                lists.words(list));
    }

    private boolean isUnsure(List<String> words, Hit hit) {
        List<String> before = words.subList(Math.max(0, hit.from() - (int) lists.figure("wordsAround")), hit.from());
        return Phrases.has(String.join(" ", before), lists.words("unsure"));
    }

    /** Once a sentence has given its figures, what stands "next to" them is another machine. */
    private boolean isOfANeighbor(List<String> words, Hit hit) {
        return Phrases.has(
                words.stream()
                        .limit(hit.from())
                        .dropWhile(word -> !word.matches("\\d.*"))
                        .collect(Collectors.joining(" ")),
                lists.words("neighbor"));
    }

    private static List<Hit> hits(List<String> words, Predicate<String> known) {
        List<Hit> hits = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            int length = Phrases.longestAt(words, at, known);
            if (length > 0) {
                hits.add(new Hit(String.join("", words.subList(at, at + length)), at, at + length));
            }
            at += Math.max(1, length);
        }
        return hits;
    }
}
