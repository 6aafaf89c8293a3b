package org.pumpadvisor.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.knowledge.Table;
import org.pumpadvisor.model.IpCode;

/** Compares, combines and decodes IP codes. The second digit is no single scale: immersion does not prove jets. */
public record IpRatings(KnowledgeBase knowledge) {

    /** How a code stands against a need, digit by digit. */
    public enum Fit {
        MEETS,
        UNPROVEN,
        SHORT;

        Fit orWorse(Fit other) {
            return other.compareTo(this) > 0 ? other : this;
        }
    }

    public Fit fit(IpCode code, IpCode need) {
        Fit fit = solidsFit(code.solids(), need.solids())
                .orWorse(impactFit(code, need))
                .orWorse(lettersFit(code, need));
        for (String digit : need.water()) {
            fit = fit.orWorse(waterFit(code.water(), digit));
        }
        return fit;
    }

    /** The least code that meets all of these. */
    public IpCode combined(List<IpCode> needs) {
        String solids = IpCode.UNRATED;
        List<String> digits = new ArrayList<>();
        for (IpCode need : needs) {
            boolean higher = solids.equals(IpCode.UNRATED)
                    || (!need.solids().equals(IpCode.UNRATED) && need.solids().compareTo(solids) > 0);
            solids = higher ? need.solids() : solids;
            digits.addAll(need.water());
        }
        digits.sort(Comparator.comparingDouble(this::level).reversed());
        List<String> water = new ArrayList<>();
        for (String digit : digits) {
            if (water.isEmpty() || waterFit(water, digit) != Fit.MEETS) {
                water.add(0, digit);
            }
        }
        return new IpCode(solids, List.copyOf(water));
    }

    /** The first type in the guidance's table that meets a need. An IP code never establishes a NEMA type. */
    public Optional<String> nemaFor(IpCode need) {
        return knowledge
                .table("nema-for-ip")
                .first(row -> fit(of(row), need.digitsOnly()) == Fit.MEETS)
                .map(row -> row.text("type"));
    }

    public static IpCode of(Table.Row row) {
        return new IpCode(row.text("solids"), List.of(row.text("water")));
    }

    /** Each part of a code in words. */
    public List<String> decode(IpCode code, boolean withTests) {
        List<String> parts = new ArrayList<>();
        parts.add(code.solids() + ", "
                + knowledge.table("ip-solids").row(code.solids()).text("meaning"));
        for (String digit : code.water()) {
            Table.Row row = knowledge.table("ip-water").row(digit);
            parts.add(digit + ", " + row.text("meaning")
                    + (withTests && level(digit) > 0 ? " (test: " + row.text("test") + ")" : ""));
        }
        code.letters()
                .chars()
                .mapToObj(Character::toString)
                .forEach(letter -> parts.add(letter + ", "
                        + knowledge.table("ip-letters").row(letter).text("meaning")));
        if (!code.oldImpact().isEmpty()) {
            parts.add(impact("third digit " + code.oldImpact()) + " (withdrawn in favor of the IK code)");
        }
        if (!code.ik().isEmpty()) {
            parts.add(impact(code.ik()));
        }
        return parts;
    }

    public String impact(String code) {
        Table.Row row = knowledge.table("impacts").row(code);
        return code
                + (row.number("energy_j") == 0
                        ? ", no impact protection"
                        : ", withstands an impact of " + row.text("energy_j") + " J");
    }

    private Fit impactFit(IpCode code, IpCode need) {
        if (!(impactEnergy(need) > 0)) {
            return Fit.MEETS;
        }
        return Double.isNaN(impactEnergy(code))
                ? Fit.UNPROVEN
                : impactEnergy(code) >= impactEnergy(need) ? Fit.MEETS : Fit.SHORT;
    }

    private double impactEnergy(IpCode code) {
        if (code.ik().isEmpty() && code.oldImpact().isEmpty()) {
            return Double.NaN;
        }
        return knowledge
                .table("impacts")
                .find(code.ik().isEmpty() ? "third digit " + code.oldImpact() : code.ik())
                .map(row -> row.number("energy_j"))
                .orElse(Double.NaN);
    }

    /** A to D rank like the first digits 1 to 4, which also prove them; any other letter must be there itself. */
    private static Fit lettersFit(IpCode code, IpCode need) {
        if (need.letters().isEmpty()) {
            return Fit.MEETS;
        }
        int access = Math.max(
                Character.digit(code.solids().charAt(0), 10),
                code.letters()
                        .chars()
                        .filter(letter -> letter <= 'D')
                        .map(letter -> letter - 'A' + 1)
                        .max()
                        .orElse(0));
        return need.letters()
                        .chars()
                        .allMatch(letter -> letter <= 'D'
                                ? access > letter - 'A'
                                : code.letters().indexOf(letter) >= 0)
                ? Fit.MEETS
                : Fit.UNPROVEN;
    }

    private static Fit solidsFit(String digit, String need) {
        if (need.equals(IpCode.UNRATED) || need.equals("0")) {
            return Fit.MEETS;
        }
        if (digit.equals(IpCode.UNRATED)) {
            return Fit.UNPROVEN;
        }
        return digit.compareTo(need) >= 0 ? Fit.MEETS : Fit.SHORT;
    }

    private Fit waterFit(List<String> digits, String need) {
        Fit fit = Fit.SHORT;
        for (String digit : digits) {
            if (need.equals(IpCode.UNRATED) || covers(digit, need)) {
                return Fit.MEETS;
            }
            if (digit.equals(IpCode.UNRATED) || level(digit) > level(need)) {
                fit = Fit.UNPROVEN;
            }
        }
        return fit;
    }

    private boolean covers(String digit, String need) {
        return (" " + knowledge.table("ip-water").row(digit).text("covers") + " ").contains(" " + need + " ");
    }

    private double level(String digit) {
        return knowledge.table("ip-water").row(digit).number("level");
    }
}
