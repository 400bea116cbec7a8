package org.vesilink.lesson;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Topic;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Scenario;

/**
 * A guided lesson. docs/teaching.md describes its file.
 *
 * @param recap the points to remember; may be empty
 */
public record Lesson(String title, String summary, List<Lesson.Step> steps, List<String> recap) {
    /**
     * One prediction or task, and its explanation.
     *
     * @param before the scenario that the question is asked of
     * @param after the scenario once the answer is revealed; for a task, one solution
     * @param page the key of the tab to show
     * @param pointAt the key of the control or chart that it is about; may be empty
     * @param charts the charts to show before the prediction; empty for the whole tab
     * @param thenCharts those to show after it
     * @param message the text that the Message view sends; without one, the user's
     * @param choices empty for a task
     * @param answer the index of the right choice
     * @param goal what a task asks the student to bring about; empty for a prediction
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
            List<Claim> goal,
            Template explanation,
            List<Claim> claims) {
        public boolean isTask() {
            return !goal.isEmpty();
        }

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
