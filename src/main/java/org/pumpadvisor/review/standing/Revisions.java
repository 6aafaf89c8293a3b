package org.pumpadvisor.review.standing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpadvisor.knowledge.Vocabulary;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Status;
import org.pumpadvisor.review.event.Change;

/** What the latest revision changed. Both sides get the answers that stand now, so that only the drawings differ. */
final class Revisions {
    private final Workbench bench;
    private final List<Standing.Changed> changed = new ArrayList<>();
    private final List<Standing.Item> raised = new ArrayList<>();
    private final List<Standing.Item> cleared = new ArrayList<>();
    private final List<Standing.Item> unjudged = new ArrayList<>();

    private Revisions(Workbench bench) {
        this.bench = bench;
    }

    static Standing.Changes compare(History history, List<Standing.Lapse> lapsed) {
        int uploaded = history.revision(history.last()).number();
        if (uploaded == 1) {
            return new Standing.Changes("", List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), lapsed);
        }
        Stage after = history.now();
        Stage before = new Stage(history, history.last(), history.read(history.source(uploaded - 1)));
        Revisions found = new Revisions(history.bench());
        after.keys().forEach(key -> found.pump(key, before, after));
        return new Standing.Changes(
                ((Change.Revision) history.revision(uploaded - 1).change()).revision(),
                onlyIn(after, before),
                onlyIn(before, after),
                found.changed,
                found.raised,
                found.cleared,
                found.unjudged,
                lapsed);
    }

    private void pump(String key, Stage before, Stage after) {
        String tag = after.name(key);
        boolean known = before.keys().contains(key);
        if (known) {
            cells(tag, before.row(key).given(), after.row(key).given());
            if (before.designed(key).given().equals(after.designed(key).given())
                    && before.designed(key).errors().isEmpty()
                            == after.designed(key).errors().isEmpty()) {
                return;
            }
        }
        Map<String, Workbench.Found> was = known ? bench.found(before.designed(key)) : Map.of();
        Map<String, Workbench.Found> is = bench.found(after.designed(key));
        Status unlisted = after.designed(key).errors().isEmpty() ? Status.NOT_APPLICABLE : Status.NEEDS_INPUT;
        for (String check : bench.advisor().catalog().checks().keySet()) {
            Status then = Optional.ofNullable(was.get(check))
                    .map(Workbench.Found::status)
                    .orElse(Status.NOT_APPLICABLE);
            Status now = Optional.ofNullable(is.get(check))
                    .map(Workbench.Found::status)
                    .orElse(unlisted);
            if (now.isFinding() && (!then.isFinding() || now.compareTo(then) < 0)) {
                raised.add(new Standing.Item(tag, check, now));
            } else if (then.isFinding() && !now.isFinding()) {
                (now.isOpen() ? unjudged : cleared).add(new Standing.Item(tag, check, now));
            }
        }
    }

    private void cells(String tag, Case before, Case after) {
        Vocabulary words = bench.knowledge().words();
        Values.differing(before, after)
                .forEach(field -> changed.add(new Standing.Changed(
                        tag,
                        field,
                        bench.knowledge().field(field).label(),
                        Values.shown(before, field, words),
                        Values.shown(after, field, words))));
    }

    private static List<String> onlyIn(Stage one, Stage other) {
        return one.keys().stream()
                .filter(key -> !other.keys().contains(key))
                .map(one::name)
                .toList();
    }
}
