package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesilink.channel.Channel;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.Noise;
import org.vesilink.detection.Receiver;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Words;

/** Everything that a result depends on, the measured data and the designs to compare it with, and its figures' edits. Immutable. */
public record Scenario(
        Parameters parameters,
        DataBits bits,
        List<Scheme> schemes,
        BerSettings ber,
        Chain chain,
        List<Dataset> data,
        FigureSetup figureSetup) {
    public static final String BITS_KEY = "bits";
    public static final String CHANNEL_KEY = "channel";
    public static final String DATA_KEY = "data";
    public static final Scenario DEFAULT = new Scenario(
            Parameters.DEFAULTS, new DataBits("0110100111010001"), Scheme.PAPER, BerSettings.STANDARD, Chain.PAPER);

    public Scenario {
        if (schemes.isEmpty()) {
            throw InputException.notAllowed(
                    "schemes", "an empty choice", "at least one of " + Keyed.list(Scheme.PAPER));
        }
        schemes = schemes.stream().distinct().toList();
        Limits.require("the sets of measured data", data.size(), Limits.DATASETS);
        if (data.stream().map(Dataset::name).distinct().count() < data.size()) {
            throw new InputException("two sets of measured data have one name; give each its own.");
        }
    }

    public Scenario(Parameters parameters, DataBits bits, List<Scheme> schemes, BerSettings ber, Chain chain) {
        this(parameters, bits, schemes, ber, chain, List.of(), FigureSetup.NONE);
    }

    /** Only what a result depends on: without measured data, compared designs and edits. */
    public Scenario link() {
        return new Scenario(parameters, bits, schemes, ber, chain);
    }

    public Scenario withFigureSetup(FigureSetup value) {
        return new Scenario(parameters, bits, schemes, ber, chain, data, value);
    }

    /** A new map of all that a result can depend on, by key. Names, compared designs and chart edits only arrange results. */
    public Map<String, Object> values() {
        Map<String, Object> values = new HashMap<>(128);
        Parameter.ALL.forEach(parameter -> values.put(parameter.key(), parameters.get(parameter)));
        TextSetting.ALL.forEach(setting -> values.put(setting.key(), setting.get(this)));
        BerField.ALL.forEach(field -> values.put(field.key(), field.get(ber)));
        // An own codebook is more than its name.
        values.put(TextSetting.CODE.key(), chain.code());
        values.put("ownSchemes", chain.ownSchemes());
        values.put(CHANNEL_KEY, chain.channel());
        values.put(DATA_KEY, data);
        return values;
    }

    public List<ComparedDesign> designs() {
        return figureSetup.designs();
    }

    public Scenario withDesigns(List<ComparedDesign> value) {
        return withFigureSetup(figureSetup.withDesigns(value));
    }

    public Map<ChartName, ChartEdits> charts() {
        return figureSetup.charts();
    }

    public Scenario withCharts(Map<ChartName, ChartEdits> value) {
        return value.equals(charts()) ? this : withFigureSetup(figureSetup.withCharts(value));
    }

    public Choices choices() {
        return figureSetup.choices();
    }

    public Scenario withChoices(Choices value) {
        return withFigureSetup(figureSetup.withChoices(value));
    }

    public Manuscript manuscript() {
        return figureSetup.manuscript();
    }

    public Scenario withManuscript(Manuscript value) {
        return value.equals(manuscript()) ? this : withFigureSetup(figureSetup.withManuscript(value));
    }

    /** As an export carries it: without kept figures and notes. */
    public Scenario exported() {
        return withManuscript(Manuscript.NONE);
    }

    public Scenario named(String value) {
        return withFigureSetup(figureSetup.withName(value));
    }

    public Scenario withData(List<Dataset> value) {
        return new Scenario(parameters, bits, schemes, ber, chain, List.copyOf(value), figureSetup);
    }

    /** Adds a set of data after the others. It never replaces another set; see {@link #uniquelyNamed}. */
    public Scenario addData(Dataset set) {
        return replaceData(uniquelyNamed(set));
    }

    /** The set under the name that {@link #addData} gives it: a name that is still free, unless the very same points are here already. */
    public Dataset uniquelyNamed(Dataset set) {
        for (Dataset old : data) {
            if (old.hasSamePoints(set)) {
                // What the user has said about these points still holds.
                return set.named(old.name()).with(old.conditions()).withLeftOut(old.leftOut());
            }
        }
        Dataset named = set;
        for (int number = 2; dataset(named.name()).isPresent(); number++) {
            named = set.named(number + ": " + set.name());
        }
        return named;
    }

    /** The sets of data that can be fitted. */
    public List<Dataset> timeTraces() {
        return data.stream().filter(set -> set.shows().isSignal()).toList();
    }

    public Optional<Dataset> dataset(String name) {
        return data.stream().filter(set -> set.name().equals(name)).findFirst();
    }

    /** Puts a set of data in place of the one that has its name. If there is none, the set goes after the others. */
    public Scenario replaceData(Dataset set) {
        List<Dataset> sets = new ArrayList<>(data);
        dataset(set.name()).ifPresentOrElse(old -> sets.set(sets.indexOf(old), set), () -> sets.add(set));
        return withData(sets);
    }

    public Scenario withParameters(Parameters value) {
        return new Scenario(value, bits, schemes, ber, chain, data, figureSetup);
    }

    public Scenario with(Parameter parameter, double si) {
        return withParameters(parameters.with(parameter, si));
    }

    public Scenario withBits(String text) {
        return new Scenario(
                parameters, DataBits.parse(BITS_KEY, text, Limits.BITS), schemes, ber, chain, data, figureSetup);
    }

    public Scenario withSchemes(List<Scheme> value) {
        return new Scenario(parameters, bits, value, ber, chain, data, figureSetup);
    }

    public Scenario withBer(BerSettings value) {
        return new Scenario(parameters, bits, schemes, value, chain, data, figureSetup);
    }

    /** The chosen schemes follow their names into the new chain. If none of them is left, the paper's are chosen. */
    public Scenario withChain(Chain value) {
        List<Scheme> kept = schemes.stream()
                .flatMap(scheme -> Keyed.find(value.allSchemes(), scheme.name()).stream())
                .toList();
        return new Scenario(parameters, bits, kept.isEmpty() ? Scheme.PAPER : kept, ber, value, data, figureSetup);
    }

    /** With a scheme chosen as well, in its place among the others. */
    public Scenario including(Scheme scheme) {
        return schemes.contains(scheme)
                ? this
                : withSchemes(Stream.concat(schemes.stream(), Stream.of(scheme))
                        .sorted()
                        .toList());
    }

    /** Data bits for each sent bit, over the study's sequences. A code's tail counts against it, and its padding does not. */
    public double codeRate() {
        return ber.sequences().sum(chain.code()::padded) / ber.sequences().sum(chain.code()::sentFor);
    }

    /** In data bits a second. The bit duration is that of a sent bit. */
    public double rate() {
        return codeRate() / parameters.number(Parameter.BIT_DURATION);
    }

    public Scenario atRate(double rate) {
        return rate == rate() ? this : with(Parameter.BIT_DURATION, codeRate() / rate);
    }

    /** What the LED sends for the scenario's bits. */
    public SentBits sent() {
        return chain.send(bits);
    }

    /** The bits that the LED sends for all of the study's sequences. */
    public double sentInStudy() {
        return ber.sequences()
                .sum(length -> chain.preamble().length() + chain.code().sentFor(length));
    }

    /** With all vesicles alike. */
    public Scenario nominal() {
        return mode().isBatch() ? withParameters(parameters.withoutSpread()) : this;
    }

    /** The noise in use. Foreign molecules are not among those released, so with any background the counts cannot be binomial. */
    public Noise noise() {
        return parameters.number(Parameter.BACKGROUND_RATE) > 0 ? Noise.POISSON : ber.noise();
    }

    /** The own channel, or else the built-in one. */
    public Channel channel() {
        return chain.channel().isPresent() ? chain.channel().get() : Channel.of(parameters);
    }

    public Receiver receiver() {
        return chain.receiver().receiver(parameters);
    }

    /** How the link around the schemes differs from the paper's, such as "code bch-7-4" and "preamble 10". */
    public List<String> departures() {
        List<String> departures = new ArrayList<>();
        ReceiverSettings receiver = chain.receiver();
        if (parameters.isIdeal()) {
            departures.add(parameters.show(Parameter.TRANSMITTER).toLowerCase(Locale.ROOT));
        }
        chain.channel().ifPresent(table -> departures.add("channel " + InputException.quote(table.name())));
        if (chain.preamble().length() > 0) {
            departures.add("preamble " + chain.preamble().digits());
        }
        if (receiver.kind() != ReceiverKind.THRESHOLD) {
            departures.add(receiver.kind().key() + " receiver");
        } else if (!receiver.threshold().equals(ReceiverSettings.CountRule.PER_SEQUENCE)) {
            departures.add("count threshold " + receiver.threshold().key());
        }
        if (receiver.kind().uses("window") && !parameters.hasPapersWindow()) {
            departures.add("window " + parameters.show(Parameter.WINDOW_START) + " to "
                    + parameters.show(Parameter.WINDOW_END));
        }
        if (chain.isCoded()) {
            departures.add(
                    chain.hasOwnCodebook()
                            ? chain.code().key()
                            : "code " + chain.code().key());
        }
        return departures;
    }

    /** Without those departures. */
    public Scenario onPapersLink() {
        Parameters wholeBit = parameters.with(Map.of(
                Parameter.WINDOW_START,
                Parameter.WINDOW_START.defaultValue(),
                Parameter.WINDOW_END,
                Parameter.WINDOW_END.defaultValue()));
        return withParameters(wholeBit.reset(Parameter.TRANSMITTER))
                .withChain(Chain.PAPER.withOwnSchemes(chain.ownSchemes()));
    }

    /** What to know about this link, whatever is asked of it. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(chain.warnings());
        if (parameters.isIdeal()) {
            List<String> unused = Stream.concat(Parameter.SPREADS.stream(), Parameter.FACTORS.stream())
                    .filter(parameter -> !parameters.get(parameter).equals(parameter.defaultValue()))
                    .map(Parameter::key)
                    .toList();
            if (!unused.isEmpty()) {
                warnings.add("Spreads and factors (" + Words.and(unused) + ") have no effect on an ideal transmitter.");
            }
        } else if (chain.channel().isEmpty()) {
            parameters.overlap().ifPresent(warnings::add);
        }
        return warnings;
    }

    /** The paper's threshold reads a sequence of one kind of bit without looking at the counts. Any other receiver makes errors in it. */
    public Optional<String> sequenceWarning() {
        String consequence = chain.readsAsThePaper()
                ? " Such a sequence is read without error at any rate, so the BER says too little."
                : " The BER of such a sequence says little about that of real data.";
        return ber.sequences().uniform().map(subject -> subject + consequence);
    }

    /** Present if the BER study's own list of buffers leaves out the scenario's buffer. */
    public Optional<String> bufferWarning() {
        if (studyBuffers().contains(parameters.number(Parameter.BUFFER_MOLARITY))) {
            return Optional.empty();
        }
        List<String> listed = studyBuffers().stream()
                .map(buffer -> Unit.MILLIMOLAR.show(buffer, 4))
                .toList();
        return Optional.of("The BER study runs at " + Words.and(listed)
                + ", and leaves out the scenario's own buffer of " + parameters.show(Parameter.BUFFER_MOLARITY)
                + ". To follow that buffer, set bufferMolarities to auto.");
    }

    public EvaluationMode mode() {
        return EvaluationMode.of(this);
    }

    /** The same without Monte Carlo. */
    public Scenario exact() {
        return withBer(ber.withMethod(BerMethod.EXACT));
    }

    /** Applies settings by key, all at once; see {@link KeyedSettings}. */
    public Scenario withSettings(Map<String, String> settings) {
        return KeyedSettings.apply(this, settings, warning -> {});
    }

    /** 0 and the scenario's own buffer. */
    public List<Double> ownBuffers() {
        return Stream.of(0.0, parameters.number(Parameter.BUFFER_MOLARITY))
                .distinct()
                .toList();
    }

    /** The buffers of the BER study. */
    public List<Double> studyBuffers() {
        return ber.bufferMolarities().isEmpty() ? ownBuffers() : ber.bufferMolarities();
    }
}
