package org.pumpadvisor.units;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Evens out the many ways keyboards and word processors write the same characters. */
public final class TypedText {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern DIRECTION_OVERRIDES = Pattern.compile("[\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");
    private static final String VULGAR_FRACTIONS = "¼½¾⅓⅔⅙⅛⅜⅝⅞";

    private TypedText() {}

    /** Western digits, plain signs and single spaces, without invisible marks. */
    public static String plain(String text) {
        if (isPlainAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isDigit(c)) {
                plain.append(Character.digit(c, 10));
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '٬') {
                space(plain);
            } else if (VULGAR_FRACTIONS.indexOf(c) >= 0) {
                if (!plain.isEmpty() && Character.isDigit(plain.charAt(plain.length() - 1))) {
                    space(plain);
                }
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)
                        .replace('⁄', '/'));
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(
                        switch (c) {
                            case '−', '–', '‐', '‑' -> '-';
                            case '٫' -> '.';
                            case '،' -> ',';
                            case '⁄' -> '/';
                            default -> c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
                        });
            }
        }
        return plain.toString().strip();
    }

    /** Free text with nothing that could move a cursor or start a new line. */
    public static String oneLine(String text) {
        if (isPlainAscii(text)) {
            return text;
        }
        return BREAKS.matcher(DIRECTION_OVERRIDES.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Letters and digits only, in lower case: what is left of a name however it was punctuated. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder(text.length());
        String even = isPlainAscii(text) ? text : Normalizer.normalize(plain(text), Normalizer.Form.NFKC);
        for (int at = 0; at < even.length(); at = even.offsetByCodePoints(at, 1)) {
            int c = even.codePointAt(at);
            if (Character.isLetterOrDigit(c)) {
                key.appendCodePoint(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** Printable, with single spaces between words. Nearly all text is, and needs no work. */
    private static boolean isPlainAscii(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
                return false;
            }
            before = c;
        }
        return before != ' ';
    }

    private static void space(StringBuilder text) {
        if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
            text.append(' ');
        }
    }
}
