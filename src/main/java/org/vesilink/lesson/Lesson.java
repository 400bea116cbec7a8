package org.vesilink.lesson;

import java.util.List;
import org.vesilink.figure.Topic;
import org.vesilink.scenario.Scenario;

/** A guided lesson. docs/teaching.md describes its file. */
public record Lesson(String title, String summary, List<Lesson.Step> steps) {
    /**
     * One prediction and its explanation.
     *
     * @param before the scenario that the question is asked of
     * @param after the scenario once the answer is revealed
     * @param page the key of the tab to show
     * @param pointAt the key of the control or chart that it is about; may be empty
     * @param charts the charts to show before the prediction; empty for the whole tab
     * @param thenCharts those to show after it
     * @param answer the index of the right choice
     * @param claims what the answer and the explanation rest on
     */
    public record Step(
            Scenario before,
            Scenario after,
            String page,
            String pointAt,
            List<Topic> charts,
            List<Topic> thenCharts,
            Template text,
            Template question,
            List<String> choices,
            int answer,
            Template explanation,
            List<Claim> claims) {}
}
