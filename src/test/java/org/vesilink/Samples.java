package org.vesilink;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.vesilink.coding.DataBits;
import org.vesilink.link.LinkModel;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Range;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/** Parameter sets for tests. */
public final class Samples {
    private Samples() {}

    /** The default scenario with settings such as "distance=3um". */
    public static Scenario scenario(String... settings) {
        return Scenario.DEFAULT.withSettings(
                Arrays.stream(settings).map(s -> s.split("=", 2)).collect(Collectors.toMap(s -> s[0], s -> s[1])));
    }

    /** The paper's chain with these parameters. */
    public static LinkModel link(Parameters parameters, List<DataBits> sequences) {
        return new LinkModel(Scenario.DEFAULT.withParameters(parameters), sequences);
    }

    public static Parameters parameters(String... settings) {
        return scenario(settings).parameters();
    }

    /** Every slider anywhere on its travel, often at an end or at its default, and every choice but the Euler solver. */
    public static Parameters onSliders(long seed) {
        return draw(
                seed,
                (range, random) -> range.valueAt(random.nextInt(3) == 0 ? random.nextInt(2) : random.nextDouble()));
    }

    /** Like {@link #onSliders}, but out to the limits that can only be typed. */
    public static Parameters atLimits(long seed) {
        return draw(seed, (range, random) -> switch (random.nextInt(4)) {
            case 0 -> range.min();
            case 1 -> range.max();
            case 2 ->
                Math.max(range.min(), 1e-14)
                        * Math.pow(Math.min(range.max(), 1e8) / Math.max(range.min(), 1e-14), random.nextDouble());
            default -> range.valueAt(random.nextDouble());
        });
    }

    private static Parameters draw(long seed, ToDoubleBiFunction<Range, SplittableRandom> number) {
        SplittableRandom random = new SplittableRandom(seed);
        double share = 0.1 + 0.9 * random.nextDouble();
        Map<Parameter, Value> values = new EnumMap<>(Parameter.class);
        // The properties are those of the paper's one vesicle in clean water.
        for (Parameter parameter : Parameter.MODEL.stream()
                .filter(each -> each.formatVersion() == 1)
                .toList()) {
            if (parameter != Parameter.SOLVER && (parameter.group() == Group.MAIN || random.nextDouble() < share)) {
                List<Keyword> words = parameter.keywords();
                boolean numeric = parameter.takesNumbers() && (words.isEmpty() || random.nextInt(4) == 0);
                values.put(
                        parameter,
                        numeric
                                ? new Value.Amount(number.applyAsDouble(parameter.range(), random))
                                : words.get(random.nextInt(words.size())));
            }
        }
        try {
            Parameters parameters = Parameters.DEFAULTS.with(values);
            Limits.requireCountable(Scenario.DEFAULT.withParameters(parameters));
            return parameters;
        } catch (InputException refused) {
            return draw(random.nextLong(), number);
        }
    }
}
