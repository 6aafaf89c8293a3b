package org.pumpadvisor.calculation.fire;

import java.util.function.Consumer;
import org.pumpadvisor.calculation.Calculation;
import org.pumpadvisor.calculation.duty.PumpKind;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.calculation.sheet.Step;
import org.pumpadvisor.calculation.sheet.Subject;

/** Fire pumps, and the jockey pumps beside them. */
public final class FireSubject {
    public static final Subject SUBJECT = new Subject(
            "fire",
            new Step(Calculation.DUTY, "fire-rating", FireRating::work),
            step(Calculation.SPEED, "fire-suction", FireSuction::work),
            step(Calculation.MOTOR, "fire-driver", FireDriver::work),
            step(Calculation.MOTOR, "fire-curve", FireCurve::work),
            step(Calculation.MOTOR, "fire-beyond", BeyondTheRating::work),
            step(Calculation.CONSISTENCY, "fire-auxiliaries", Auxiliaries::work));

    private FireSubject() {}

    private static Step step(Calculation stage, String facts, Consumer<Sheet> work) {
        return new Step(stage, facts, sheet -> {
            if (PumpKind.isFirePump(sheet)) {
                work.accept(sheet);
            }
        });
    }
}
