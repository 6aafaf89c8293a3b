package org.pumpadvisor.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Enum constants as the contract spells them: NEEDS_INPUT is needs-input. */
public final class Ids {
    private static final Map<Enum<?>, String> SPELLED = new ConcurrentHashMap<>();

    private Ids() {}

    public static String of(Enum<?> constant) {
        return SPELLED.computeIfAbsent(
                constant,
                key -> key.name().toLowerCase(Locale.ROOT).replace('_', '-').intern());
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Ids::of).toList();
    }

    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String id) {
        String name = id.replace('-', '_');
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(name)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }
}
