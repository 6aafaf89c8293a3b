package org.pumpadvisor.engine;

import java.util.ArrayList;
import java.util.List;
import org.pumpadvisor.facts.Alternative;
import org.pumpadvisor.facts.Note;
import org.pumpadvisor.knowledge.KnowledgeBase;
import org.pumpadvisor.knowledge.Topic;
import org.pumpadvisor.model.Later;
import org.pumpadvisor.model.Recommendation;

/** One recommendation for each topic that a rule decided. */
final class Recommendations {
    private Recommendations() {}

    static List<Recommendation> of(KnowledgeBase knowledge, Conclusions conclusions, Explainer explainer) {
        List<Recommendation> recommendations = new ArrayList<>();
        for (Topic topic : knowledge.topics().values()) {
            conclusions
                    .choice(topic.id())
                    .ifPresent(firing -> recommendations.add(new Recommendation(
                            topic.id(),
                            topic.label(),
                            firing.conclusion().outcome(),
                            knowledge.words().wording(firing.conclusion().outcome()),
                            topic.headline() && firing.rule().headline(),
                            firing.rule().id(),
                            explainer.say(firing.rule().because()),
                            Later.list(() -> explainer.facts(firing)),
                            firing.estimated(),
                            firing.basis(),
                            explainer.sources(firing),
                            Later.list(() -> others(conclusions.on(topic.id(), Alternative.class), explainer)),
                            Later.list(() -> explainer.notes(firing.rule(), conclusions.on(topic.id(), Note.class))))));
        }
        return List.copyOf(recommendations);
    }

    private static List<Recommendation.OtherChoice> others(List<Firing> alternatives, Explainer explainer) {
        return alternatives.stream()
                .map(other -> new Recommendation.OtherChoice(
                        other.conclusion().outcome(),
                        other.rule().id(),
                        explainer.say(other.rule().because()),
                        other.basis()))
                .toList();
    }
}
