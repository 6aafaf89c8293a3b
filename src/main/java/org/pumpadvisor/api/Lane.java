package org.pumpadvisor.api;

import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets a few jobs run at once and a few more wait their turn. The rest are told to come back. */
final class Lane {

    private static final int LONGEST_WAIT_SECONDS = 60;
    private static final int RETRY_SECONDS = 10;

    private final int width;
    private final int places;
    private final String jobs;
    private final Semaphore running;
    private final Semaphore admitted;

    Lane(int width, int mostWaiting, String jobs) {
        this.places = width + mostWaiting;
        this.width = width;
        this.jobs = jobs;
        this.running = new Semaphore(width, true);
        this.admitted = new Semaphore(places);
    }

    /** Returns once it is the caller's turn. The caller must then {@link #leave}. */
    void enter() {
        if (!admitted.tryAcquire()) {
            throw busy();
        }
        try {
            if (running.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        admitted.release();
        throw busy();
    }

    void leave() {
        running.release();
        admitted.release();
    }

    int occupied() {
        return places - admitted.availablePermits();
    }

    private ClientErrorException busy() {
        return new ClientErrorException(
                "The server takes " + jobs + " " + width + " at a time, and too many are waiting. Try again shortly",
                Response.status(Response.Status.TOO_MANY_REQUESTS)
                        .header("Retry-After", RETRY_SECONDS)
                        .build());
    }
}
