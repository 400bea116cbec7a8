package org.vesilink.question.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/**
 * One kind of result, for a scenario and for the designs that it is compared with.
 *
 * @param designParts those of the designs that can run
 * @param leftOut why the others cannot
 */
public record Results<R>(Part<R> own, List<Compared<Part<R>>> designParts, List<String> leftOut) {

    private record Resolved(List<Compared<Scenario>> designs, List<String> failures) {}

    public static <R> Results<R> alone(Part<R> own) {
        return new Results<>(own, List.of(), List.of());
    }

    /** Asks for the scenario and for each design. A design that is refused is left out, and the others still run. */
    public static <R> Results<R> of(Scenario scenario, Source source, Function<Subject, Part<R>> ask) {
        Part<R> own = ask.apply(Subject.own(scenario));
        if (scenario.designs().isEmpty()) {
            return alone(own);
        }
        Resolved resolved = source.remember(Resolved.class, List.of(scenario), () -> {
            List<String> failures = new ArrayList<>();
            return new Resolved(Compared.designs(scenario, source.purpose() == Purpose.TABLE, failures::add), failures);
        });
        List<Compared<Part<R>>> parts = new ArrayList<>();
        List<String> leftOut = new ArrayList<>(resolved.failures);
        for (Compared<Scenario> design : resolved.designs) {
            try {
                Part<R> part = ask.apply(new Subject(design.scenario(), Optional.of(design.design())));
                if (part.failure().isEmpty()) {
                    parts.add(design.with(part));
                } else {
                    leftOut.add(design.design().leftOut(part.failure()));
                }
            } catch (InputException refused) {
                leftOut.add(design.design().leftOut(refused.getMessage()));
            }
        }
        return new Results<>(own, parts, leftOut);
    }

    /** The scenario's own result, from a source that waits for it. */
    public R value() {
        return own.value().orElseThrow();
    }

    /** The results of the designs that have one. */
    public List<Compared<R>> designs() {
        return designParts.stream()
                .flatMap(design -> design.result().value().map(design::with).stream())
                .toList();
    }

    /** The scenario's own, and then the designs'. */
    public List<Part<?>> parts() {
        return Stream.<Part<?>>concat(Stream.of(own), designParts.stream().map(Compared::result))
                .toList();
    }

    /** Each under its design's name. */
    public List<String> designWarnings() {
        return designParts.stream()
                .flatMap(design -> design.about(design.result().warnings()).stream())
                .toList();
    }

    public List<String> warnings() {
        return Stream.of(own.warnings(), leftOut, designWarnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public Results<R> withWarnings(List<String> more) {
        return new Results<>(own.withWarnings(more), designParts, leftOut);
    }
}
