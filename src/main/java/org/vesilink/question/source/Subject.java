package org.vesilink.question.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Scenario;

/** The link that a result is wanted for: the scenario itself, or one of its compared designs as a scenario of its own. */
public record Subject(Scenario link, Optional<ComparedDesign> design) {
    public static Subject own(Scenario scenario) {
        return new Subject(scenario, Optional.empty());
    }

    /** The buffer that the design sets, or else those that a chart shows of any scenario. An ideal transmitter has the same curve at all. */
    public List<Double> buffers(Function<Scenario, List<Double>> usual) {
        if (link.parameters().isIdeal()) {
            return List.of(link.parameters().number(Parameter.BUFFER_MOLARITY));
        }
        return design.flatMap(ComparedDesign::buffer).map(List::of).orElseGet(() -> usual.apply(link));
    }
}
