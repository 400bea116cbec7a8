package org.vesilink.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vesilink.format.Table;
import org.vesilink.io.SafeFiles;
import org.vesilink.support.Markup;

/** What a student has answered in one run of a lesson. Immutable. */
public record AnswerSheet(Lesson lesson, Map<Integer, AnswerSheet.Entry> byStep) {
    /** How a step went. */
    public enum Result {
        RIGHT("right"),
        WRONG("wrong"),
        SOLVED("solved"),
        SHOWN("shown without an answer"),
        SKIPPED("skipped");

        private final String words;

        Result(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        public boolean isSuccess() {
            return this == RIGHT || this == SOLVED;
        }
    }

    /** One step. {@code answer} is the choice, or the settings that met a task's goal; otherwise empty. */
    public record Entry(Result result, String answer) {}

    public static AnswerSheet blank(Lesson lesson) {
        return new AnswerSheet(lesson, Map.of());
    }

    public Entry entry(int step) {
        return byStep.getOrDefault(step, new Entry(Result.SKIPPED, ""));
    }

    public AnswerSheet predicted(int step, int choice) {
        Lesson.Step asked = lesson.steps().get(step);
        Result result = choice == asked.answer() ? Result.RIGHT : Result.WRONG;
        return withFirst(step, new Entry(result, asked.choices().get(choice)));
    }

    public AnswerSheet shown(int step) {
        return withFirst(step, new Entry(Result.SHOWN, ""));
    }

    /** The latest solution counts, as the student may go on to improve it. None counts once a solution has been shown. */
    public AnswerSheet solved(int step, List<String> changes) {
        return entry(step).result == Result.SHOWN
                ? this
                : with(step, new Entry(Result.SOLVED, String.join("; ", changes)));
    }

    /** Who goes back to a step has seen its answer. */
    private AnswerSheet withFirst(int step, Entry entry) {
        return byStep.containsKey(step) ? this : with(step, entry);
    }

    private AnswerSheet with(int step, Entry entry) {
        Map<Integer, Entry> all = new HashMap<>(byStep);
        all.put(step, entry);
        return new AnswerSheet(lesson, Map.copyOf(all));
    }

    /** One row for each step. It computes the numbers that the questions quote, so it belongs in the background. */
    public void save(Path file) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < lesson.steps().size(); i++) {
            Lesson.Step step = lesson.steps().get(i);
            Measurements first = new Measurements(step.before());
            rows.add(List.of(
                    lesson.title(),
                    i + 1,
                    Markup.plain(step.question().fill(first, first)),
                    Markup.plain(entry(i).answer),
                    entry(i).result.words));
        }
        Table table = new Table(List.of("lesson", "step", "question", "answer", "result"), rows);
        // Without a byte-order mark, Excel garbles "µm" and "→".
        SafeFiles.write(file, "\uFEFF" + table.separated(","));
    }
}
