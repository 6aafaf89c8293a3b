package org.pumpadvisor.intake.ticket;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpadvisor.document.Node;
import org.pumpadvisor.intake.CaseReader;
import org.pumpadvisor.intake.Faults;
import org.pumpadvisor.intake.Marks;
import org.pumpadvisor.intake.Ticket;
import org.pumpadvisor.intake.cell.RowValues;
import org.pumpadvisor.intake.ticket.sentence.Mention;
import org.pumpadvisor.knowledge.Headings;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Fault;
import org.pumpadvisor.model.Value;
import org.pumpadvisor.units.UnreadableValue;

/** Makes a case of what is said of one pump. Nothing is refused: what cannot be read becomes a question. */
final class Settling {
    private static final int MOST_UNREAD = 20;
    private static final int LONGEST_QUOTE = 120;

    private final CaseReader reader;
    private final KnowledgeBase knowledge;
    private final Map<String, Node> fields = new LinkedHashMap<>();
    private final Faults doubts = new Faults();
    private final List<Mention> unplaced = new ArrayList<>();
    private final List<Advice.Assumption> assumptions = new ArrayList<>();

    Settling(CaseReader reader) {
        this.reader = reader;
        this.knowledge = reader.knowledge();
    }

    static RowValues valuesOf(Mention mention, KnowledgeBase knowledge) {
        RowValues values = new RowValues(knowledge, Marks.UNDECIDED, new Faults());
        values.read(mention.field(), mention.value(), mention.unit(), mention.terms());
        return values;
    }

    Ticket of(Said said, List<Advice.Assumption> notes) {
        said.files.forEach(file -> file.forEach(this::put));
        said.faults.list().forEach(fault -> doubts.add(fault.field(), fault.message()));
        Rivals.settle(said.mentions, knowledge).stream()
                .sorted(Comparator.comparing(mention -> mention.weight() == Mention.IN_PASSING))
                .forEach(this::take);
        if (!said.tag.isEmpty()) {
            fields.putIfAbsent("tag", Node.of(said.tag));
        }
        assumptions.addAll(notes);
        Case given = holdingTogether();
        List<Mention> asked = unplaced.stream().distinct().limit(MOST_UNREAD).toList();
        List<Fault> all = Stream.concat(
                        doubts.list().stream(),
                        asked.stream()
                                .map(mention -> new Fault(
                                        knowledge.fields().containsKey(mention.field()) ? mention.field() : "",
                                        "\"" + shortened(mention.source()) + "\": " + mention.doubt())))
                .distinct()
                .toList();
        return new Ticket(
                new Case(given.values(), causes(all)),
                fields,
                all,
                Stream.concat(asked.stream().map(Mention::source), said.unread.stream())
                        .map(Settling::shortened)
                        .limit(MOST_UNREAD)
                        .toList(),
                assumptions.stream()
                        .filter(assumed -> notes.contains(assumed) || given.has(assumed.field()))
                        .distinct()
                        .toList());
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    }

    private void take(Mention mention) {
        if (!mention.isPlaced()) {
            if (mention.weight() != Mention.IN_PASSING || !fields.containsKey(mention.field())) {
                unplaced.add(mention);
            }
            return;
        }
        if (!knowledge.fields().containsKey(mention.field()) && !mention.field().equals(Headings.SUPPLY)) {
            unplaced.add(mention.doubted("It is given twice, differently."));
            return;
        }
        RowValues values = valuesOf(mention, knowledge);
        if (!mention.note().isEmpty()) {
            values.explain(mention.field(), mention.note());
        }
        if (mention.weight() == Mention.IN_PASSING) {
            if (fields.containsKey(mention.field())) {
                return;
            }
            values.fields().forEach(fields::putIfAbsent);
        } else {
            values.fields().forEach(this::put);
            values.unread().forEach(doubts::add);
        }
        assumptions.addAll(values.assumptions());
    }

    /** Anyone can write in a ticket, so a decision in one counts for nothing. */
    private void put(String path, Node value) {
        Node before = path.equals("decisions") || !value.isPresent() ? null : fields.putIfAbsent(path, value);
        if (before != null && !valueOf(path, before).equals(valueOf(path, value))) {
            doubts.add(
                    path,
                    "is given twice, differently"
                            + (before instanceof Node.Scalar && value instanceof Node.Scalar
                                    ? ": " + UnreadableValue.quote(before.text()) + " and "
                                            + UnreadableValue.quote(value.text())
                                    : ""));
        }
    }

    private Optional<Value> valueOf(String path, Node node) {
        return Optional.ofNullable(
                reader.read(Map.of(path, node), new Faults()).values().get(path));
    }

    /** Leaves out each doubtful field until the rest holds together. */
    private Case holdingTogether() {
        while (true) {
            doubts.list().forEach(doubt -> drop(doubt.field()));
            Faults faults = new Faults();
            Case given = reader.read(fields, faults);
            if (faults.list().isEmpty()) {
                return given;
            }
            int before = fields.size();
            for (Fault fault : faults.list()) {
                doubts.add(fault.field(), fault.message());
                drop(fault.field());
            }
            if (fields.size() == before) {
                fields.clear();
            }
        }
    }

    private Map<String, String> causes(List<Fault> faults) {
        Map<String, String> causes = new HashMap<>();
        for (Fault doubt : faults) {
            String field = doubt.field().equals(Headings.SUPPLY) ? "supply.voltage" : doubt.field();
            if (knowledge.fields().containsKey(field)) {
                causes.putIfAbsent(field, doubt.message().replaceFirst("[.?]$", ""));
            }
        }
        return causes;
    }

    private void drop(String field) {
        fields.keySet()
                .removeIf(path -> path.equals(field) || path.startsWith(field + ".") || field.startsWith(path + "["));
    }
}
