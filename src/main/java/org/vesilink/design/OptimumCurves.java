package org.vesilink.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.Numbers;

/** The BER of an optimum's designs at rates around its own, on the scenario's sequences. Only a finished search of timings has any. */
public record OptimumCurves(double[] rates, Map<DesignResult, List<Measurement>> byDesign) {
    private static final int POINTS = 21;

    public static OptimumCurves of(Optimum optimum) {
        if (optimum.unfinished() || !optimum.steps().isEmpty()) {
            return new OptimumCurves(new double[0], Map.of());
        }
        double rate = optimum.best().rate();
        double[] rates = Arrays.stream(Numbers.spaced(rate / 2, rate * 2, POINTS, true))
                .filter(each -> Parameter.BIT_DURATION.range().contains(1 / each))
                .toArray();
        Map<DesignResult, List<Measurement>> curves = new HashMap<>();
        optimum.stages()
                .values()
                .forEach(stage -> curves.computeIfAbsent(stage, result -> optimum.curve(result.design(), rates)));
        return new OptimumCurves(rates, curves);
    }

    public List<Measurement> of(DesignResult result) {
        return Objects.requireNonNull(byDesign.get(result));
    }
}
