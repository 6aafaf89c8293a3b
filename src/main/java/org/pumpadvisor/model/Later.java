package org.pumpadvisor.model;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A list that is put together only when it is read, as a {@link Text} is. */
public final class Later<T> extends AbstractList<T> implements RandomAccess {
    private final Supplier<List<T>> maker;
    private volatile @Nullable List<T> made;

    private Later(Supplier<List<T>> maker) {
        this.maker = maker;
    }

    public static <T> List<T> list(Supplier<List<T>> maker) {
        return new Later<>(maker);
    }

    @Override
    public T get(int index) {
        return items().get(index);
    }

    @Override
    public int size() {
        return items().size();
    }

    private List<T> items() {
        List<T> items = made;
        if (items == null) {
            items = maker.get();
            made = items;
        }
        return items;
    }
}
