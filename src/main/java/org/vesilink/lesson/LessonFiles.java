package org.vesilink.lesson;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesilink.figure.Topic;
import org.vesilink.format.JsonValue;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** Reads lessons: those that ship with the program, and a teacher's own. */
public final class LessonFiles {
    private static final int VERSION = 4;
    private static final int MOST_CHARTS = 2;
    private static final List<String> BUILT_IN = List.of(
            "light-to-molecules",
            "hill-curve",
            "buffer-delay",
            "guard-interval",
            "mam",
            "mem",
            "rate-and-cargo",
            "late-window",
            "codes",
            "batch",
            "first-bit");
    public static final List<String> PAGES = List.of(
            "overview",
            "error-rate",
            "timing",
            "link",
            "message",
            "design",
            "paper",
            "chain",
            "data",
            "schemes",
            "receiver",
            "code",
            "sweep",
            "sensitivity",
            "optimise",
            "why");
    private static final List<String> TARGETS = Stream.of(
                    Parameter.ALL.stream().map(Parameter::key),
                    Arrays.stream(Topic.values()).map(Topic::key),
                    Stream.of(Scenario.BITS_KEY, "link", "readout"))
            .flatMap(keys -> keys)
            .toList();

    private LessonFiles() {}

    public static List<Lesson> builtIn() {
        return BUILT_IN.stream()
                .map(name -> read(JsonValue.parse(SafeFiles.resource("/lessons/" + name + ".json"))))
                .toList();
    }

    public static Lesson open(Path file) {
        byte[] bytes = SafeFiles.read(file, JsonValue.MOST_MEGABYTES);
        try {
            return read(JsonValue.parse(bytes));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    private static Lesson read(JsonValue root) {
        ScenarioFormat.requireVersion(root, VERSION);
        JsonValue steps = root.required("steps");
        root.allowOnly(List.of("formatVersion", "title", "summary", "scenario", "steps", "recap"));
        if (steps.items().isEmpty()) {
            throw steps.located(InputException.notAllowed("steps", "an empty list", "at least one step"));
        }
        Scenario base = scenario(root, "scenario", Scenario.DEFAULT);
        return new Lesson(
                root.required("title").text(),
                root.member("summary").map(JsonValue::text).orElse(""),
                steps.items().stream().map(step -> step(step, base)).toList(),
                root.member("recap").map(JsonValue::texts).orElse(List.of()));
    }

    private static Scenario scenario(JsonValue owner, String key, Scenario base) {
        return owner.member(key)
                .map(value -> value.read(() -> ScenarioFormat.read(value, base)))
                .orElse(base);
    }

    private static Lesson.Step step(JsonValue step, Scenario base) {
        step.allowOnly(List.of(
                "scenario",
                "page",
                "pointAt",
                "charts",
                "thenCharts",
                "message",
                "text",
                "question",
                "choices",
                "answer",
                "goal",
                "then",
                "explanation",
                "claims"));
        Scenario before = scenario(step, "scenario", base);

        Scenario after = scenario(step, "then", before);
        List<Scheme> schemes = Stream.of(before, after)
                .flatMap(each -> each.chain().allSchemes().stream())
                .toList();
        List<Claim> goal = goal(step, schemes);
        List<String> choices = goal.isEmpty() ? choices(step.required("choices")) : List.of();
        String page = oneOf(step, "page", PAGES).orElse(PAGES.get(0));
        String pointAt = oneOf(step, "pointAt", TARGETS).orElse("");
        List<Topic> charts = charts(step, "charts").orElseGet(() -> usualCharts(page, pointAt));
        return new Lesson.Step(
                before,
                after,
                page,
                pointAt,
                charts,
                charts(step, "thenCharts").orElse(charts),
                step.member("message").map(LessonFiles::message),
                template(step.required("text"), schemes),
                template(step.required("question"), schemes),
                choices,
                goal.isEmpty() ? answer(step.required("answer"), choices.size()) : 0,
                goal,
                template(step.required("explanation"), schemes),
                claims(step, "claims", schemes));
    }

    private static List<String> choices(JsonValue list) {
        if (list.items().size() < 2 || list.items().size() > 6) {
            throw list.located(InputException.notAllowed(
                    "choices", "a list of " + list.items().size(), "2 to 6 texts"));
        }
        return list.texts();
    }

    private static int answer(JsonValue number, int choices) {
        return number.read(() -> (int) Quantities.parseWhole("answer", number.count(), 1, choices)) - 1;
    }

    private static List<Claim> claims(JsonValue step, String key, List<Scheme> schemes) {
        return step.member(key).stream()
                .flatMap(list -> list.items().stream())
                .map(claim -> claim.read(() -> new Claim(key, claim.text(), schemes)))
                .toList();
    }

    /** A goal makes the step a task, which has a solution in place of choices. */
    private static List<Claim> goal(JsonValue step, List<Scheme> schemes) {
        step.member("goal").ifPresent(goal -> {
            if (goal.items().isEmpty()) {
                throw goal.located(InputException.notAllowed("goal", "an empty list", "at least one condition"));
            }
            if (step.member("choices").isPresent() || step.member("answer").isPresent()) {
                throw goal.located(new InputException(
                        "a step has either a goal, or choices and an answer; remove one of the two."));
            }
            if (step.member("then").isEmpty()) {
                throw goal.located(new InputException(
                        "a step with a goal needs the key \"then\", with settings that meet the goal."));
            }
        });
        return claims(step, "goal", schemes);
    }

    /** Refuses a text that cannot be sent. */
    private static String message(JsonValue value) {
        value.read(() -> ReceivedText.encode(value.text()));
        return value.text();
    }

    private static Optional<List<Topic>> charts(JsonValue step, String key) {
        return step.member(key)
                .map(list -> list.read(() -> {
                    if (list.items().isEmpty() || list.items().size() > MOST_CHARTS) {
                        throw InputException.notAllowed(
                                key, "a list of " + list.items().size(), "one or two charts");
                    }
                    return list.texts().stream()
                            .map(name -> Keyed.parse(key, List.of(Topic.values()), name))
                            .toList();
                }));
    }

    /** A step that names no charts gets the one that it points at, or else the tab's main ones. */
    private static List<Topic> usualCharts(String page, String pointAt) {
        return Keyed.find(List.of(Topic.values()), pointAt)
                .map(List::of)
                .orElse(
                        switch (page) {
                            case "overview" -> List.of(Topic.PROTONS, Topic.ARRIVAL);
                            case "error-rate" -> List.of(Topic.BER);
                            default -> List.of();
                        });
    }

    private static Template template(JsonValue value, List<Scheme> schemes) {
        return value.read(() -> new Template(value.text(), schemes));
    }

    private static Optional<String> oneOf(JsonValue step, String key, List<String> known) {
        return step.member(key)
                .map(value -> known.stream()
                        .filter(name -> Keyed.fold(name).equals(Keyed.fold(value.text())))
                        .findFirst()
                        .orElseThrow(() -> value.located(Keyed.unknown(key, value.text(), known))));
    }
}
