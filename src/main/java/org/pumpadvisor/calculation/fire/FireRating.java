package org.pumpadvisor.calculation.fire;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.pumpadvisor.calculation.duty.Duty;
import org.pumpadvisor.calculation.duty.PumpKind;
import org.pumpadvisor.calculation.sheet.Gap;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.calculation.system.Gauge;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.units.Decimals;
import org.pumpadvisor.units.Measure;
import org.pumpadvisor.units.QuantityText;
import org.pumpadvisor.units.Unit;

/** The listed rating that a flow is, or that a demand calls for, and the sizes that go with it. */
final class FireRating {
    private static final String RATINGS = "fire-ratings";

    private FireRating() {}

    static void work(Sheet sheet) {
        boolean fire = PumpKind.isFirePump(sheet);
        // A jockey's steep curve can put more on the sprinklers than the fire pump does.
        if (fire || (sheet.is("service", "jockey") && sheet.has("pump.shutOffHead"))) {
            sheet.assume("design.pressureRating/fire", in -> Gauge.typed(in.get("usualFireRating")));
        }
        if (fire) {
            rating(sheet);
        }
    }

    private static void rating(Sheet sheet) {
        sheet.assume("design.driver");
        if (sheet.has("totalFlow")) {
            sheet.derive("ratedFlow", in -> in.get("totalFlow") / pumps(sheet, in));
            sheet.lookUp(
                    "listedRating",
                    in -> first(in, flow -> Gap.of(in.get("ratedFlow"), flow) <= in.get("fireRatingWithin")));
        }
        if (sheet.has("duty.demand")) {
            sheet.lookUp("ratingForDemand", in -> forDemand(in, in.get("duty.demand") / pumps(sheet, in)));
            if (!Duty.statesFlow(sheet)) {
                sheet.derive("ratedFlow/advised", in -> in.get("ratingForDemand"));
                sheet.lookUp("listedRating", in -> first(in, flow -> flow == in.get("ratedFlow")));
            }
            sheet.derive("demandShare", in -> in.get("duty.demand") / pumps(sheet, in) / rated(sheet, in));
        }
        if (!sheet.has("demandShare") || isAdvisedShare(sheet)) {
            sheet.lookUp(
                    "fireRating", in -> Optional.of(new Sheet.Named(in.get("listedRating"), in.text("listedRating"))));
        }
        if (sheet.has("duty.demand")) {
            sheet.lookUp("fireRating/demand", in -> forDemand(in, in.get("duty.demand") / pumps(sheet, in)));
        } else {
            sheet.lookUp("fireRating/next", in -> first(in, flow -> flow >= in.get("ratedFlow")));
        }
        sheet.derive("fireSetFlow", in -> in.get("fireRating") * pumps(sheet, in));
        if (!Duty.statesFlow(sheet)) {
            sheet.derive("totalFlow/worked-out", in -> in.get("fireSetFlow"));
        }
        sizes(sheet);
    }

    /** A flow within the tolerance of a listed rating is that rating. */
    static double rated(Sheet sheet, Reading in) {
        return in.get(sheet.has("listedRating") ? "listedRating" : "ratedFlow");
    }

    static double overloadFlow(Reading in) {
        return in.get("flowPerPump") * in.get("overloadFlowShare");
    }

    private static boolean isAdvisedShare(Sheet sheet) {
        double share = sheet.value("demandShare");
        return share >= sheet.value("leastDemandShare") && share <= sheet.value("advisedDemandShare");
    }

    private static double pumps(Sheet sheet, Reading in) {
        return Duty.inParallel(sheet) > 1 ? in.get("arrangement.duty") : 1;
    }

    /** The largest rating that the demand reaches, unless the demand then lies too far out on its curve. */
    private static Optional<Sheet.Named> forDemand(Reading in, double demand) {
        double most = in.get("advisedDemandShare");
        double reach = demand * (1 + in.get("fireRatingWithin"));
        return ratings(in)
                .filter(rating -> rating.value() <= reach && Decimals.settled(demand / rating.value()) <= most)
                .reduce((smaller, larger) -> larger)
                .or(() -> first(in, flow -> flow >= demand));
    }

    private static Optional<Sheet.Named> first(Reading in, DoublePredicate wanted) {
        return ratings(in).filter(rating -> wanted.test(rating.value())).findFirst();
    }

    private static Stream<Sheet.Named> ratings(Reading in) {
        return in.table(RATINGS).rows().stream().map(row -> new Sheet.Named(flow(row), row.key() + " gpm"));
    }

    private static double flow(Table.Row row) {
        return Decimals.settled(QuantityText.parse(row.key() + " gpm").in(Measure.FLOW.unit()));
    }

    /** They go with the pump that is drawn, where that is a listed one. */
    private static void sizes(Sheet sheet) {
        String rating = sheet.has("listedRating") ? "listedRating" : "fireRating";
        sheet.lookUp("fireSuctionSize", in -> row(in, rating).map(row -> inches(row, "suction_in")));
        sheet.lookUp("fireDischargeSize", in -> row(in, rating).map(row -> inches(row, "discharge_in")));
        sheet.lookUp(
                "fireFittings",
                in -> row(in, rating)
                        .map(row -> new Sheet.Named(
                                "flow meter %s in; test header %s in, with %s of %s in; any main relief valve %s in, outlet %s in"
                                        .formatted(
                                                row.text("meter_in"),
                                                row.text("header_in"),
                                                row.number("hose_valves") == 1
                                                        ? "one hose valve"
                                                        : row.text("hose_valves") + " hose valves",
                                                row.text("hose_valve_in"),
                                                row.text("relief_in"),
                                                row.text("relief_outlet_in")))));
    }

    private static Optional<Table.Row> row(Reading in, String rating) {
        double flow = in.get(rating);
        return in.table(RATINGS).first(row -> flow(row) == flow);
    }

    private static Sheet.Named inches(Table.Row row, String column) {
        return new Sheet.Named(millimetres(row.number(column)), row.text(column) + " in");
    }

    static double millimetres(double inches) {
        return Unit.MILLIMETRE.fromBase(Unit.INCH.toBase(inches));
    }
}
