package org.pumpadvisor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.model.Advice;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.report.Json;

/** One advice on the README's duty. Run by bench/run. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 5)
@Measurement(iterations = 5, time = 2)
public class AdviceBenchmark {
    private Desk desk;
    private byte[] file;
    private Case given;

    @Setup
    public void open() throws IOException {
        desk = Desk.open(null);
        file = Files.readAllBytes(Path.of("examples/condenser-water.yaml"));
        given = desk.read(file, "case", null);
    }

    /** Facts, rules and verdict. Sentences are put together only when read, so none is here. */
    @Benchmark
    public Advice decide() {
        return desk.advisor().advise(given);
    }

    /** From the file's bytes to the JSON reply, with every sentence and working written out. */
    @Benchmark
    public byte[] readDecideAndExplain() {
        return Json.bytes(desk.advise(file, "case", null));
    }
}
