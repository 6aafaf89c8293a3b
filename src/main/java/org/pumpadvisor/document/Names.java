package org.pumpadvisor.document;

/** A case looks up thousands of names. One read from a file is found fastest if it is the very string that the code holds. */
public final class Names {
    private static final int LONGEST = 40;

    private Names() {}

    public static String shared(String text) {
        return text.length() <= LONGEST && text.indexOf(' ') < 0 ? text.intern() : text;
    }
}
