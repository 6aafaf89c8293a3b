package org.pumpadvisor.review;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works through a long list on every core, and hands the results on in order with only a few held at a time. */
final class Batches {
    private static final int SIZE = 32;
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int AHEAD = 4 * CORES;

    private Batches() {}

    static <T, R> void inOrder(List<T> items, Function<T, R> work, Consumer<R> next) {
        ExecutorService workers = Executors.newFixedThreadPool(CORES);
        try {
            Deque<CompletableFuture<List<R>>> started = new ArrayDeque<>();
            for (int from = 0; from < items.size() || !started.isEmpty(); ) {
                if (from < items.size() && started.size() < AHEAD) {
                    List<T> batch = items.subList(from, Math.min(from + SIZE, items.size()));
                    started.add(CompletableFuture.supplyAsync(
                            () -> batch.stream().map(work).toList(), workers));
                    from += SIZE;
                } else {
                    started.remove().join().forEach(next);
                }
            }
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            workers.shutdownNow();
        }
    }
}
