package org.pumpadvisor.engine;

import java.util.Objects;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Function;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/**
 * Drools sessions, emptied and used again, since building one costs as much as firing it. Drools' own pool has no
 * bound, and takes back a session whose rules failed part-way.
 */
final class SessionPool {
    private static final int MOST_IDLE = 32;

    private final KieBase rules;
    private final BlockingDeque<KieSession> idle = new LinkedBlockingDeque<>(MOST_IDLE);

    SessionPool(KieBase rules) {
        this.rules = rules;
        // Drools finds its services through the first thread that uses it, and a pool's thread may not see them.
        idle.add(rules.newKieSession());
    }

    <T> T withSession(Function<KieSession, T> work) {
        KieSession session = Objects.requireNonNullElseGet(idle.pollFirst(), rules::newKieSession);
        boolean kept = false;
        try {
            T result = work.apply(session);
            ((StatefulKnowledgeSessionImpl) session).reset();
            kept = idle.offerFirst(session);
            return result;
        } finally {
            if (!kept) {
                session.dispose();
            }
        }
    }

    /** By Drools' own count, so that a leak would show. */
    int inUse() {
        return Math.max(0, rules.getKieSessions().size() - idle.size());
    }

    /** Lets a test compare a used session with a new one. */
    void discardIdle() {
        for (KieSession session = idle.poll(); session != null; session = idle.poll()) {
            session.dispose();
        }
    }
}
