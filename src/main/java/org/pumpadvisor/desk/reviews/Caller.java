package org.pumpadvisor.desk.reviews;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.pumpadvisor.review.event.Author;

/**
 * Who is asking, and what they may do.
 *
 * @param name from their sign-in, or empty where the request has to say
 */
public record Caller(String name, Right right) {
    /** Each includes those before it. */
    public enum Right {
        LOOK,
        ANSWER,
        DECIDE
    }

    /** Anyone, where there is no sign-in. */
    public static final Caller UNNAMED = new Caller("", Right.DECIDE);

    public boolean may(Right wanted) {
        return right.compareTo(wanted) >= 0;
    }

    void require(Right wanted) {
        if (!may(wanted)) {
            throw new Refusal(
                    Refusal.FORBIDDEN,
                    right == Right.LOOK
                            ? "Your sign-in lets you look at reviews, and not change them"
                            : "A token may upload and answer. Deciding, signing and importing take a signed-in reviewer");
        }
    }

    /** A typed name counts only without a sign-in. */
    Author author(String typed, Instant now) {
        String by = !name.isEmpty() ? name : typed.isEmpty() ? Author.NO_NAME : typed;
        return new Author(by, now.truncatedTo(ChronoUnit.SECONDS).toString(), !name.isEmpty(), "");
    }
}
