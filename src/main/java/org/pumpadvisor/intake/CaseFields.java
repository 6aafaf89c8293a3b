package org.pumpadvisor.intake;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.document.Node;
import org.pumpadvisor.document.Spelling;
import org.pumpadvisor.knowledge.Field;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.units.TypedText;

/** Flattens a case document into its fields. Groups may be nested, or written with dots as in {@code duty.flow}. */
public final class CaseFields {
    private final KnowledgeBase knowledge;
    private final Set<String> groups;

    public CaseFields(KnowledgeBase knowledge) {
        this.knowledge = knowledge;
        this.groups = knowledge.fields().values().stream()
                .map(Field::group)
                .filter(group -> !group.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** By path. A field that is null is kept as empty, so that a later layer can remove an earlier one's value. */
    public Map<String, Node> flatten(Node document, Faults faults) {
        Map<String, Node> fields = new LinkedHashMap<>();
        if (document instanceof Node.Scalar || document instanceof Node.Sequence) {
            faults.add(
                    "",
                    "A case is a set of named fields, like duty: {flow: 900 gpm, head: 80 ft}"
                            + (document instanceof Node.Sequence ? ". This is a list; send one case at a time" : ""));
            return fields;
        }
        document.entries().stream()
                .filter(entry -> !entry.key().equals("$schema"))
                .forEach(entry -> place(entry.key(), entry.value(), fields, faults));
        return fields;
    }

    private void place(String typedPath, Node value, Map<String, Node> fields, Faults faults) {
        if (faults.isFull()) {
            return;
        }
        String path = TypedText.plain(typedPath);
        if (knowledge.fields().containsKey(path)) {
            Node before = fields.put(path, value);
            if (before != null && before.isPresent()) {
                faults.add(path, "is given twice");
            }
        } else if (!groups.contains(path)) {
            faults.add(path, "is not a field" + hint(path));
        } else if (value instanceof Node.Mapping) {
            value.entries().forEach(entry -> place(path + "." + entry.key(), entry.value(), fields, faults));
        } else if (value instanceof Node.Scalar scalar && path.equals("supply")) {
            faults.attempt(path, () -> SupplyText.split(scalar.text()))
                    .ifPresent(parts -> parts.forEach((field, text) -> place(field, Node.of(text), fields, faults)));
        } else if (value instanceof Node.Scalar && path.equals("liquid")) {
            place("liquid.name", value, fields, faults);
        } else if (value.isPresent()) {
            faults.add(path, "holds fields of its own: " + String.join(", ", leavesOf(path)));
        }
    }

    private String hint(String path) {
        String leaf = TypedText.key(path.substring(path.lastIndexOf('.') + 1));
        String group = path.substring(0, Math.max(0, path.indexOf('.')));
        List<String> names = Stream.concat(groups.stream(), knowledge.fields().keySet().stream())
                .toList();
        return knowledge.fields().values().stream()
                .filter(field -> Stream.concat(
                                Stream.of(field.path().substring(field.path().indexOf('.') + 1), field.label()),
                                field.spellings().stream())
                        .anyMatch(name -> TypedText.key(name).equals(leaf)))
                .min(Comparator.comparing(field -> !field.group().equals(group)))
                .map(Field::path)
                .or(() -> Spelling.nearest(path, names))
                .map(name -> "; did you mean " + name + "?")
                .orElse(groups.contains(group) ? "; " + group + " has " + String.join(", ", leavesOf(group)) : "");
    }

    private List<String> leavesOf(String group) {
        return knowledge.fields().values().stream()
                .filter(field -> field.group().equals(group))
                .map(field -> field.path().substring(group.length() + 1))
                .toList();
    }
}
