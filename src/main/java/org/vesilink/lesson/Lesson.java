package org.vesilink.lesson;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Topic;
import org.vesilink.scenario.ComparedDesign;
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
     * @param message the text that the Message tab sends; without one, the user's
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
            Optional<String> message,
            Template text,
            Template question,
            List<String> choices,
            int answer,
            Template explanation,
            List<Claim> claims) {

        public Change change() {
            return new Change(before, after);
        }

        /** What is shown with the answer: {@code after}, compared with {@code before} where the charts can show that. */
        public Scenario answered() {
            return change().compared(page, thenCharts);
        }

        /** The link from before the change, if {@link #answered()} keeps it. */
        public Optional<ComparedDesign> keptDesign() {
            return answered().designs().stream().skip(after.designs().size()).findFirst();
        }
    }
}
