package org.pumpadvisor.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pumpadvisor.model.Ids;

/** Replays the fuzzer's seeds, and every input with which it ever broke a parser. */
class FuzzedInputsTest {
    @TestFactory
    Stream<DynamicTest> isAnsweredOrRefused() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList().stream()
                    .map(file -> DynamicTest.dynamicTest(file.toString(), () -> {
                        Parsers parser = Ids.parse(
                                        Parsers.class,
                                        file.getParent().getFileName().toString())
                                .orElseThrow();
                        byte[] input = Files.readAllBytes(file);
                        assertThatCode(() -> parser.check(input))
                                .as(file.toString())
                                .doesNotThrowAnyException();
                    }));
        }
    }
}
