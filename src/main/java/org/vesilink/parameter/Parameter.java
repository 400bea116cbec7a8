package org.vesilink.parameter;

import static org.vesilink.parameter.Range.Taper.LINEAR;
import static org.vesilink.parameter.Range.Taper.LOG;
import static org.vesilink.parameter.Range.Taper.LOG_THEN_INFINITY;
import static org.vesilink.parameter.Range.Taper.ZERO_THEN_LOG;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The one declaration that sliders, validation, files, sweeps, the schema and the docs' table are made from. */
public enum Parameter implements Keyed {
    BUFFER_MOLARITY(
            "bufferMolarity",
            "Buffer molarity",
            "C_{0}",
            Group.MAIN,
            /* since= */ 1,
            20,
            new Range(Unit.MILLIMOLAR, 0, 1000, 0.1, 100, ZERO_THEN_LOG),
            "How much pH buffer the vesicle holds. It soaks up protons, so the release follows the LED late."),
    HILL_COEFFICIENT(
            "hillCoefficient",
            "Hill coefficient",
            "n",
            Group.MAIN,
            /* since= */ 1,
            3,
            new Range(Unit.NONE, 1, Double.POSITIVE_INFINITY, 1, 20, LOG_THEN_INFINITY),
            "How sharply the symporters switch on as protons rise. ∞ is a hard threshold."),
    BIT_DURATION(
            "bitDuration",
            "Bit duration",
            "T_{b}",
            Group.MAIN,
            /* since= */ 1,
            2,
            new Range(Unit.SECOND, 1e-3, 1e3, 0.1, 20, LOG),
            "The time for one bit. The rate is its inverse."),
    GUARD_FRACTION(
            "guardFraction",
            "Guard fraction",
            "T_{g}/T_{b}",
            Group.MODULATION,
            /* since= */ 1,
            0.5,
            new Range(Unit.NONE, 0, 1, 0, 0.95, LINEAR),
            "The share of a 1-bit for which OOK-GI leaves the LED off."),
    THRESHOLD(
            "threshold",
            "Proton threshold",
            "C_{ξ}",
            Group.MODULATION,
            /* since= */ 1,
            List.of(Keyword.AUTO, Keyword.CURVATURE, Keyword.MIDPOINT),
            new Range(Unit.MICROMOLAR, 0, 1e3, 2e-4, 1e-2, LOG),
            "The proton level that MAM and MEM steer to. Automatic takes the paper's curvature rule where it applies, and else the midpoint of activation."),
    LOAD_TIME(
            "loadTime",
            "Loading time",
            "T_{l}",
            Group.MODULATION,
            /* since= */ 1,
            List.of(Keyword.MIN, Keyword.MAX),
            new Range(Unit.SECOND, 0, 1e3, 1e-3, 10, ZERO_THEN_LOG),
            "How early MAM and MEM switch the LED on at the end of a 0-bit."),
    DELOAD_TIME(
            "deloadTime",
            "Deloading time",
            "T_{d}",
            Group.MODULATION,
            /* since= */ 1,
            List.of(Keyword.MIN, Keyword.MAX),
            new Range(Unit.SECOND, 0, 1e3, 1e-3, 10, ZERO_THEN_LOG),
            "How early MAM and MEM switch the LED off at the end of a 1-bit."),
    START(
            "start",
            "Start",
            "",
            Group.MODULATION,
            /* since= */ 1,
            List.of(Keyword.AMBIENT, Keyword.PRELOADED),
            null,
            "Ambient starts at the outside proton level. Preloaded starts MEM at the proton threshold, and MAM too when the first bit is 1."),
    TRANSMITTER(
            "transmitter",
            "Transmitter",
            "",
            Group.VESICLE,
            /* since= */ 4,
            List.of(Keyword.VESICLE, Keyword.SWITCH, Keyword.BURST),
            null,
            "A switch releases at the vesicle's steady rate, without its delay and its leak. A burst releases as much, all at the start of the light."),
    VESICLE_RADIUS(
            "vesicleRadius",
            "Vesicle radius",
            "r_{TX}",
            Group.VESICLE,
            /* since= */ 1,
            60e-9,
            new Range(Unit.NANOMETRE, 5e-9, 2e-5, 2e-8, 3e-7, LOG),
            "The transmitter's radius. It sets the volume, the cargo and the leaking area."),
    MEMBRANE_THICKNESS(
            "membraneThickness",
            "Membrane thickness",
            "d_{mem}",
            Group.VESICLE,
            /* since= */ 1,
            14e-9,
            new Range(Unit.NANOMETRE, 0, 1e-6, 0, 19e-9, LINEAR),
            "It shrinks the volume when the radius is the outer one, and has no effect otherwise."),
    RADIUS_MEANS(
            "radiusMeans",
            "Radius means",
            "",
            Group.VESICLE,
            /* since= */ 1,
            List.of(Keyword.INNER, Keyword.OUTER),
            null,
            "Whether the vesicle radius is measured inside or outside the membrane."),
    INITIAL_CARGO(
            "initialCargo",
            "Initial cargo",
            "S_{0}",
            Group.VESICLE,
            /* since= */ 1,
            300,
            new Range(Unit.MILLIMOLAR, 0, 1e5, 1, 1000, LOG),
            "The concentration of signaling molecules in the full vesicle."),
    CARGO_PERMEABILITY(
            "cargoPermeability",
            "Cargo permeability",
            "P_{S}",
            Group.VESICLE,
            /* since= */ 1,
            1e-12,
            new Range(Unit.PM_PER_S, 0, 1e-5, 1e-14, 1e-10, ZERO_THEN_LOG),
            "How fast cargo leaks through the membrane, light or dark."),
    PUMP_RATE(
            "pumpRate",
            "Pump rate",
            "g_{P}",
            Group.PROTEINS,
            /* since= */ 1,
            700,
            new Range(Unit.PER_SECOND, 0, 1e7, 10, 1e4, LOG),
            "Protons that all pumps bring in each second while the LED is on."),
    SYMPORTER_RATE(
            "symporterRate",
            "Symporter rate",
            "g_{S}",
            Group.PROTEINS,
            /* since= */ 1,
            1000,
            new Range(Unit.PER_SECOND, 0, 1e7, 10, 1e4, LOG),
            "Molecules that all symporters release each second when fully active."),
    PROTON_HALF_ACTIVATION(
            "protonHalfActivation",
            "Half activation",
            "K",
            Group.PROTEINS,
            /* since= */ 1,
            5e-3,
            new Range(Unit.MICROMOLAR, 1e-9, 1e3, 5e-4, 5e-2, LOG),
            "The proton level at which the symporters run at half speed."),
    CARGO_MICHAELIS(
            "cargoMichaelis",
            "Michaelis constant",
            "K_{m}",
            Group.PROTEINS,
            /* since= */ 1,
            1.3e-2,
            new Range(Unit.MILLIMOLAR, 1e-6, 1e4, 1e-3, 10, LOG),
            "The cargo level at which the symporters are half saturated."),
    STOICHIOMETRY(
            "stoichiometry",
            "Protons per molecule",
            "ν",
            Group.PROTEINS,
            /* since= */ 1,
            3,
            new Range(Unit.NONE, 0.1, 100, 1, 6, LINEAR),
            "Protons that leave with each released molecule."),
    AMBIENT_PROTONS(
            "ambientProtons",
            "Ambient protons",
            "C_{out}",
            Group.BUFFER,
            /* since= */ 1,
            3.98e-4,
            new Range(Unit.PH, 1e-9, 1e2, 1e-2, 1e-5, LOG),
            "The proton level of the bath, and of the vesicle at the start."),
    BUFFER_DISSOCIATION(
            "bufferDissociation",
            "Buffer dissociation",
            "k_{D}",
            Group.BUFFER,
            /* since= */ 1,
            6.2e-5,
            new Range(Unit.NANOMOLAR, 1e-9, 1e3, 1e-6, 1e-2, LOG),
            "The proton level at which half of the buffer is bound."),
    PROTON_PERMEABILITY(
            "protonPermeability",
            "Proton permeability",
            "P_{H}",
            Group.BUFFER,
            /* since= */ 1,
            3e-6,
            new Range(Unit.UM_PER_S, 1e-12, 0.1, 1e-7, 1e-4, LOG),
            "How fast protons leak through the membrane."),
    DISTANCE(
            "distance",
            "Distance",
            "d",
            Group.CHANNEL,
            /* since= */ 1,
            2e-6,
            new Range(Unit.MICROMETRE, 1e-8, 1e-2, 5e-7, 5e-5, LOG),
            "From the vesicle's centre to the receiver's. It must exceed the two radii together."),
    RECEIVER_RADIUS(
            "receiverRadius",
            "Receiver radius",
            "r_{RX}",
            Group.CHANNEL,
            /* since= */ 1,
            200e-9,
            new Range(Unit.NANOMETRE, 1e-9, 1e-3, 2e-8, 1.5e-6, LOG),
            "The radius of the sphere that absorbs and counts the molecules."),
    DIFFUSION_COEFFICIENT(
            "diffusionCoefficient",
            "Diffusion coefficient",
            "D",
            Group.CHANNEL,
            /* since= */ 1,
            9e-11,
            new Range(Unit.UM2_PER_S, 1e-15, 1e-5, 1e-12, 1e-9, LOG),
            "How fast the released molecules spread."),
    SOURCE(
            "source",
            "Release from",
            "",
            Group.CHANNEL,
            /* since= */ 1,
            List.of(Keyword.SURFACE, Keyword.POINT),
            null,
            "Whether molecules start all over the vesicle's surface or at its centre."),
    HALF_LIFE(
            "halfLife",
            "Half-life",
            "t_{½}",
            Group.MEDIUM,
            /* since= */ 3,
            Double.POSITIVE_INFINITY,
            new Range(Unit.SECOND, 1e-6, Double.POSITIVE_INFINITY, 1e-3, 100, LOG_THEN_INFINITY),
            "How soon released molecules decay. Those inside the vesicle do not."),
    RECEIVER_REACTIVITY(
            "receiverReactivity",
            "Receiver reactivity",
            "w",
            Group.MEDIUM,
            /* since= */ 3,
            Double.POSITIVE_INFINITY,
            new Range(Unit.UM_PER_S, 1e-9, Double.POSITIVE_INFINITY, 1e-5, 1e-1, LOG_THEN_INFINITY),
            "The receiver takes molecules at w times their concentration at its surface. ∞ takes every one that touches it."),
    BACKGROUND_RATE(
            "backgroundRate",
            "Background",
            "r_{b}",
            Group.MEDIUM,
            /* since= */ 3,
            0,
            new Range(Unit.PER_SECOND, 0, 1e6, 0.01, 100, ZERO_THEN_LOG),
            "Foreign molecules that the receiver counts each second. With any, the counts are Poisson."),
    RADIUS_SPREAD(
            "radiusSpread",
            "Radius spread",
            "",
            Group.BATCH,
            /* since= */ 3,
            0,
            new Range(Unit.NONE, 0, 0.6, 0, 0.6, LINEAR),
            "The radius's coefficient of variation within the batch. A PDI of 0.05 to 0.1 is about 0.22 to 0.32."),
    PUMP_SPREAD(
            "pumpSpread",
            "Pump spread",
            "",
            Group.BATCH,
            /* since= */ 3,
            0,
            new Range(Unit.NONE, 0, 1, 0, 1, LINEAR),
            "The coefficient of variation of the pumps for each area of membrane."),
    SYMPORTER_SPREAD(
            "symporterSpread",
            "Symporter spread",
            "",
            Group.BATCH,
            /* since= */ 3,
            0,
            new Range(Unit.NONE, 0, 1, 0, 1, LINEAR),
            "The coefficient of variation of the symporters for each area of membrane."),
    LEAK_SPREAD(
            "leakSpread",
            "Leak spread",
            "",
            Group.BATCH,
            /* since= */ 3,
            0,
            new Range(Unit.NONE, 0, 1, 0, 1, LINEAR),
            "The proton permeability's coefficient of variation."),
    VESICLES(
            "vesicles",
            "Vesicles",
            "",
            Group.BATCH,
            /* since= */ 3,
            1,
            new Range(Unit.NONE, 1, 10_000, 1, 100, LOG),
            "How many vesicles make up one transmitter. Their releases add."),
    RADIUS_FACTOR(
            "radiusFactor",
            "Radius factor",
            "ρ",
            Group.FACTORS,
            /* since= */ 3,
            1,
            new Range(Unit.NONE, 0.05, 20, 0.3, 3, LOG),
            "The sending vesicle's radius over the nominal one's. Its proteins go with its area; the LED's times stay the nominal vesicle's."),
    PUMP_FACTOR(
            "pumpFactor",
            "Pump factor",
            "",
            Group.FACTORS,
            /* since= */ 3,
            1,
            new Range(Unit.NONE, 0.05, 20, 0.3, 3, LOG),
            "Its pumps for each area, over the nominal vesicle's."),
    SYMPORTER_FACTOR(
            "symporterFactor",
            "Symporter factor",
            "",
            Group.FACTORS,
            /* since= */ 3,
            1,
            new Range(Unit.NONE, 0.05, 20, 0.3, 3, LOG),
            "Its symporters for each area, over the nominal vesicle's."),
    LEAK_FACTOR(
            "leakFactor",
            "Leak factor",
            "",
            Group.FACTORS,
            /* since= */ 3,
            1,
            new Range(Unit.NONE, 0.05, 20, 0.3, 3, LOG),
            "Its proton permeability over the nominal vesicle's."),
    SOLVER(
            "solver",
            "Solver",
            "",
            Group.METHOD,
            /* since= */ 1,
            List.of(Keyword.ADAPTIVE, Keyword.EULER),
            null,
            "Euler is the paper's method: fixed steps of 10 µs and the Gauss-Seidel iteration. A BER study then takes minutes."),
    WINDOW_START(
            "windowStart",
            "Window start",
            "",
            Group.WINDOW,
            /* since= */ 2,
            0,
            new Range(Unit.NONE, 0, 2, 0, 1, LINEAR),
            "When the receiver starts to count for a bit, in bits from that bit's start."),
    WINDOW_END(
            "windowEnd",
            "Window end",
            "",
            Group.WINDOW,
            /* since= */ 2,
            1,
            new Range(Unit.NONE, 0, 2, 0.05, 2, LINEAR),
            "When it stops: after the start, and at most one bit after it.");

    public static final List<Parameter> ALL = List.of(values());

    /** Those of the paper's model, which a file has under "parameters". */
    public static final List<Parameter> MODEL =
            ALL.stream().filter(parameter -> parameter.group != Group.WINDOW).toList();

    public static final List<Parameter> SPREADS = List.of(RADIUS_SPREAD, PUMP_SPREAD, SYMPORTER_SPREAD, LEAK_SPREAD);

    /** In the order of their spreads. */
    public static final List<Parameter> FACTORS = List.of(RADIUS_FACTOR, PUMP_FACTOR, SYMPORTER_FACTOR, LEAK_FACTOR);

    /** Those that an own channel replaces. */
    public static final List<Parameter> OF_BUILT_IN_CHANNEL =
            List.of(DISTANCE, RECEIVER_RADIUS, DIFFUSION_COEFFICIENT, SOURCE, HALF_LIFE, RECEIVER_REACTIVITY);

    private final String key;
    private final String label;
    private final String symbol;
    private final Group group;
    private final int since;
    private final Value defaultValue;
    private final List<Keyword> keywords;
    private final @Nullable Range range;
    private final String help;

    Parameter(
            String key,
            String label,
            String symbol,
            Group group,
            int since,
            double defaultSi,
            Range range,
            String help) {
        this(key, label, symbol, group, since, new Value.Amount(defaultSi), List.of(), range, help);
    }

    /** The first keyword is the default. */
    Parameter(
            String key,
            String label,
            String symbol,
            Group group,
            int since,
            List<Keyword> keywords,
            @Nullable Range range,
            String help) {
        this(key, label, symbol, group, since, keywords.get(0), keywords, range, help);
    }

    Parameter(
            String key,
            String label,
            String symbol,
            Group group,
            int since,
            Value defaultValue,
            List<Keyword> keywords,
            @Nullable Range range,
            String help) {
        this.key = key;
        this.label = label;
        this.symbol = symbol;
        this.group = group;
        this.since = since;
        this.defaultValue = defaultValue;
        this.keywords = keywords;
        this.range = range;
        this.help = help;
    }

    public static Parameter byKey(String key) {
        return Keyed.find(ALL, key)
                .orElseThrow(() -> Keyed.unknown(
                        "parameter", key, ALL.stream().map(Parameter::key).toList()));
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    /** The symbol in markup; empty if it has none. */
    public String symbol() {
        return symbol;
    }

    public Group group() {
        return group;
    }

    /** The version of the file format that brought it. */
    public int formatVersion() {
        return since;
    }

    public Value defaultValue() {
        return defaultValue;
    }

    public List<Keyword> keywords() {
        return keywords;
    }

    public boolean takesNumbers() {
        return range != null;
    }

    /** The nearest number that it can take. */
    public double nearest(double si) {
        return this == VESICLES ? Math.rint(si) : si;
    }

    public Range range() {
        if (range == null) {
            throw InputException.notAllowed(field(), "a number", allowed());
        }
        return range;
    }

    public String help() {
        return help;
    }

    /** How messages name it: in words for the window, and by its key for files. */
    public String field() {
        return label + " (" + key + ")";
    }

    public String allowed() {
        if (range == null) {
            return Keyed.list(keywords);
        }
        return keywords.stream().map(word -> word.key() + ", ").collect(Collectors.joining())
                + (keywords.isEmpty() ? "" : "or ")
                + (this == VESICLES ? "a whole number from " : "")
                + range.describe();
    }

    /** Reads a value from a file or a command line, where a bare number is in SI units. */
    public Value parse(String text) {
        return parse(text, range == null ? Unit.NONE : range.unit().si());
    }

    /** Reads a value in which a bare number has the given unit. */
    public Value parse(String text, Unit bare) {
        Optional<Keyword> word = Keyed.find(keywords, text);
        if (word.isPresent()) {
            return word.get();
        }
        OptionalDouble si = range == null ? OptionalDouble.empty() : Quantities.parse(field(), text, bare);
        if (si.isEmpty()) {
            throw InputException.notAllowed(field(), InputException.quote(text), allowed());
        }
        if (!range().contains(si.getAsDouble()) || nearest(si.getAsDouble()) != si.getAsDouble()) {
            boolean hasUnit = bare == Unit.NONE || !Quantities.unitOf(text).isEmpty();
            throw InputException.notAllowed(
                    field(), InputException.quote(text) + (hasUnit ? "" : " (in " + bare.symbol() + ")"), allowed());
        }
        return new Value.Amount(si.getAsDouble());
    }

    /** What else a text that {@link #parse(String)} accepts may well have meant: a bare 7.4 for a proton level is more often a pH. */
    public Optional<String> ambiguity(String text) {
        return ProtonLevels.ambiguity(this, text);
    }

    void check(Value value) {
        if (!(value instanceof Value.Amount amount
                ? range().contains(amount.si()) && nearest(amount.si()) == amount.si()
                : keywords.contains(value))) {
            throw InputException.notAllowed(field(), show(value), allowed());
        }
    }

    /** A value as people read it: "20 mM", "Automatic". */
    public String show(Value value) {
        return value instanceof Value.Amount amount ? range().unit().show(amount.si(), 4) : ((Keyword) value).label();
    }
}
