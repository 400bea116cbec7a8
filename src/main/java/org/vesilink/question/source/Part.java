package org.vesilink.question.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesilink.scenario.Scenario;

/**
 * One computation's result for one link, as far as it is known. Only in the window can it be missing, unfinished or of earlier inputs.
 *
 * @param scenario one that gives the value, once that is finished
 * @param ofPresent whether the value is of the inputs that were asked for
 * @param work how the work on those inputs stands
 * @param failure why that work gave no result; otherwise empty
 */
public record Part<R>(
        String name,
        Optional<R> value,
        List<String> warnings,
        Scenario scenario,
        boolean ofPresent,
        boolean finished,
        Freshness work,
        String failure) {

    public static <R> Part<R> missing(String name, Scenario scenario, Freshness work, String failure) {
        return new Part<>(name, Optional.empty(), List.of(), scenario, false, false, work, failure);
    }

    /** An unfinished result of the present inputs is right as far as it goes. */
    public Freshness freshness() {
        return ofPresent ? Freshness.CURRENT : work;
    }

    public boolean isFinal() {
        return ofPresent && finished;
    }

    /** The value, if it is one that this scenario gives. */
    public Optional<R> valueFor(Scenario wanted) {
        return value.filter(known -> scenario.equals(wanted));
    }

    public Part<R> withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Part<>(name, value, all, scenario, ofPresent, finished, work, failure);
    }
}
