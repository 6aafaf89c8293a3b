package org.pumpadvisor.document;

/** Input past one of the stated size limits. */
public final class TooLarge extends RuntimeException {
    public static final String FOR_MEMORY = "This input needs more memory than Java was given. Split it, or raise -Xmx";

    private static final long serialVersionUID = 1;

    public TooLarge(String message) {
        super(message);
    }
}
