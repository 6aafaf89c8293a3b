package org.pumpadvisor.desk.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.desk.reviews.Request;
import org.pumpadvisor.document.Place;
import org.pumpadvisor.document.SizeLimits;
import org.pumpadvisor.document.table.Tables;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.review.event.Archive;
import org.pumpadvisor.units.TypedText;

/** The parts of a multipart request, whether each was sent as a file or as a field. */
public record Uploads(MultipartFormDataInput form) {

    @SuppressWarnings("ArrayRecordComponent") // read once and never compared
    public record Upload(String name, byte[] bytes) {}

    /** One byte past the limit at most, so that the reader can refuse it. */
    public static byte[] read(InputStream body, int limit) {
        try {
            return body.readNBytes(limit + 1);
        } catch (IOException brokenOff) {
            throw new Place("body", 0).fault("did not arrive whole");
        }
    }

    public static byte[] readTables(InputStream body) {
        try {
            return Tables.bytes(body);
        } catch (IOException brokenOff) {
            throw new Place("body", 0).fault("did not arrive whole");
        }
    }

    public Optional<Upload> find(String part) {
        FormValue value = form.getValues().getOrDefault(part, List.of()).stream()
                .findFirst()
                .orElse(null);
        if (value == null) {
            return Optional.empty();
        }
        if (!value.isFileItem()) {
            return Optional.of(new Upload(part, value.getValue().getBytes(StandardCharsets.UTF_8)));
        }
        try (InputStream stream = value.getFileItem().getInputStream()) {
            String name = Objects.requireNonNullElse(value.getFileName(), "");
            return Optional.of(new Upload(name.isEmpty() ? part : TypedText.oneLine(name), readTables(stream)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The part of this name, or the only part whatever it is called. */
    public Upload onlyFile(String part) {
        return require(
                form.getValues().size() == 1
                        ? form.getValues().keySet().iterator().next()
                        : form.getValues().containsKey("schedule") ? "schedule" : part);
    }

    /** The file of a stored review. An archive may be larger than any schedule. */
    public Request.@Nullable File keptFile() {
        FormValue value = form.getValues().getOrDefault("file", List.of()).stream()
                .findFirst()
                .orElse(null);
        if (value == null || !value.isFileItem()) {
            return find("file")
                    .filter(part -> part.bytes().length > 0)
                    .map(part -> new Request.File(part.name(), part.bytes()))
                    .orElse(null);
        }
        try (InputStream stream = value.getFileItem().getInputStream()) {
            SizeLimits.requireBytes(
                    value.getFileItem().getFileSize(), Archive.MOST_PACKED_BYTES, "A file for a stored review");
            String name = Objects.requireNonNullElse(value.getFileName(), "");
            return new Request.File(name.isEmpty() ? "schedule" : name, stream.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The parts other than the file: each one's text, or a list where it is repeated. Blank ones are left out. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        form.getValues().forEach((name, values) -> {
            if (name.equals("file")) {
                return;
            }
            List<String> texts = values.stream()
                    .map(Uploads::textOf)
                    .filter(text -> !text.isBlank())
                    .toList();
            if (!texts.isEmpty()) {
                fields.put(name, texts.size() == 1 ? texts.get(0) : texts);
            }
        });
        return fields;
    }

    /** Some clients give every part a file name. */
    private static String textOf(FormValue value) {
        if (!value.isFileItem()) {
            return value.getValue();
        }
        try (InputStream stream = value.getFileItem().getInputStream()) {
            SizeLimits.requireBytes(
                    value.getFileItem().getFileSize(), SizeLimits.CASE_BYTES, "A part other than \"file\"");
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A field's text, or empty. */
    public String text(String part) {
        return find(part)
                .map(field -> new String(field.bytes(), StandardCharsets.UTF_8))
                .orElse("");
    }

    public Upload require(String part) {
        return find(part)
                .orElseThrow(
                        () -> new InvalidInput(part, "is missing; send it as a part of a multipart/form-data request"));
    }
}
