package org.pumpadvisor.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pumpadvisor.document.UnreadableDocument;
import org.pumpadvisor.model.Fault;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.units.TypedText;
import org.pumpadvisor.units.UnreadableValue;

/** Collects what is wrong, so that the user hears it all at once. */
public final class Faults {
    private static final int MOST_LISTED = 200;

    private final List<Fault> found = new ArrayList<>();

    public void add(String field, String message) {
        if (found.size() < MOST_LISTED) {
            found.add(new Fault(TypedText.oneLine(field), message));
        }
    }

    /** Whether more would go unlisted, so that looking for them is wasted work. */
    boolean isFull() {
        return found.size() >= MOST_LISTED;
    }

    /** Runs a reader, and files its refusal under a field. */
    public <T> Optional<T> attempt(String field, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (UnreadableValue unreadable) {
            add(field, unreadable.getMessage());
        } catch (UnreadableDocument misshapen) {
            add(field, misshapen.reason());
        }
        return Optional.empty();
    }

    public boolean names(String field) {
        return found.stream().anyMatch(fault -> fault.field().equals(field));
    }

    public List<Fault> list() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInput(found);
        }
    }
}
