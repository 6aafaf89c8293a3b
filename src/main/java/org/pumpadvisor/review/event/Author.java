package org.pumpadvisor.review.event;

/**
 * Who made a change, and when.
 *
 * @param signedIn whether the name came from a sign-in, and was not just typed
 * @param importedBy who brought it here in an archive, or empty. Nothing imported is verified here
 */
public record Author(String by, String at, boolean signedIn, String importedBy) {
    public static final String NO_NAME = "someone unnamed";

    /** As a report words it. */
    public String sentence() {
        String proof = !importedBy.isEmpty()
                ? " (imported by " + importedBy + ", not verified here)"
                : signedIn || by.equals(NO_NAME) ? "" : " (name typed)";
        return by + proof + " on " + day();
    }

    /** In UTC. */
    public String day() {
        return at.substring(0, at.indexOf('T'));
    }
}
