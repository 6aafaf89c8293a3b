package org.pumpadvisor.report;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** A report that is ready to be written. Any refusal has come by now, so a long one can go out as it is made. */
public interface Rendering {
    void writeTo(OutputStream out) throws IOException;

    static Rendering of(byte[] bytes) {
        return out -> out.write(bytes);
    }

    /** For a writer that hands over its text in pieces. */
    static Rendering ofText(Consumer<Consumer<String>> pieces) {
        return out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            try {
                pieces.accept(piece -> {
                    try {
                        text.write(piece);
                    } catch (IOException failed) {
                        throw new UncheckedIOException(failed);
                    }
                });
            } catch (UncheckedIOException failed) {
                throw failed.getCause();
            }
            text.flush();
        };
    }

    default byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
        try {
            writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }
}
