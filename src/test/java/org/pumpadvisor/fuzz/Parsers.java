package org.pumpadvisor.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.desk.TicketReply;
import org.pumpadvisor.document.Node;
import org.pumpadvisor.document.TooLarge;
import org.pumpadvisor.document.UnreadableDocument;
import org.pumpadvisor.intake.Faults;
import org.pumpadvisor.knowledge.Field;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Ids;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.model.Tracker;
import org.pumpadvisor.report.AdviceReport;
import org.pumpadvisor.report.Format;
import org.pumpadvisor.report.Json;
import org.pumpadvisor.report.Report;
import org.pumpadvisor.report.ReviewReport;
import org.pumpadvisor.selection.SelectionReport;
import org.pumpadvisor.units.TypedText;

/** Our own parsers, each from any bytes through to a reply. Bad input may be refused, and nothing else may go wrong. */
public enum Parsers {
    QUANTITY,
    IP,
    CASE,
    SCHEDULE,
    TICKET,
    CURVES;

    private static final Desk DESK = Fixtures.DESK;
    private static final Pattern NOT_A_NUMBER = Pattern.compile("NaN|Infinity|∞");
    private static final List<Field> QUANTITIES = DESK.knowledge().fields().values().stream()
            .filter(field -> field.kind() == Field.Kind.QUANTITY)
            .toList();
    private static final Case DUTY = Fixtures.read(
            "{duty: {flow: 120 m3/h, head: 35 m}, pump.npshRequired: 3 m, suction: {level: 1 m, losses: 1 m}, design.motor: 22 kW}");

    private static Parsers fuzzed;

    /** Called by Jazzer. */
    public static void fuzzerInitialize(String[] name) {
        fuzzed = Ids.parse(Parsers.class, name[0]).orElseThrow();
    }

    /** Called by Jazzer. */
    public static void fuzzerTestOneInput(byte[] input) {
        fuzzed.check(input);
    }

    void check(byte[] input) {
        String reply;
        try {
            reply = reply(input);
        } catch (InvalidInput | UnreadableDocument | TooLarge refusal) {
            reply = refusal.getMessage();
        }
        Matcher found = NOT_A_NUMBER.matcher(reply);
        // A user's own words come back as they were typed.
        if (found.find()
                && !TypedText.key(new String(input, StandardCharsets.UTF_8)).matches(".*(nan|inf).*")
                && !new String(input, StandardCharsets.UTF_8).contains("∞")) {
            throw new AssertionError(
                    "Not a number in: " + reply.substring(Math.max(0, found.start() - 200), found.end()));
        }
    }

    private String reply(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        return switch (this) {
            case QUANTITY -> quantity(text);
            case IP ->
                Json.text(DESK.codes().lookUp(text).orElse(null))
                        + advice(DESK.reader()
                                .read(
                                        Json.bytes(Map.of(
                                                "site.requiredIp", text.replaceFirst("(?s)\\n.*", ""),
                                                "design.motorIp", text.replaceFirst(".*\\n", ""))),
                                        "case"));
            case CASE -> advice(DESK.read(input, "case", null));
            case SCHEDULE ->
                written(
                        new ReviewReport(
                                DESK.review(DESK.schedule(input, "schedule", List.of()), null, (done, all) -> {})),
                        Format.CSV);
            case TICKET ->
                Stream.of(Tracker.TEXT, List.of(Tracker.values()).get(input.length % Tracker.values().length))
                        .limit(text.startsWith("{") ? 2 : 1)
                        .map(tracker -> Json.text(TicketReply.to(
                                DESK, tracker, input, TicketReply.Settings.of("https://pumps.example", null))))
                        .collect(Collectors.joining());
            case CURVES -> written(new SelectionReport(DESK.select(DUTY, input, "catalog")), Format.HTML);
        };
    }

    /** The text is tried in every field that takes a quantity, and one that reads it is advised on. */
    private static String quantity(String text) {
        List<Case> read = new ArrayList<>();
        for (Field field : QUANTITIES) {
            Faults faults = new Faults();
            Case given = DESK.reader().read(Map.of(field.path(), Node.of(text)), faults);
            if (faults.list().isEmpty()
                    && given.has(field.path())
                    && !field.group().matches("suction|otherPump")) {
                read.add(DUTY.with(field.path(), given.values().get(field.path())));
            }
        }
        return read.isEmpty() ? "" : advice(read.get(Math.floorMod(text.hashCode(), read.size())));
    }

    private static String advice(Case given) {
        return written(new AdviceReport(DESK.advisor().advise(given)), Format.HTML);
    }

    private static String written(Report report, Format other) {
        return Stream.of(Format.JSON, other)
                .map(format -> new String(report.render(format, false, false).bytes(), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }
}
