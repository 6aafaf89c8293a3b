package org.pumpadvisor.calculation.pressure;

import org.pumpadvisor.calculation.Calculation;
import org.pumpadvisor.calculation.sheet.Step;
import org.pumpadvisor.calculation.sheet.Subject;

public final class PressureSubject {
    public static final Subject SUBJECT = new Subject(
            "pressure",
            new Step(Calculation.INSTALLATION, "casing", CasingPressure::work),
            new Step(Calculation.INSTALLATION, "plastic", PlasticPipe::work),
            new Step(Calculation.INSTALLATION, "surge", Surge::work));

    private PressureSubject() {}
}
