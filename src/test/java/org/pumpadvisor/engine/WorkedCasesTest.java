package org.pumpadvisor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.document.Documents;
import org.pumpadvisor.document.Node;

/** Whole cases whose answers come from a publication or from a calculation apart from the product. */
class WorkedCasesTest {
    private static final List<Node> CASES = read();

    @TestFactory
    Stream<DynamicTest> givesTheKnownAnswer() {
        return CASES.stream()
                .map(test -> DynamicTest.dynamicTest(
                        test.text("name"),
                        () -> assertThat(Fixtures.DESK.ruleTests().of(test).faults())
                                .as(test.text("name"))
                                .isEmpty()));
    }

    static List<Node> cases() {
        return CASES;
    }

    private static List<Node> read() {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            return files.sorted()
                    .flatMap(file ->
                            Documents.read(Fixtures.resource("cases/" + file.getFileName()), file.toString())
                                    .items()
                                    .stream())
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
