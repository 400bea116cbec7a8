package org.vesilink.design;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;

/**
 * What a design is judged by. Each metric is one subclass, which says all about it, and one constant here. There is one instance of each.
 */
// The subclasses have no static members that others use, so only this class starts their initialisation.
@SuppressWarnings("ClassInitializationDeadlock")
public abstract class Metric implements Keyed {
    public static final Metric BER = new BerMetric();
    public static final Metric MAX_RATE = new MaxRateMetric();
    public static final Metric MOLECULES = new MoleculesMetric();
    public static final Metric LED_TIME = new LedTimeMetric();
    public static final Metric LOAD_TIME = new LoadingTimeMetric(Parameter.LOAD_TIME, Modulator::loadTime);
    public static final Metric DELOAD_TIME = new LoadingTimeMetric(Parameter.DELOAD_TIME, Modulator::deloadTime);
    public static final Metric ENDURANCE = new EnduranceMetric();
    public static final Metric YIELD = new YieldMetric();
    public static final Metric INFORMATION_RATE = new InformationRateMetric();

    public static final List<Metric> ALL =
            List.of(BER, MAX_RATE, MOLECULES, LED_TIME, LOAD_TIME, DELOAD_TIME, ENDURANCE, YIELD, INFORMATION_RATE);

    /** The kind of axis that suits a metric's values. */
    public enum Scale {
        ERROR_RATE,
        /** Always from 0 to 1. */
        SHARE,
        LINEAR,
        /** Logarithmic where the values span more than a factor of 50. */
        LOG_IF_WIDE
    }

    /** Measures the schemes at one point. The modulator says which of them can run there. */
    record Meter(Modulator modulator, Function<Scheme, Measurement> measure) {}

    private final String key;
    private final String label;
    private final String unit;
    private final String meaning;

    Metric(String key, String label, String unit, String meaning) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.meaning = meaning;
    }

    abstract Meter meter(Evaluator evaluator, Scenario scenario, double targetBer);

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** A sentence or two for a tooltip. */
    public String meaning() {
        return meaning;
    }

    public boolean higherIsBetter() {
        return false;
    }

    public boolean usesTargetBer() {
        return false;
    }

    public boolean appliesTo(Scheme scheme) {
        return true;
    }

    /** Values within this share of the best count as tied with it. */
    public double tieMargin() {
        return 0.01;
    }

    public Scale scale() {
        return Scale.LOG_IF_WIDE;
    }

    /** Whether its values come with a 95% interval. */
    public boolean hasInterval(Scenario scenario) {
        return false;
    }

    /** Adds the settings that it ignores. */
    Overrides ignoring(Overrides others) {
        return others;
    }

    /** About how many BER studies one value costs. */
    int studies() {
        return 1;
    }

    boolean canMeasure(Modulator modulator, Scheme scheme) {
        return modulator.supports(scheme);
    }

    /** The rest of a sentence that starts with a scheme which can run, and yet has no value. */
    String whyNoValue() {
        return "has no value here.";
    }

    /** What makes these values mean less than they seem to. */
    List<String> warnings(Scenario scenario, DoubleStream values) {
        return List.of();
    }

    /** Further warnings for a sweep or a sensitivity, whose points get few transmissions. */
    List<String> gridWarnings(Scenario scenario, double targetBer, List<Measurement> measurements) {
        return List.of();
    }

    @Override
    public String toString() {
        return key;
    }
}
