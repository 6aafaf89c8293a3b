package org.pumpadvisor.api;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.pumpadvisor.desk.http.OtherSites;
import org.pumpadvisor.desk.http.Uploads;
import org.pumpadvisor.document.SizeLimits;
import org.pumpadvisor.report.Format;

/** Keeps heavy work from filling the heap or holding up single cases. A job waits before its body is read. */
@Singleton
class Admission {
    /** Past this, parsing a case or a ticket takes enough memory to count. */
    private static final int ORDINARY_BYTES = 64 << 10;

    static final int HEAVY_WAITING = 64;

    /** Fewer, because each of these already holds its body. */
    private static final int LONG_CASES_WAITING = 24;

    private static final int PATIENCE_MILLIS = 500;
    private static final Set<Class<?>> READS_ONE_CASE = Set.of(AdviceResource.class, TicketResource.class);

    private final Lane heavy = new Lane(SizeLimits.HEAVY_JOBS, HEAVY_WAITING, "schedules, catalogs and PDFs");
    private final Lane longCases = new Lane(SizeLimits.HEAVY_JOBS, LONG_CASES_WAITING, "very long cases and tickets");
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    Admission(MeterRegistry meters) {
        meters.gauge("pump.advisor.heavy.jobs", heavy, Lane::occupied);
    }

    @ServerRequestFilter
    void queueHeavyJobs(
            ResteasyReactiveContainerRequestContext request, SimpleResourceInfo route, RoutingContext http) {
        boolean pdf = Stream.of(
                        request.getUriInfo().getQueryParameters(),
                        request.getUriInfo().getPathParameters())
                .anyMatch(parameters -> Format.PDF.extension().equalsIgnoreCase(parameters.getFirst("format")));
        boolean upload = request.getMethod().equals("POST") && !READS_ONE_CASE.contains(route.getResourceClass());
        boolean opensAReview = OtherSites.isStoredReview(http)
                && request.getUriInfo().getPathParameters().containsKey("id");
        boolean enquiryAsPdf =
                Boolean.parseBoolean(request.getUriInfo().getQueryParameters().getFirst("enquiry"))
                        && !request.getUriInfo().getQueryParameters().containsKey("format");
        if (pdf || enquiryAsPdf || upload || opensAReview) {
            heavy.enter();
            Runnable stopWatching =
                    StalledCallers.watch(http, request.getMethod().equals("POST"));
            request.getServerRequestContext().registerCompletionCallback(failure -> {
                stopWatching.run();
                heavy.leave();
            });
        }
    }

    /** Reads a case or a ticket, and answers it. */
    Response answer(InputStream body, Function<byte[], Response> work) {
        byte[] bytes = Uploads.read(body, SizeLimits.CASE_BYTES);
        if (bytes.length <= ORDINARY_BYTES || bytes.length > SizeLimits.CASE_BYTES) {
            return inTurn(() -> work.apply(bytes));
        }
        longCases.enter();
        try {
            return work.apply(bytes);
        } finally {
            longCases.leave();
        }
    }

    /** More cases at once than cores only makes all of them late, and starves the JIT compiler. None waits long behind a slow one. */
    private Response inTurn(Supplier<Response> work) {
        boolean hasCore = false;
        try {
            hasCore = cores.tryAcquire(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        try {
            return work.get();
        } finally {
            cores.release(hasCore ? 1 : 0);
        }
    }
}
