package org.pumpadvisor.calculation.well;

import java.util.Optional;
import java.util.Set;
import org.pumpadvisor.calculation.duty.Duty;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.units.Quantity;

/** The pumping level is the lift by another name, so the suction and the head are judged on it. */
final class WellLevel {
    private WellLevel() {}

    static void work(Sheet sheet) {
        // Other services may draw on a well too, though no closed loop or sump does.
        boolean described = sheet.given().hasAnyUnder("well")
                && sheet.is("circuit", "open")
                && !Set.of("sewage", "drainage").contains(sheet.text("service"));
        if (!(described || sheet.is("service", "well")) || !sheet.is("equipment", "pump")) {
            return;
        }
        sheet.assume("service/well", in -> "well");
        sheet.lookUp("inAWell", in -> Optional.of(new Sheet.Named(in.text("service"))));
        Optional<Quantity> level = sheet.given().quantity("well.pumpingLevel");
        if (level.isEmpty()) {
            return;
        }
        if (sheet.has("suction.lift") || sheet.has("suction.level")) {
            sheet.derive("pumpingLevelGap", in -> {
                double depth = in.get("well.pumpingLevel");
                double lift = Duty.lift(sheet, in);
                // A level above the pump is its submergence, which is another matter.
                return lift > 0 ? Math.abs(depth - lift) / Math.max(depth, lift) : Double.NaN;
            });
        } else if (!sheet.has("suction.gauge") && !sheet.has("suction.npshAvailable")) {
            sheet.assume("suction.lift/well", in -> {
                in.uses("well.pumpingLevel");
                return level.get().toString();
            });
        }
    }
}
