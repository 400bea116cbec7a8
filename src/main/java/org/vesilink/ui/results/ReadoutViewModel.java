package org.vesilink.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.detection.Interval;
import org.vesilink.figure.Key;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.DesignStyle;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.question.Summary;
import org.vesilink.question.VesicleCost;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Part;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Reception;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.OperatingPoint;
import org.vesilink.ui.session.Activity;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** The key numbers of the present scenario, and the notices about it. */
public final class ReadoutViewModel {
    private static final String NONE = "–";

    /** A tile has room for this much of a scheme's name. Its swatch tells it from others that start alike. */
    private static final int LONGEST_NAME = 9;

    /** One number. {@code stale} is true while it belongs to earlier inputs, and {@code tip} may be empty. */
    public record Tile(
            String caption, Optional<Scheme> scheme, String value, String detail, boolean stale, String tip) {
        Tile(String caption, Optional<Scheme> scheme, String value, String detail, boolean stale) {
            this(caption, scheme, value, detail, stale, "");
        }
    }

    /** A compared design's key, and its error rates at its own rate. */
    public record DesignLine(Key key, String errorRates) {}

    private final Workbench bench;
    private final ObjectProperty<List<Tile>> tiles = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<String>> notices = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<DesignLine>> designs = new SimpleObjectProperty<>(List.of());

    private final StringProperty vesicleCost = new SimpleStringProperty("");

    public ReadoutViewModel(Workbench bench) {
        this.bench = bench;
        bench.results().follow(Watch.ALWAYS, source -> vesicleCost.set(VesicleCost.sentence(bench.scenario(), source)));
        Watch.now(this::update, bench.results().summaryProperty(), inLesson(), bench.display().lessonCharts);
    }

    private void update() {
        Summary summary = bench.results().summary();
        summary.sent().own().value().ifPresent(sent -> tiles.set(tiles(sent, summary)));
        designs.set(summary.reception().designParts().stream().map(this::line).toList());
        // What a lesson keeps from before has had its notices already.
        List<String> all =
                new ArrayList<>(summary.notices(showsStudy(), !inLesson().get()));
        if (!inLesson().get()) {
            bench.scenario().bufferWarning().ifPresent(all::add);
        }
        notices.set(all.stream().map(Wording::of).toList());
    }

    /** The study's findings are about other rates too. In a lesson they could answer a later step, so they come only with their chart. */
    private boolean showsStudy() {
        return !inLesson().get() || bench.display().lessonCharts.get().contains(Topic.BER);
    }

    BooleanBinding inLesson() {
        return bench.session().borrowed();
    }

    private DesignLine line(Compared<Part<Reception>> design) {
        Part<Reception> part = design.result();
        Key key = DesignStyle.of(design, bench.scenario()).key();
        if (!part.isFinal()) {
            return new DesignLine(key, part.work() == Freshness.UPDATING ? "…" : "no result");
        }
        Reception reception = part.value().orElseThrow();
        List<String> parts = new ArrayList<>();
        for (Scheme scheme : design.scenario().schemes()) {
            parts.add(Markup.shortened(scheme.label(), LONGEST_NAME) + " "
                    + reception
                            .entry(scheme)
                            .map(entry -> ber(entry.performance()))
                            .orElse("unavailable"));
        }
        String rate = reception.rate() == bench.scenario().rate()
                ? ""
                : " at " + Unit.BIT_PER_SECOND.show(reception.rate(), 3);
        return new DesignLine(key, "BER" + rate + ":  " + String.join("   ", parts));
    }

    private List<Tile> tiles(Transmission sent, Summary summary) {
        boolean stale = summary.sent().own().freshness() == Freshness.OUTDATED;
        Part<Reception> reception = summary.reception().own();
        return Stream.concat(
                        levels(sent.modulator(), stale),
                        sent.scenario().schemes().stream()
                                .map(scheme -> scheme(sent, reception.value(), scheme, stale || !reception.isFinal())))
                .toList();
    }

    private static Stream<Tile> levels(Modulator modulator, boolean stale) {
        OperatingPoint point = modulator.operatingPoint();
        if (modulator.parameters().isIdeal()) {
            String rate = Numbers.pretty(modulator.vesicle().symport(point.equilibrium(), true), 4) + " /s";
            return Stream.of(new Tile("Steady release J", Optional.empty(), rate, "the vesicle's, in light", stale));
        }
        boolean usable = point.threshold().isPresent();
        Parameters parameters = modulator.parameters();
        return Stream.of(
                new Tile(
                        "Equilibrium C_{eq}",
                        Optional.empty(),
                        Unit.MICROMOLAR.show(point.equilibrium(), 4),
                        Unit.PH.show(point.equilibrium(), 3),
                        stale),
                new Tile(
                        "Proton threshold C_{ξ}",
                        Optional.empty(),
                        usable ? Unit.MICROMOLAR.show(point.threshold().getAsDouble(), 4) : NONE,
                        usable ? point.rule() : "none usable",
                        stale),
                new Tile(
                        "Loading T_{l}",
                        Optional.empty(),
                        usable ? Unit.showTime(modulator.loadTime()) : NONE,
                        origin(parameters.get(Parameter.LOAD_TIME)),
                        stale),
                new Tile(
                        "Deloading T_{d}",
                        Optional.empty(),
                        usable ? Unit.showTime(modulator.deloadTime()) : NONE,
                        origin(parameters.get(Parameter.DELOAD_TIME)),
                        stale));
    }

    /** An exact error rate, an estimate, or a bound where no error was seen. */
    public static String ber(Performance performance) {
        return performance
                .interval()
                .map(interval -> performance.isUpperBound()
                        ? "< " + Numbers.pretty(interval.high(), 1)
                        : "≈ " + Numbers.pretty(performance.ber(), 2))
                .orElse(performance.ber() == 0 ? "< 10⁻³⁰⁰" : Numbers.pretty(performance.ber(), 3));
    }

    private static String origin(Value value) {
        return value instanceof Keyword keyword ? keyword.label().toLowerCase(Locale.ROOT) : "fixed";
    }

    private Tile scheme(Transmission sent, Optional<Reception> reception, Scheme scheme, boolean stale) {
        Optional<Trace> trace = sent.trace(scheme);
        String name = Markup.shortened(Tag.of(scheme).label(), LONGEST_NAME);
        if (trace.isEmpty()) {
            return new Tile(name, Optional.of(scheme), NONE, "unavailable", false);
        }
        Optional<Performance> performance =
                reception.flatMap(result -> result.entry(scheme)).map(Reception.Entry::performance);
        double target = bench.targetBer();
        String detail = performance
                .flatMap(Performance::population)
                .map(all -> all.yieldText(target) + " at " + Numbers.format(target, 3))
                .orElseGet(() -> cargo(sent.cargoUsed(trace.get())));
        String ber = performance.map(ReadoutViewModel::ber).orElse("…");
        return new Tile(
                name + " BER",
                Optional.of(scheme),
                ber,
                detail,
                stale,
                performance.map(ReadoutViewModel::certainty).orElse(""));
    }

    private static String cargo(double used) {
        return Double.isNaN(used)
                ? "never runs out"
                : "cargo used " + Numbers.pretty(100 * used, used < 0.1 ? 2 : 3) + "%";
    }

    /** How far a BER can be trusted. */
    private static String certainty(Performance performance) {
        if (performance.population().isPresent()) {
            return "The median over the batch's transmitters.";
        }
        if (performance.interval().isPresent()) {
            Interval interval = performance.interval().get();
            return "Sampled. The 95% interval is " + Numbers.pretty(interval.low(), 2) + " to "
                    + Numbers.pretty(interval.high(), 2) + ".";
        }
        return Double.isNaN(performance.standardError())
                ? "Exact for the study's one sequence. Another sequence gives another value."
                : "Exact for the study's sequences. Other sequences give another value: the standard error is "
                        + Numbers.pretty(performance.standardError(), 2) + ".";
    }

    /** The highest rate beside that of a compared ideal transmitter; empty without one. */
    public ReadOnlyStringProperty vesicleCostProperty() {
        return vesicleCost;
    }

    /** How the link differs from the paper's; empty if it does not. */
    public ObservableValue<String> departures() {
        return bench.session().scenarioProperty().map(scenario -> String.join(", ", scenario.departures()));
    }

    /** Switches off all that departs from the paper's link, as one step that can be undone. */
    public void usePapersLink() {
        Chain chain = bench.scenario().chain();
        bench.session().edit(Scenario::onPapersLink);
        String codebook = chain.hasOwnCodebook()
                ? "Your codebook is off and will not be saved. Undo brings it back, and so does Design → Error correction. "
                : "";
        String channel = chain.channel().isPresent() ? "Your channel is removed. Undo brings it back." : "";
        bench.display().status.set((codebook + channel).strip());
    }

    /** Whether the BER study's own list of buffers leaves out the slider's. */
    ObservableValue<Boolean> leavesOutBuffer() {
        return bench.session()
                .scenarioProperty()
                .map(scenario -> !inLesson().get() && scenario.bufferWarning().isPresent());
    }

    public void followBuffer() {
        bench.session().edit(scenario -> scenario.withBer(scenario.ber().withBuffers(List.of())));
    }

    StringProperty internalError() {
        return bench.service().internalErrorProperty();
    }

    Activity activity() {
        return bench.service().activity();
    }

    public ReadOnlyObjectProperty<List<Tile>> tilesProperty() {
        return tiles;
    }

    public ReadOnlyObjectProperty<List<String>> noticesProperty() {
        return notices;
    }

    public ReadOnlyObjectProperty<List<DesignLine>> designsProperty() {
        return designs;
    }
}
