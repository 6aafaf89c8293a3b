package org.pumpadvisor.intake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pumpadvisor.document.Csv;
import org.pumpadvisor.document.Decoder;
import org.pumpadvisor.document.Grid;
import org.pumpadvisor.document.Node;
import org.pumpadvisor.document.SizeLimits;
import org.pumpadvisor.knowledge.FieldValues;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.model.PumpCurve;
import org.pumpadvisor.model.Value;
import org.pumpadvisor.units.Decimals;
import org.pumpadvisor.units.Quantity;
import org.pumpadvisor.units.Unit;
import org.pumpadvisor.units.UnreadableValue;

/** Reads pump curves: one inside a case, one pasted from a spreadsheet, or a catalog with a row for each point. */
public record Curves(KnowledgeBase knowledge) {

    /**
     * A catalog's curve.
     *
     * @param impeller null where the catalog gives none
     * @param stages NaN where the catalog gives none
     * @param curve null when its points cannot be used, and then {@code problem} says why
     */
    public record Entry(
            String model,
            @Nullable Quantity impeller,
            double stages,
            @Nullable PumpCurve curve,
            String problem) {
        /** The impeller's diameter, or NaN. */
        public double millimetres() {
            return impeller == null ? Double.NaN : impeller.in(Unit.MILLIMETRE);
        }
    }

    PumpCurve inCase(Node node) {
        if (node instanceof Node.Scalar pasted) {
            return only(entries(Csv.read(pasted.text(), "pump.curve")), "");
        }
        node.only("columns", "points", "speed");
        List<String> header = node.require("columns").texts();
        List<Grid.Row> rows = new ArrayList<>(List.of(new Grid.Row(0, header)));
        for (Node point : node.require("points").items()) {
            if (point.items().size() > header.size()) {
                throw new UnreadableValue("point " + rows.size() + " has "
                        + point.items().size() + " values for " + header.size() + " columns");
            }
            rows.add(new Grid.Row(
                    rows.size(),
                    point.items().stream()
                            .map(cell -> cell.isPresent() ? cell.text().strip() : "")
                            .toList()));
        }
        CurveTable table = CurveTable.read(new Grid("pump.curve", rows, false), knowledge);
        if (!table.ignored().isEmpty()) {
            throw new UnreadableValue(
                    "the column " + UnreadableValue.quote(table.ignored().get(0))
                            + " is repeated, or is not one of flow, head, efficiency, power, npshRequired");
        }
        PumpCurve curve = CurvePoints.read(table, table.rows(), knowledge);
        if (!node.get("speed").isPresent()) {
            return curve;
        }
        double speed = ((Value.Amount) FieldValues.read(knowledge.field("pump.speed"), node.text("speed")))
                .quantity()
                .value();
        return new PumpCurve(
                curve.head(), curve.efficiency(), curve.power(), curve.npshRequired(), speed, curve.remarks());
    }

    /** Every curve in a file, in the file's order. Faults are filed under the given field. */
    public List<Entry> read(byte[] bytes, String file, String field) {
        SizeLimits.requireBytes(bytes.length, SizeLimits.FILE_BYTES, "A file of curves");
        try {
            return entries(Csv.read(Decoder.decode(bytes, file).text(), file));
        } catch (UnreadableValue unusable) {
            throw new InvalidInput(field, file + " " + unusable.getMessage());
        }
    }

    /** The one curve whose name holds every word asked for. */
    public static PumpCurve only(List<Entry> entries, String wanted) {
        List<Entry> matching = entries.stream()
                .filter(entry -> Pattern.compile("\\s+")
                        .splitAsStream(wanted.toLowerCase(Locale.ROOT))
                        .allMatch(word -> (" " + name(entry) + " ")
                                .toLowerCase(Locale.ROOT)
                                .contains(" " + word + (word.isEmpty() ? "" : " "))))
                .toList();
        if (matching.size() != 1) {
            throw new UnreadableValue("holds " + matching.size() + " curves"
                    + (wanted.isEmpty() ? "" : " named " + UnreadableValue.quote(wanted))
                    + ", and one is needed, such as "
                    + UnreadableValue.quote(name((matching.isEmpty() ? entries : matching).get(0))));
        }
        PumpCurve curve = matching.get(0).curve();
        if (curve == null) {
            throw new UnreadableValue(matching.get(0).problem());
        }
        return curve;
    }

    private static String name(Entry entry) {
        return (entry.model() + (entry.impeller() == null ? "" : " " + entry.impeller())).strip();
    }

    private List<Entry> entries(Grid grid) {
        CurveTable table = CurveTable.read(grid, knowledge);
        Map<List<String>, List<Grid.Row>> groups = new LinkedHashMap<>();
        List<String> key = List.of("", "");
        for (Grid.Row row : table.rows()) {
            String model = table.text(row, CurveTable.Column.MODEL);
            String impeller = table.text(row, CurveTable.Column.IMPELLER);
            boolean isANote = table.text(row, CurveTable.Column.HEAD).isEmpty()
                    && row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1
                    && row.cell(0).chars().anyMatch(Character::isLetter);
            if (!isANote) {
                // A model or impeller written once stands for the rows under it.
                key = model.isEmpty()
                        ? List.of(key.get(0), impeller.isEmpty() ? key.get(1) : impeller)
                        : List.of(model, impeller);
                groups.computeIfAbsent(key, name -> new ArrayList<>()).add(row);
                SizeLimits.ByMemory.CURVES.require(groups.size());
            }
        }
        if (groups.isEmpty()) {
            throw new UnreadableValue("has no points under its headings");
        }
        return groups.entrySet().stream()
                .flatMap(group -> bySpeed(table, group.getValue()).stream()
                        .map(rows -> entry(table, group.getKey().get(0), rows)))
                .toList();
    }

    private Collection<List<Grid.Row>> bySpeed(CurveTable table, List<Grid.Row> rows) {
        double within = knowledge.limit("sameSpeedWithin").value();
        Map<Double, List<Grid.Row>> clusters = new LinkedHashMap<>();
        double last = Double.NaN;
        String lastText = "";
        for (Grid.Row row : rows) {
            if (!table.text(row, CurveTable.Column.SPEED).equals(lastText)) {
                lastText = table.text(row, CurveTable.Column.SPEED);
                double speed = lenient(table, row, CurveTable.Column.SPEED);
                last = !(speed > 0)
                        ? last
                        : clusters.keySet().stream()
                                .filter(known -> Math.abs(speed / known - 1) <= within)
                                .findFirst()
                                .orElse(speed);
            }
            clusters.computeIfAbsent(last, speed -> new ArrayList<>()).add(row);
        }
        return clusters.values();
    }

    private Entry entry(CurveTable table, String model, List<Grid.Row> rows) {
        double diameter = lenient(table, rows.get(0), CurveTable.Column.IMPELLER);
        Quantity impeller = diameter > 0
                ? new Quantity(
                        Decimals.settled(
                                new Quantity(diameter, Unit.MILLIMETRE).in(table.unit(CurveTable.Column.IMPELLER))),
                        table.unit(CurveTable.Column.IMPELLER))
                : null;
        double stages = lenient(table, rows.get(0), CurveTable.Column.STAGES);
        try {
            return new Entry(model, impeller, stages, CurvePoints.read(table, rows, knowledge), "");
        } catch (UnreadableValue unusable) {
            return new Entry(
                    model,
                    impeller,
                    stages,
                    null,
                    "the curve from row " + rows.get(0).number() + " " + unusable.getMessage());
        }
    }

    private static double lenient(CurveTable table, Grid.Row row, CurveTable.Column column) {
        try {
            return table.number(row, column);
        } catch (UnreadableValue unusable) {
            return Double.NaN;
        }
    }
}
