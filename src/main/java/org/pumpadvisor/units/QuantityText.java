package org.pumpadvisor.units;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a quantity as engineers type it, and refuses what could be read two ways. */
public final class QuantityText {
    private static final Pattern DATUM =
            Pattern.compile("(?i)(.+?)[ ,_-]*\\(?(absolute|abs|a|gauge|gage|ga|g|vacuum|vac)\\.?\\)?");
    private static final Pattern INCHES_AFTER_FEET =
            Pattern.compile("(?i)(?:'|’|′|ft\\.?|feet)[ -]*(\\d{1,2}(?:\\.\\d+)?) ?(?:\"|”|″|''|in\\.?|inches)");

    private static final Pattern SECOND_FIGURE = Pattern.compile("(?i)(-|to|\\.\\.|/|or) ?\\d.*");

    private QuantityText() {}

    /** For text that we wrote ourselves, where a point is always the decimal mark. */
    public static Quantity parse(String text) {
        return parse(text, quantity -> true);
    }

    /**
     * A bare number comes back in {@link Unit#ONE}.
     *
     * @param possible whether a reading makes sense for the field; it settles {@code 1,450} and {@code 1.450}
     */
    public static Quantity parse(String text, Predicate<Quantity> possible) {
        return parse(text, possible, false);
    }

    /** With {@code pointsToo}, for a field that nobody gives to three decimals, {@code 1.750 m} is as doubtful as {@code 1,750 m}. */
    public static Quantity parse(String text, Predicate<Quantity> possible, boolean pointsToo) {
        NumberText number = NumberText.parse(text);
        Quantity decimal = withUnit(number.value(), number.rest(), text);
        Double grouped = number.asThousands();
        if (grouped == null) {
            return decimal;
        }
        Quantity thousands = withUnit(grouped, number.rest(), text);
        if (number.mark() == '.' && !pointsToo) {
            return !possible.test(decimal) && isCountedInThousands(decimal) && possible.test(thousands)
                    ? thousands
                    : decimal;
        }
        if (decimal.unit().system() == UnitSystem.US) {
            return thousands;
        }
        if (possible.test(decimal) && possible.test(thousands)) {
            throw new UnreadableValue(UnreadableValue.quote(text) + " could mean " + thousands + " or " + decimal
                    + "; write it as one of those");
        }
        return possible.test(thousands) ? thousands : decimal;
    }

    private static boolean isCountedInThousands(Quantity quantity) {
        return switch (quantity.unit()) {
            case ONE, RPM, VOLT, KILOGRAM_PER_CUBIC_METRE -> true;
            default -> false;
        };
    }

    private static Quantity withUnit(double value, String unitText, String typed) {
        Optional<Unit> unit = Unit.spelled(unitText);
        if (unit.isPresent()) {
            return new Quantity(value, unit.get());
        }
        Matcher inches = INCHES_AFTER_FEET.matcher(unitText);
        if (inches.matches()) {
            return new Quantity(value + Math.copySign(Double.parseDouble(inches.group(1)) / 12, value), Unit.FOOT);
        }
        return pressure(value, unitText)
                .orElseThrow(() -> new UnreadableValue(
                        SECOND_FIGURE.matcher(unitText).matches()
                                ? UnreadableValue.quote(typed) + " holds two figures; give the design value"
                                : UnreadableValue.quote(unitText) + " is not a unit we know"));
    }

    private static Optional<Quantity> pressure(double value, String unitText) {
        Matcher datum = DATUM.matcher(unitText);
        if (!datum.matches()) {
            return Optional.empty();
        }
        return Unit.spelled(datum.group(1))
                .filter(unit -> unit.dimension() == Dimension.PRESSURE)
                .map(unit -> switch (Character.toLowerCase(datum.group(2).charAt(0))) {
                    case 'a' -> new Quantity(value, unit, Quantity.Datum.ABSOLUTE);
                    case 'v' -> new Quantity(-Math.abs(value), unit, Quantity.Datum.GAUGE);
                    default -> new Quantity(value, unit, Quantity.Datum.GAUGE);
                });
    }
}
