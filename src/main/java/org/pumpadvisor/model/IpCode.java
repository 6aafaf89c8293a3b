package org.pumpadvisor.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pumpadvisor.units.TypedText;
import org.pumpadvisor.units.UnreadableValue;

/**
 * An ingress protection code after IEC 60529.
 *
 * @param solids the first digit, or X
 * @param water the second digit or X; several for a dual code such as IP66/IP68
 * @param letters the additional and supplementary letters
 * @param oldImpact the withdrawn third digit, or empty
 * @param ik the impact code that came with it, such as IK08, or empty
 */
public record IpCode(String solids, List<String> water, String letters, String oldImpact, String ik) {
    public static final String UNRATED = "X";
    private static final Pattern CODE =
            Pattern.compile("(?:IP)?(W?)([0-6X])K?(6K|9K|[0-9X])([0123579]?)([A-D]?[FHMSW]{0,3})");
    private static final Pattern IK = Pattern.compile("[,;/+&]?IK(0\\d|10)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[ .:-]");
    private static final Pattern SEPARATOR = Pattern.compile("[/,+&]");

    public IpCode(String solids, List<String> water) {
        this(solids, water, "", "", "");
    }

    public IpCode digitsOnly() {
        return new IpCode(solids, water);
    }

    public IpCode withExtrasOf(IpCode other) {
        return new IpCode(solids, water, other.letters, other.oldImpact, other.ik);
    }

    public static IpCode parse(String typed) {
        String text = PUNCTUATION
                .matcher(TypedText.plain(typed).toUpperCase(Locale.ROOT))
                .replaceAll("");
        Matcher impact = IK.matcher(text);
        String ik = impact.find() ? "IK" + impact.group(1) : "";
        List<Matcher> codes = SEPARATOR
                .splitAsStream(impact.replaceFirst(""))
                .map(CODE::matcher)
                .toList();
        if (codes.isEmpty() || !codes.stream().allMatch(Matcher::matches)) {
            throw new UnreadableValue(UnreadableValue.quote(typed)
                    + " is not an IP code: expected IP, a digit 0 to 6 or X, then 0 to 9, 6K, 9K or X, as in IP55");
        }
        return new IpCode(
                codes.stream()
                        .map(code -> code.group(2))
                        .filter(digit -> !digit.equals(UNRATED))
                        .max(Comparator.naturalOrder())
                        .orElse(UNRATED),
                codes.stream().map(code -> code.group(3)).distinct().sorted().toList(),
                codes.get(0).group(5) + codes.get(0).group(1),
                codes.get(0).group(4),
                ik);
    }

    @Override
    public String toString() {
        StringJoiner codes = new StringJoiner("/", "", ik.isEmpty() ? "" : " " + ik);
        water.forEach(digit -> codes.add("IP" + solids + digit + oldImpact + letters));
        return codes.toString();
    }
}
