package org.pumpadvisor.desk.reviews;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pumpadvisor.document.SizeLimits;
import org.pumpadvisor.document.UnreadableDocument;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.model.Review;
import org.pumpadvisor.review.event.Archive;
import org.pumpadvisor.review.event.Change;
import org.pumpadvisor.review.event.EventJson;
import org.pumpadvisor.review.standing.History;
import org.pumpadvisor.review.standing.Issued;
import org.pumpadvisor.review.standing.Workbench;
import org.pumpadvisor.units.TypedText;
import org.pumpadvisor.units.UnreadableValue;

/** Turns a request that carries a file, or corrects how one is read, into its change. */
record Uploading(Workbench bench, Request request, Map<String, byte[]> files) {

    Change.Revision first() {
        request.only("project", "revision", "map");
        Change.Source file = source(request.texts("map"));
        String project = request.text("project", Request.LONGEST_NAME);
        return new Change.Revision(
                project.isEmpty() ? file.name() : project, request.text("revision", Request.LONGEST_NAME), file);
    }

    Change revision(History history) {
        request.only("revision", "map");
        List<String> map = new ArrayList<>();
        for (String correction : byHeading(history)) {
            if (reads(Stream.concat(map.stream(), Stream.of(correction)).toList())) {
                map.add(correction);
            }
        }
        // A file that needs several corrections reads with none of them alone.
        List<String> carried = map.isEmpty() && reads(byHeading(history)) ? byHeading(history) : map;
        return new Change.Revision(
                ((Change.Revision) history.event(1).change()).project(),
                request.required("revision", Request.LONGEST_NAME, "give the name that the drawings have, such as B"),
                source(Stream.concat(carried.stream(), request.texts("map").stream())
                        .toList()));
    }

    Change submittal(History history) {
        request.only("reference", "map");
        Change.Source file = source(request.texts("map"));
        Issued offered = bench.read(file, this::uploaded);
        if (offered.pumps().keySet().stream()
                .allMatch(key -> history.now().tagged(key).isEmpty())) {
            throw new InvalidInput(
                    "file",
                    "has none of the schedule's tags; pumps are matched by tag, and its first is "
                            + UnreadableValue.quote(offered.pumps().values().stream()
                                    .map(Issued::name)
                                    .findFirst()
                                    .orElse("")));
        }
        String reference = request.text("reference", Request.LONGEST_NAME);
        return new Change.Submittal(reference.isEmpty() ? file.name() : reference, file);
    }

    Change correction() {
        request.only("map");
        if (request.texts("map").isEmpty()) {
            throw new InvalidInput("map", "is missing; it reads like F=duty.flow:gpm, or G=ignore");
        }
        return new Change.Correction(request.texts("map"));
    }

    /** Columns move between revisions, so a correction made by letter is carried over by its heading. */
    private static List<String> byHeading(History history) {
        List<Review.Column> columns = history.now().schedule().schedule().columns();
        return history.source(history.last()).map().stream()
                .map(correction -> {
                    int equals = correction.lastIndexOf('=');
                    String named = correction.substring(0, equals).strip();
                    return columns.stream()
                            .filter(column -> column.column().equalsIgnoreCase(named)
                                    && !column.heading().isBlank())
                            .findFirst()
                            .map(column -> column.heading() + correction.substring(equals))
                            .orElse(correction);
                })
                .distinct()
                .toList();
    }

    private boolean reads(List<String> map) {
        try {
            bench.read(source(map), this::uploaded);
            return true;
        } catch (InvalidInput | UnreadableDocument doesNotFit) {
            return false;
        }
    }

    private Change.Source source(List<String> map) {
        Request.File file = request.requireFile();
        if (Archive.is(file.bytes())) {
            throw new InvalidInput("file", "is an archive, which can only become a new review");
        }
        SizeLimits.requireBytes(file.bytes().length, Archive.MOST_BYTES, "The files of one review");
        String digest = EventJson.digest(file.bytes());
        files.put(digest, file.bytes());
        String name = TypedText.oneLine(file.name());
        return new Change.Source(name.substring(Math.max(0, name.length() - Request.LONGEST_NAME)), digest, map);
    }

    private byte[] uploaded(String digest) {
        return Objects.requireNonNull(files.get(digest));
    }
}
