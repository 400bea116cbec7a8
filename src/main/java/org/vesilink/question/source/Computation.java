package org.vesilink.question.source;

import java.util.List;
import java.util.Map;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;

/** One calculation on one link. It is a value: equal computations give equal results for equal {@link Inputs}. */
public interface Computation<R> {
    /** For the line that shows its progress. */
    String name();

    /** The settings that its result does not depend on. All others count, for staleness and for caching. */
    Overrides ignored(Scenario link);

    R compute(Scenario link, Work<R> work);

    /** What the reader of a result should know. */
    List<String> warnings(R result);

    default Pace pace() {
        return Pace.LIVE;
    }

    /** Computations of one kind have one pace and one type of result, and the window shows the earlier one's until the next has come. */
    default Object kind() {
        return getClass();
    }

    default Inputs inputs(Scenario link) {
        Map<String, Object> values = link.values();
        values.keySet().removeAll(ignored(link).reasons().keySet());
        return new Inputs(this, values);
    }
}
