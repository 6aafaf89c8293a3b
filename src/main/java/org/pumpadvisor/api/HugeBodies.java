package org.pumpadvisor.api;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pumpadvisor.document.SizeLimits;

/** Refuses a body by its stated length. Quarkus would do so a moment later, without saying why. */
@Singleton
class HugeBodies {
    private static final int AFTER_REQUEST_ID = 900;

    private final long largestRequest;

    HugeBodies(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largest) {
        largestRequest = largest.asLongValue();
    }

    void register(@Observes Filters filters) {
        filters.register(
                request -> {
                    String length = request.request().getHeader("Content-Length");
                    if (length == null || Long.parseLong(length.strip()) <= largestRequest) {
                        request.next();
                        return;
                    }
                    request.request().resume();
                    Problem.of(
                                    request,
                                    413,
                                    "A request may be at most " + (largestRequest >> 20) + " MiB; a case "
                                            + (SizeLimits.CASE_BYTES >> 20) + " MiB, and a schedule or a catalog "
                                            + (SizeLimits.FILE_BYTES >> 20) + " MiB")
                            .send(request);
                },
                AFTER_REQUEST_ID);
    }
}
