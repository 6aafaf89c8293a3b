package org.pumpadvisor.api;

import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;

/** Hangs up on a caller who has stopped sending or reading, and would otherwise keep a heavy job's turn. */
final class StalledCallers {
    private static final long PERIOD_MILLIS = 15_000;
    private static final long LEAST_BYTES_A_PERIOD = 16 << 10;

    private StalledCallers() {}

    /** Watches until the returned action is run. */
    static Runnable watch(RoutingContext http, boolean uploads) {
        // Once the body has been read the request is left paused, and then never says that it has ended.
        Future<Void> uploaded =
                uploads && !http.request().isEnded() ? http.request().end() : Future.succeededFuture();
        long[] moved = {0};
        boolean[] wasTransferring = {uploads};
        long timer = http.vertx().setPeriodic(PERIOD_MILLIS, id -> {
            boolean transferring = !uploaded.isComplete() || http.response().headWritten();
            long now = http.request().bytesRead() + http.response().bytesWritten();
            if (transferring && wasTransferring[0] && now - moved[0] < LEAST_BYTES_A_PERIOD) {
                http.response().reset();
            }
            wasTransferring[0] = transferring;
            moved[0] = now;
        });
        return () -> http.vertx().cancelTimer(timer);
    }
}
