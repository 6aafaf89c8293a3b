package org.pumpadvisor.desk.reviews;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.report.Format;
import org.pumpadvisor.review.store.Database;
import org.pumpadvisor.review.store.SqlStore;

/** A stored review, changed by each line of a text in turn: a route, a space and a body. */
public final class FuzzedReview {
    private static final Reviews REVIEWS =
            new Reviews(Fixtures.DESK, new SqlStore(Database.in(folder())), Office.CLOCK);

    private FuzzedReview() {}

    /** The report of its archive, so that whatever was accepted must also open again. */
    public static String after(String changes) {
        Office office = Office.start(REVIEWS, "Fuzzed", Office.HEADER + Office.LARGE);
        changes.lines()
                .map(line -> line.split(" ", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> {
                    switch (parts[0]) {
                        case "revisions" -> office.revise(Office.HEADER + parts[1]);
                        case "submittals" -> office.submit(Office.HEADER + parts[1]);
                        default -> office.add(Reviews.Action.named(parts[0]), parts[1]);
                    }
                });
        try {
            return Office.text(Opened.ofArchive(Fixtures.DESK, office.archive(), "review.zip"), Format.TEXT);
        } catch (IOException | RuntimeException lost) {
            throw new AssertionError("Our own archive does not open", lost);
        }
    }

    private static Path folder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target")), "fuzzed");
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
