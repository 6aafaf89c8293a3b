package org.pumpadvisor.units;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A typed number and what follows it. {@code 1,200} and {@code 1.200} have two readings, and the caller, who knows
 * the unit and the range, chooses.
 *
 * @param value the reading when a lone mark is a decimal mark
 * @param asThousands the reading when that mark could also group thousands, else null
 * @param mark the lone mark of a number with two readings
 */
public record NumberText(double value, @Nullable Double asThousands, char mark, String rest) {
    private static final int LONGEST = 200;
    private static final Pattern FRACTION = Pattern.compile("([+-]?)(?:(\\d+)[- ]+)?(\\d+)/(\\d+)(?![\\d.,])(.*)");
    private static final Pattern DECIMAL = Pattern.compile(
            "([+-]?) ?(\\d{1,3}(?:[ '’]\\d{3}(?![\\d/]))+(?:[.,]\\d+)?|[\\d.,]*\\d\\.?)([eE][+-]?\\d{1,3})?(.*)");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern LONE_MARK = Pattern.compile("\\d*[.,]?\\d*");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");

    public static NumberText parse(String typed) {
        String text = TypedText.plain(typed);
        if (text.length() > LONGEST) {
            throw new UnreadableValue(UnreadableValue.quote(typed) + " is too long to be a quantity");
        }
        NumberText simple = simple(text);
        if (simple != null) {
            return simple;
        }
        Matcher fraction = FRACTION.matcher(text);
        if (text.indexOf('/') > 0 && fraction.matches()) {
            return fraction(fraction, typed);
        }
        Matcher decimal = DECIMAL.matcher(text);
        if (!decimal.matches()) {
            throw new UnreadableValue(UnreadableValue.quote(typed) + " does not start with a number");
        }
        String digits = decimal.group(2).replace(" ", "").replace("'", "").replace("’", "");
        String exponent = Objects.requireNonNullElse(decimal.group(3), "");
        double value = Double.parseDouble(decimal.group(1) + ungrouped(digits, typed) + exponent);
        if (!Double.isFinite(value)) {
            throw new UnreadableValue(UnreadableValue.quote(typed) + " is too large a number");
        }
        boolean either = exponent.isEmpty() && EITHER.matcher(digits).matches();
        return new NumberText(
                value,
                either ? (Double) Math.rint(value * 1000) : null,
                digits.indexOf(',') >= 0 ? ',' : '.',
                decimal.group(4).strip());
    }

    /** Digits with at most two decimals, then nothing or a unit: most numbers, and never doubtful. */
    private static @Nullable NumberText simple(String text) {
        int end = 0;
        int point = -1;
        while (end < text.length() && (Character.isDigit(text.charAt(end)) || (text.charAt(end) == '.' && point < 0))) {
            point = text.charAt(end) == '.' ? end : point;
            end++;
        }
        boolean decimalsPlain = point < 0 || (point > 0 && end - point > 1 && end - point <= 3);
        boolean unitFollows = end + 1 < text.length()
                && text.charAt(end) == ' '
                && (Character.isLetter(text.charAt(end + 1)) || text.charAt(end + 1) == '%');
        return end > 0 && decimalsPlain && (end == text.length() || unitFollows)
                ? new NumberText(
                        Double.parseDouble(text.substring(0, end)),
                        null,
                        '.',
                        text.substring(end).strip())
                : null;
    }

    private static NumberText fraction(Matcher fraction, String typed) {
        double numerator = Double.parseDouble(fraction.group(3));
        double denominator = Double.parseDouble(fraction.group(4));
        // "277/120 ft" and "120/208 V" are two figures, not a ratio.
        if (numerator >= denominator || fraction.group(4).length() > 2 || numerator > 15) {
            throw new UnreadableValue(UnreadableValue.quote(typed) + " holds two figures; give one");
        }
        double whole = fraction.group(2) == null ? 0 : Double.parseDouble(fraction.group(2));
        double sign = fraction.group(1).equals("-") ? -1 : 1;
        return new NumberText(
                sign * (whole + numerator / denominator),
                null,
                '.',
                fraction.group(5).strip());
    }

    private static String ungrouped(String digits, String typed) {
        if (LONE_MARK.matcher(digits).matches()) {
            return digits.replace(',', '.');
        }
        if (COMMA_GROUPS.matcher(digits).matches()) {
            return digits.replace(",", "");
        }
        if (POINT_GROUPS.matcher(digits).matches()) {
            return digits.replace(".", "").replace(',', '.');
        }
        throw new UnreadableValue(UnreadableValue.quote(typed) + " has its decimal or thousands marks out of place");
    }
}
