package org.pumpadvisor.calculation.liquid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pumpadvisor.calculation.Hydraulics;
import org.pumpadvisor.calculation.LiquidTables;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.units.Dimension;

/** Density, viscosity and vapor pressure: as given, else from the tables. An untabulated liquid is never water. */
public final class LiquidProperties {
    private static final List<String> PROPERTIES =
            List.of("liquid.specificGravity", "liquid.density", "liquid.viscosity", "liquid.vaporPressure");

    private static final String THIN = "thin";
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    private LiquidProperties() {}

    public static boolean areGiven(Case given) {
        return PROPERTIES.stream().anyMatch(given::has);
    }

    static void work(Sheet sheet) {
        if (areGiven(sheet.given()) && !isWaterWithItsVaporPressure(sheet)) {
            sheet.assume("liquid.name/unnamed");
        }
        sheet.assume("liquid.name", in -> in.serviceRow("services").text("liquid"));
        sheet.copy("density", "liquid.density");
        sheet.derive("density/specific-gravity", in -> in.get("liquid.specificGravity") * Hydraulics.WATER_DENSITY);
        sheet.copy("vaporPressure", "liquid.vaporPressure");
        if (isWaterOrGlycol(sheet)) {
            if (sheet.value("liquid.solids") > sheet.value("mostSolidsAsWater") && !sheet.has("density")) {
                sheet.doubt("liquid.specificGravity/slurry");
            }
            fromTables(sheet);
        } else {
            NamedLiquid.work(sheet);
        }
        sheet.given().quantity("liquid.viscosity").ifPresent(typed -> {
            if (typed.dimension() == Dimension.KINEMATIC_VISCOSITY) {
                sheet.copy("viscosity", "liquid.viscosity");
            } else {
                sheet.derive("viscosity/dynamic", in -> kinematic(in.get("liquid.viscosity"), in.get("density")));
            }
        });
        if (!statesViscosity(sheet) && !sheet.has("viscosity")) {
            sheet.waitFor("viscosity", "liquid.viscosity");
        }
        if (!isWaterOrGlycol(sheet) && !sheet.has("liquid.viscosity") && !sheet.has("viscosity")) {
            takeAsThin(sheet);
        }
        sheet.lookUp("thinLiquid", in -> {
            boolean thin = sheet.has("viscosity")
                    ? in.get("viscosity") <= in.get("thinViscosityTo")
                    : in.text("liquid.viscosity").equals(THIN)
                            && sheet.doubts().stream()
                                    .noneMatch(doubt -> doubt.field().equals("liquid.viscosity"));
            return thin ? Optional.of(new Sheet.Named(THIN)) : Optional.empty();
        });
    }

    /** Worked out on demand, since only surge needs it. Water's never stands in for another liquid's. */
    public static void bulkModulus(Sheet sheet) {
        sheet.copy("bulkModulus", "liquid.bulkModulus");
        if (isTabulated(sheet)) {
            sheet.derive("bulkModulus/water", in -> in.get("waterBulkModulus"));
        }
    }

    /** A density or a viscosity on a water service points to a mixture. A vapor pressure only spares the steam tables. */
    private static boolean isWaterWithItsVaporPressure(Sheet sheet) {
        return sheet.has("service")
                && !sheet.serviceIs("process")
                && !sheet.has("liquid.concentration")
                && PROPERTIES.stream().filter(sheet.given()::has).allMatch("liquid.vaporPressure"::equals);
    }

    /** As a figure, and not as the word "thin". */
    public static boolean statesViscosity(Sheet sheet) {
        return sheet.given().quantity("liquid.viscosity").isPresent();
    }

    /** A centrifugal pump's performance rests on the liquid's being thin, where no figure says how thin. */
    public static void usesThinness(Sheet sheet, Reading in) {
        if (sheet.is("liquid.viscosity", THIN)) {
            in.uses("liquid.viscosity");
        }
    }

    private static void takeAsThin(Sheet sheet) {
        boolean named = sheet.given().has("liquid.name") || !areGiven(sheet.given());
        if (!named || isAlwaysThin(sheet)) {
            sheet.assume(named ? "liquid.viscosity/by-name" : "liquid.viscosity/by-density");
        } else {
            sheet.assume("liquid.viscosity/unknown");
            sheet.doubt("liquid.viscosity/unknown");
        }
    }

    /** Every word of the name must be listed, so that "sugar water" and "heavy diesel" are not taken as thin. */
    private static boolean isAlwaysThin(Sheet sheet) {
        Table thin = sheet.knowledge().table("thin-liquids");
        List<Optional<Table.Row>> words = WORD.matcher(sheet.text("liquid.name").toLowerCase(Locale.ROOT))
                .results()
                .map(word -> thin.find(word.group()))
                .toList();
        return words.stream().allMatch(Optional::isPresent)
                && words.stream().flatMap(Optional::stream).anyMatch(word -> word.yes("names_it"));
    }

    public static boolean isWater(Sheet sheet) {
        return LiquidTables.isWater(sheet.text("liquid.name"));
    }

    public static boolean isWaterOrGlycol(Sheet sheet) {
        return isWater(sheet) || LiquidTables.of(sheet.knowledge()).isGlycol(sheet.text("liquid.name"));
    }

    /** Whether the temperature in force is only a typical figure for a hot service, too rough for NPSH. */
    public static boolean temperatureIsAGuess(Sheet sheet) {
        return !sheet.given().has("liquid.temperature")
                && (sheet.is("liquid.name", "heated-water") || !sheet.serviceIs("temperature_safe_for_npsh"));
    }

    /** Whether the tables hold this liquid, at some temperature. */
    public static boolean isTabulated(Sheet sheet) {
        return isWaterOrGlycol(sheet) || NamedLiquid.of(sheet).isPresent();
    }

    /** The tables' density at any temperature. */
    public static double tabledDensity(Sheet sheet, Reading in, double temperature) {
        return NamedLiquid.of(sheet)
                .map(named -> named.density(in, temperature))
                .orElseGet(() ->
                        tables(sheet, in).density(in.text("liquid.name"), GlycolShare.of(sheet, in), temperature));
    }

    public static double tabledVaporPressure(Sheet sheet, Reading in, double temperature) {
        return NamedLiquid.of(sheet)
                .map(named -> named.vaporPressure(in, temperature))
                .orElseGet(() -> LiquidTables.of(sheet.knowledge()).vaporPressure(temperature));
    }

    /** Returns whether the temperature in force is too rough for NPSH. */
    static boolean assumeTemperature(Sheet sheet) {
        boolean guess = temperatureIsAGuess(sheet);
        sheet.assume(
                guess ? "liquid.temperature/density-only" : "liquid.temperature",
                in -> in.serviceRow("services").text("temperature_c") + " C");
        return guess;
    }

    private static void fromTables(Sheet sheet) {
        boolean guess = assumeTemperature(sheet);
        GlycolShare.work(sheet);
        String method = isWater(sheet) ? "/water" : "/glycol";
        sheet.derive("density" + method, in -> tabledDensity(sheet, in, in.get("liquid.temperature")));
        if (!sheet.has("density") && sheet.lacking("density").isEmpty()) {
            sheet.waitFor("density", "liquid.specificGravity");
        }
        if (!statesViscosity(sheet)) {
            sheet.derive(
                    "viscosity" + method,
                    in -> kinematic(
                            tables(sheet, in)
                                    .dynamicViscosity(
                                            in.text("liquid.name"),
                                            GlycolShare.of(sheet, in),
                                            in.get("liquid.temperature")),
                            in.get("density")));
        }
        if (guess) {
            sheet.waitFor("vaporPressure", "liquid.temperature");
        } else {
            sheet.derive("vaporPressure" + method, in -> {
                in.table("water");
                return LiquidTables.of(sheet.knowledge()).vaporPressure(in.get("liquid.temperature"));
            });
        }
    }

    private static LiquidTables tables(Sheet sheet, Reading in) {
        in.table(isWater(sheet) ? "water" : "glycol");
        return LiquidTables.of(sheet.knowledge());
    }

    static double kinematic(double centipoise, double density) {
        return centipoise * Hydraulics.WATER_DENSITY / density;
    }

    /** Whether it is a liquefied gas whose tabled vapor pressure, and so everything about its vessel, rests on our temperature. */
    public static boolean boilsAtOurTemperature(Sheet sheet) {
        return !sheet.given().has("liquid.temperature")
                && !sheet.has("liquid.vaporPressure")
                && NamedLiquid.of(sheet).filter(NamedLiquid::isLiquefied).isPresent();
    }
}
