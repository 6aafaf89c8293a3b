package org.pumpadvisor.calculation.pressure;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpadvisor.calculation.Hydraulics;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.calculation.system.PipeSizing;
import org.pumpadvisor.calculation.system.Pipework;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.units.Unit;

/** What PVC and CPVC runs bear at the liquid's temperature. */
final class PlasticPipe {
    private static final String TABLE = "plastic-derating";

    private PlasticPipe() {}

    static void work(Sheet sheet) {
        List<Case> runs = sheet.given().rows(Pipework.SYSTEM);
        List<Case> plastic = Stream.concat(runs.stream(), sheet.given().rows(Pipework.SUCTION).stream())
                .filter(run ->
                        Set.of("pvc", "cpvc").contains(new PipeSizing(sheet, new Reading(sheet), run).material()))
                .toList();
        if (plastic.isEmpty()) {
            return;
        }
        sheet.derive("hottestForThePipe", in -> {
            Stream.of(Pipework.SYSTEM, Pipework.SUCTION).filter(sheet::has).forEach(in::uses);
            return plastic.stream()
                    .mapToDouble(run -> in.get(
                            new PipeSizing(sheet, in, run).material().equals("pvc") ? "hottestPvc" : "hottestCpvc"))
                    .min()
                    .orElseThrow();
        });
        // We do not know which run the pump feeds, so only the strongest is sure to be overloaded.
        if (!runs.isEmpty() && plastic.containsAll(runs)) {
            sheet.derive("plasticPipeRating", in -> {
                in.uses(Pipework.SYSTEM);
                return runs.stream()
                        .mapToDouble(run -> rating(new PipeSizing(sheet, in, run), in))
                        .max()
                        .orElseThrow();
            });
            sheet.derive(
                    "dischargeAtLeast",
                    in -> Hydraulics.pressure(
                            in.get("totalHead") + Math.min(0, in.getOr("suctionLevel", 0)), in.get("density")));
        }
    }

    /** Hoop stress: 2·S·t / (outside − t). */
    private static double rating(PipeSizing pipe, Reading in) {
        double derating = in.table(TABLE)
                .interpolate("temperature_f", pipe.material(), Unit.FAHRENHEIT.fromBase(in.get("liquid.temperature")));
        return derating
                * 2
                * in.get("plasticDesignStress")
                * pipe.wall()
                / (pipe.section().bore() + pipe.wall());
    }
}
