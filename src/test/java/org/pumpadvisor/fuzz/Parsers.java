package org.pumpadvisor.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.desk.TicketReply;
import org.pumpadvisor.desk.reviews.FuzzedReview;
import org.pumpadvisor.desk.reviews.Refusal;
import org.pumpadvisor.document.Node;
import org.pumpadvisor.document.TooLarge;
import org.pumpadvisor.document.UnreadableDocument;
import org.pumpadvisor.document.pdf.FuzzedPage;
import org.pumpadvisor.intake.Faults;
import org.pumpadvisor.intake.Schedule;
import org.pumpadvisor.knowledge.Field;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.model.Ids;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.model.Tracker;
import org.pumpadvisor.model.Value;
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
    PDF_PAGE,
    TICKET,
    MARKING,
    CHANGES,
    CURVES;

    private static final Desk DESK = Fixtures.DESK;
    private static final Pattern NOT_A_NUMBER = Pattern.compile("NaN|Infinity|∞");
    private static final List<Field> QUANTITIES = DESK.knowledge().fields().values().stream()
            .filter(field -> field.kind() == Field.Kind.QUANTITY)
            .toList();
    private static final List<Tracker> TRACKERS = List.of(Tracker.values());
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
        } catch (InvalidInput | UnreadableDocument | TooLarge | Refusal refusal) {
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
            case SCHEDULE -> schedule(DESK.schedule(input, "schedule", List.of()));
            case PDF_PAGE -> FuzzedPage.read(input).toString();
            case TICKET ->
                Json.text(TicketReply.to(
                        DESK,
                        text.startsWith("{") ? TRACKERS.get(input.length % TRACKERS.size()) : Tracker.TEXT,
                        input,
                        TicketReply.Settings.of("https://pumps.example", null)));
            case MARKING ->
                advice(DESK.reader()
                        .read(
                                Json.bytes(Map.of(
                                        "site.hazardousArea", input.length % 2 == 0 ? "zone-1" : "division-2",
                                        "liquid.name", text.replaceFirst("(?s)\\n.*", ""),
                                        "design.motorEx", text.replaceFirst(".*\\n", ""))),
                                "case"));
            case CHANGES -> FuzzedReview.after(text);
            case CURVES -> written(new SelectionReport(DESK.select(DUTY, input, "catalog")), Format.HTML);
        };
    }

    /** The text's length picks the fields that it is tried in. */
    private static String quantity(String text) {
        StringBuilder replies = new StringBuilder();
        for (int i = text.length() % 8; i < QUANTITIES.size(); i += 8) {
            Field field = QUANTITIES.get(i);
            Faults faults = new Faults();
            Value value = DESK.reader()
                    .read(Map.of(field.path(), Node.of(text)), faults)
                    .values()
                    .get(field.path());
            replies.append(
                    value == null || !faults.list().isEmpty()
                            ? faults.list()
                            : Json.text(DESK.advisor().advise(DUTY.with(field.path(), value))));
        }
        return replies.toString();
    }

    /** Every row is read, and the last is reviewed. */
    private static String schedule(Schedule read) {
        read.lines().forEach(Schedule.Line::read);
        Schedule last = new Schedule(
                read.file(),
                read.columns(),
                read.lines().subList(read.lines().size() - 1, read.lines().size()),
                read.skipped(),
                read.notes());
        return written(new ReviewReport(DESK.review(last, null, (done, all) -> {})), Format.TEXT);
    }

    private static String advice(Case given) {
        Report report = new AdviceReport(DESK.advisor().advise(given));
        return Json.text(report.data()) + report.chart().orElse("");
    }

    private static String written(Report report, Format other) {
        return Stream.of(Format.JSON, other)
                .map(format -> new String(report.render(format, false, false).bytes(), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }
}
