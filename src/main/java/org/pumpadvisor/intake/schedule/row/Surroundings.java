package org.pumpadvisor.intake.schedule.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpadvisor.calculation.LiquidTables;
import org.pumpadvisor.document.Grid;
import org.pumpadvisor.intake.cell.CellText;
import org.pumpadvisor.intake.cell.FireText;
import org.pumpadvisor.intake.cell.Phrases;
import org.pumpadvisor.intake.cell.RowValues;
import org.pumpadvisor.intake.cell.ServiceText;
import org.pumpadvisor.intake.schedule.block.Notes;
import org.pumpadvisor.intake.schedule.column.Layout;
import org.pumpadvisor.knowledge.Field;
import org.pumpadvisor.knowledge.Headings;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.knowledge.reading.Lexicon;
import org.pumpadvisor.units.Measure;
import org.pumpadvisor.units.TypedText;
import org.pumpadvisor.units.Unit;
import org.pumpadvisor.units.UnreadableValue;

/** What the title, the notes and a row's free words add to its cells. Each such value is shown with where it came from. */
record Surroundings(PumpTable table, PumpTable.Pump pump, RowValues values, KnowledgeBase knowledge) {
    private static final Pattern EXCEPT = Pattern.compile("(?i)\\b(?:except|excluding|other than)\\b");
    private static final Pattern SENTENCE = Pattern.compile("(?<=\\p{L}{3}[.;])\\s+");

    /** Some words, and where they stand. */
    record Said(String text, String origin, boolean ofThisPump) {
        boolean isNote() {
            return origin.contains("note");
        }

        String from() {
            return "From " + origin + ", " + UnreadableValue.quote(text.replaceFirst("\\.$", "")) + ".";
        }
    }

    /** Reads the service and the liquid, and returns all that is said of the pump. */
    List<Said> read() {
        Grid.Row row = pump.row();
        Layout layout = table.layout();
        List<Said> own = new ArrayList<>();
        layout.rivals("service")
                .forEach(rival -> own.add(
                        new Said(rival.cell(row), "column " + rival.column().letter(), true)));
        table.description(row).forEach(text -> own.add(new Said(text, "its description", true)));
        own.removeIf(said -> said.text().isEmpty());
        service(own);
        own.add(new Said(layout.cell("service", row), "the service", true));
        own.add(new Said(layout.cell(Headings.REMARKS, row), "its remarks", true));
        own.add(new Said(layout.cell("pump.speed", row), "the speed", true));
        plumbing(own);
        recirculation(own);
        drain(own);
        foulDrainage();
        fire(own);
        fireController();
        byTheService();
        List<Notes.Note> cited = table.notes().citedFor(row, layout.cell(Headings.REMARKS, row));
        Stream.concat(cited.stream(), table.notes().general().stream())
                .distinct()
                .forEach(note -> SENTENCE.splitAsStream(note.text())
                        .filter(this::mayHoldForIt)
                        .forEach(sentence -> own.add(new Said(sentence, note.name(), cited.contains(note)))));
        titles().forEach(title -> own.add(new Said(title, "the title", false)));
        own.removeIf(said -> said.text().chars().noneMatch(Character::isLetter));
        own.forEach(new Statements(layout, row, values, knowledge)::take);
        return own;
    }

    private List<String> titles() {
        return Stream.concat(
                        Stream.of(pump.subheading()),
                        table.block().titles().stream().limit(2))
                .filter(title -> !title.isEmpty())
                .toList();
    }

    private void service(List<Said> own) {
        if (knowsTheService()) {
            return;
        }
        Grid.Row row = pump.row();
        String tag = table.layout().cell("tag", row);
        String usual = knowledge.headings().lexicon().tagServices().get(Equipment.letters(tag));
        Stream.of(
                        own.stream(),
                        Stream.of(new Said(table.layout().cell("liquid.name", row), "the fluid", true))
                                .filter(said -> LiquidTables.isWater(values.text("liquid.name"))),
                        Stream.of(new Said(tag, "the tag", true)).filter(said -> !CellText.isTag(tag)),
                        // "Heating and cooling pumps" does not say which this one is.
                        titles().stream()
                                .filter(title -> !title.matches("(?i).*(\\band\\b|[&/+]|hydronic|plant|room).*"))
                                .map(title -> new Said(title, "the title", false)))
                .flatMap(Function.identity())
                .filter(said -> !ServiceText.read(said.text(), knowledge).isEmpty())
                .findFirst()
                .ifPresentOrElse(said -> values.service(said.text(), said.origin()), () -> {
                    if (usual != null) {
                        values.assume(
                                "service",
                                usual,
                                "It is what a tag such as " + UnreadableValue.quote(tag) + " usually means.");
                    }
                });
    }

    private boolean knowsTheService() {
        return values.fields().containsKey("service") || values.fields().containsKey("circuit");
    }

    /** On a plumbing schedule, hot water is the taps'. */
    private void plumbing(List<Said> own) {
        if (values.text("service").equals("hot-water")
                && titles().stream().anyMatch(title -> Phrases.has(title, words("plumbing")))
                && Stream.concat(own.stream().map(Said::text), titles().stream())
                        .noneMatch(text -> Phrases.has(text, words("heating")))) {
            values.assume("service", "domestic-water", "Hot water on a plumbing schedule is taken to be domestic.");
        }
    }

    private void recirculation(List<Said> own) {
        if (values.text("service").equals("domestic-water")
                && !values.fields().containsKey("circuit")
                && own.stream()
                        .anyMatch(said -> !said.origin().equals("its remarks")
                                && Phrases.has(said.text(), words("recirculation")))) {
            values.assume("circuit", "closed", "A recirculating pump only drives the water round its loop.");
        }
    }

    private void foulDrainage() {
        String fluid = table.layout().cell("liquid.name", pump.row());
        if (values.text("service").equals("drainage")
                && knowledge
                        .field("service")
                        .choice(fluid)
                        .filter("sewage"::equals)
                        .isPresent()) {
            values.assume("service", "sewage", "From the fluid, " + UnreadableValue.quote(fluid) + ".");
        }
    }

    /** A fire pump's controller is scheduled by the way it starts the motor. */
    private void fireController() {
        if (!values.text("service").equals("fire")) {
            return;
        }
        String cell = table.layout().cell("design.starter", pump.row());
        String heading = table.layout()
                .find("design.starter")
                .map(reading -> reading.column().name())
                .orElse("");
        if (!Set.of("", "manual", "fire-pump-controller").contains(values.text("design.starter"))
                && (Phrases.has(heading, Set.of("controller")) || Phrases.has(cell, words("listed")))
                && !Phrases.has(cell, words("withheld"))) {
            values.assume(
                    "design.starter",
                    "fire-pump-controller",
                    UnreadableValue.quote(cell) + " is taken to describe a listed controller.");
        }
    }

    /** Words that mean one thing on a feed pump and another elsewhere. */
    private void byTheService() {
        Table.Row service = knowledge.table("services").row(values.text("service"));
        String type = table.layout().cell("design.construction", pump.row());
        if (service.yes("near_boiling")
                && values.text("design.construction").equals("vertical-turbine")
                && !Phrases.has(type, Set.of("vertical", "vert", "can", "vs1", "vs6", "vtp"))) {
            values.setAside(
                    "design.construction",
                    UnreadableValue.quote(type) + " may be a regenerative pump, which we do not know");
        }
        boolean maximum = table.layout()
                .find("liquid.temperature")
                .filter(reading -> reading.proposal().has("maximum"))
                .isPresent();
        if (maximum
                && !service.yes("near_boiling")
                && !service.yes("process")
                && values.quantity("liquid.temperature")
                        .filter(hottest -> hottest.in(Unit.CELSIUS)
                                >= knowledge.headings().lexicon().figure("ratedTemperatureFromC"))
                        .isPresent()) {
            values.passOver("liquid.temperature", "So high a maximum is taken to be the pump's rating.");
        }
    }

    /** A cooling coil's drain is called condensate too. */
    private void drain(List<Said> own) {
        if (!Set.of("condensate", "drainage").contains(values.text("service"))) {
            return;
        }
        String all =
                Stream.concat(own.stream().map(Said::text), titles().stream()).collect(Collectors.joining(" ; "));
        boolean tiny = values.quantity(Layout.MOTOR)
                .filter(motor ->
                        motor.in(Unit.KILOWATT) < knowledge.headings().lexicon().figure("drainPumpBelowKw"))
                .isPresent();
        if (values.text("service").equals("condensate")
                && !Phrases.has(all, words("steam"))
                && (tiny || Phrases.has(all, words("drain")))) {
            values.assume("service", "drainage", "The condensate is taken to be a cooling coil's, and not steam's.");
        }
        if (values.text("service").equals("drainage")
                && TypedText.key(table.layout().cell("liquid.name", pump.row())).contains("condensate")) {
            values.put("liquid.name", "water");
        }
    }

    /** A jockey pump shares the fire pump's title and service, and an engine stands in the motor's columns. */
    private void fire(List<Said> own) {
        if (!values.text("service").equals("fire")) {
            return;
        }
        Lexicon lexicon = knowledge.headings().lexicon();
        String tag = table.layout().cell("tag", pump.row());
        String type = table.layout().cell("design.construction", pump.row());
        boolean named = "jockey".equals(lexicon.tagServices().get(Equipment.letters(tag)))
                || Stream.concat(
                                Stream.of(tag, type),
                                own.stream()
                                        .filter(said -> !said.origin().equals("its remarks"))
                                        .map(Said::text))
                        .anyMatch(text -> "jockey"
                                .equals(ServiceText.read(text, knowledge).get("service")));
        boolean small = values.quantity("duty.flow")
                .filter(flow -> flow.dimension() == Measure.FLOW.unit().dimension()
                        && flow.in(Measure.FLOW.unit()) < lexicon.figure("jockeyBelowM3h"))
                .isPresent();
        if (named || small) {
            values.fields().remove("design.driver");
            values.assume(
                    "service",
                    "jockey",
                    named
                            ? "Its tag or description is a jockey pump's."
                            : "No fire pump is rated for so small a flow.");
        } else if (!values.fields().containsKey("design.driver")) {
            Stream.concat(
                            pump.row().cells().stream(),
                            titles().stream().filter(title -> !Phrases.has(title, Set.of("electric"))))
                    .filter(text -> FireText.saysEngine(text, lexicon))
                    .findFirst()
                    .ifPresent(text ->
                            values.assume("design.driver", "diesel", "From " + UnreadableValue.quote(text) + "."));
        }
    }

    /** A sentence that names other pumps, or another service, is about them. */
    private boolean mayHoldForIt(String sentence) {
        String[] excepted = EXCEPT.split(sentence, 2);
        return isAbout(excepted[0]) && (excepted.length == 1 || !isAbout(excepted[1]));
    }

    private boolean isAbout(String sentence) {
        String own = TypedText.key(table.layout().cell("tag", pump.row()));
        List<String> tags = Arrays.stream(sentence.split("[\\s,;:()]+"))
                .map(word -> word.replaceFirst("\\.$", ""))
                .filter(word -> CellText.isTag(word) && Equipment.letters(word).endsWith("p"))
                .toList();
        if (!tags.isEmpty()) {
            String letters = Equipment.letters(table.layout().cell("tag", pump.row()));
            // In "P-1, 2 and 3" the later pumps are named by their numbers alone.
            boolean byNumber =
                    tags.stream().anyMatch(tag -> Equipment.letters(tag).equals(letters))
                            && own.startsWith(letters)
                            && Pattern.compile("(?i)(?:,|&|\\band) ?" + Pattern.quote(own.substring(letters.length()))
                                            + "\\b(?! ?%)")
                                    .matcher(sentence)
                                    .find();
            return byNumber || tags.stream().map(TypedText::key).anyMatch(own::equals);
        }
        Field service = knowledge.field("service");
        List<String> services = Phrases.runs(sentence)
                .filter(run -> !Phrases.has(
                        sentence, knowledge.headings().lexicon().unless().getOrDefault(run, Set.of())))
                .map(service.choicesByKey()::get)
                .filter(Objects::nonNull)
                .toList();
        return services.isEmpty() || services.contains(values.text("service"));
    }

    private Set<String> words(String list) {
        return knowledge.headings().lexicon().words(list);
    }
}
