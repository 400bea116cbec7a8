package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.study.TimingStudy;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.KeyedEnum;
import org.vesilink.support.Progress;

/** The figures that can be asked for by name: the paper's seven, after its captions, and the window's charts. */
public enum NamedFigure implements KeyedEnum {
    HILL("Hill curves", "Hill curves for n = 1, 2, 3, 4 and ∞, with the proton threshold and the operating interval."),
    BUFFER("Buffer", "The buffer's attenuation θ(C) at 5 mM."),
    MODULATION(
            "Modulation",
            "The protons under each scheme, with the LED's bars and the crossings of the proton threshold."),
    BOUNDS("Bounds", "How the upper and lower bounds on the loading and deloading times arise."),
    TIMING("Timing", "The loading and deloading times against the bit duration."),
    RECEIVED("Received", "The received signal at 0, 5 and 20 mM, with its slope as an inset."),
    BER("Error rate", "The bit error rate against the rate, unbuffered and at 20 mM."),
    OVERVIEW("Overview", "The six charts of the window's first tab."),
    PROTONS("Protons", "The protons under all schemes in one chart."),
    TOTAL("Received total", "r(t) at the scenario's own buffer."),
    ARRIVAL("Arrival rate", "dr/dt at the scenario's own buffer."),
    COUNTS("Counts", "The count distributions of 0-bits and 1-bits.");

    public static final List<NamedFigure> ALL = List.of(values());
    public static final List<NamedFigure> PAPER = ALL.subList(0, OVERVIEW.ordinal());

    private final String label;
    private final String caption;

    /** A figure, the scenario that it shows, and what its reader should know. */
    public record Drawn(Figure figure, Scenario scenario, List<String> warnings) {}

    NamedFigure(String label, String caption) {
        this.label = label;
        this.caption = caption;
    }

    @Override
    public String label() {
        return label;
    }

    public String caption() {
        return caption;
    }

    /** What this figure does not listen to. */
    public Overrides overrides(Scenario scenario) {
        Overrides usual = Overrides.of(scenario, this == BOUNDS || this == TIMING ? Scheme.PAPER : scenario.schemes());
        Function<String, Overrides> at = buffers -> usual.and(
                Parameter.BUFFER_MOLARITY, "the figure " + key() + " is drawn at " + buffers + ", as in the paper");
        return switch (this) {
            case BUFFER -> at.apply("5 mM");
            case RECEIVED -> at.apply("0, 5 and 20 mM");
            case BER -> at.apply("0 and 20 mM").inStudy(scenario);
            case TIMING -> usual.and(Parameter.BIT_DURATION, "the figure timing runs over all bit durations");
            case COUNTS -> usual.onSequences();
            default -> usual;
        };
    }

    /** With the scenario's compared designs in it. */
    public Drawn draw(Scenario scenario, Progress progress) {
        return draw(scenario, progress, design -> drawAlone(design, Progress.NONE));
    }

    /** The same; {@code drawDesign} draws this figure for one design, or remembers it. */
    public Drawn draw(Scenario scenario, Progress progress, Function<Scenario, Drawn> drawDesign) {
        Drawn own = drawAlone(scenario, progress);
        List<String> warnings = new ArrayList<>(own.warnings);
        if (List.of(HILL, BUFFER, BOUNDS, RECEIVED).contains(this)) {
            if (!scenario.designs().isEmpty()) {
                warnings.add(
                        "The figure " + key()
                                + " explains one vesicle under the paper's settings, so it does not show the compared designs.");
            }
            return new Drawn(own.figure, own.scenario, warnings);
        }
        List<Compared<Figure>> figures = new ArrayList<>();
        for (Compared<Drawn> design : Compared.visible(own.scenario, drawDesign, warnings::add)) {
            figures.add(design.with(atOwnBuffer(design)));
            warnings.addAll(design.about(design.result().warnings));
        }
        Figure both = this == MODULATION || this == COUNTS
                ? ComparisonCharts.append(own.figure, own.scenario, figures)
                : ComparisonCharts.merge(own.figure, own.scenario, figures);
        return new Drawn(both, own.scenario, warnings);
    }

    public Drawn drawAlone(Scenario scenario, Progress progress) {
        return switch (this) {
            case HILL -> ofVesicle(scenario, modulator -> Figure.of(VesicleCharts.hillFamily(modulator)));
            case BUFFER ->
                ofVesicle(
                        scenario.with(Parameter.BUFFER_MOLARITY, 5),
                        modulator -> Figure.of(VesicleCharts.buffer(modulator)));
            case BOUNDS -> ofVesicle(scenario, TimingCharts::bounds);
            case MODULATION -> ofTransmission(scenario, NamedFigure::modulation);
            case PROTONS -> ofTransmission(scenario, sent -> Figure.of(SignalCharts.protons(sent)));
            case TOTAL -> ofTransmission(scenario, sent -> Figure.of(SignalCharts.received(sent)));
            case ARRIVAL -> ofTransmission(scenario, sent -> Figure.of(SignalCharts.arrival(sent)));
            case TIMING -> {
                TimingStudy study = TimingStudy.of(scenario.parameters());
                yield new Drawn(TimingCharts.timing(study), scenario, study.warnings());
            }
            case RECEIVED -> received(scenario);
            case BER ->
                ber(
                        scenario.ber().bufferMolarities().isEmpty()
                                        && !scenario.ownBuffers().equals(List.of(0.0, 20.0))
                                ? scenario.withBer(scenario.ber().withBuffers(List.of(0.0, 20.0)))
                                : scenario,
                        progress);
            case COUNTS -> {
                Reception reception = Reception.of(scenario);
                yield new Drawn(
                        new Figure(label, List.of(CountCharts.of(reception))), scenario.exact(), reception.warnings());
            }
            case OVERVIEW -> {
                Panel ber = Overview.ber(scenario, List.of(), List.of(), Progress.NONE);
                yield ofTransmission(
                        scenario.exact(),
                        sent -> Overview.of(
                                Overview.signals(sent, List.of()),
                                VesicleCharts.hill(sent.modulator()),
                                VesicleCharts.buffer(sent.modulator()),
                                ber));
            }
        };
    }

    /** A design that sets the buffer has its error rates at that buffer alone, also in the overview. */
    private static Figure atOwnBuffer(Compared<Drawn> design) {
        Figure figure = design.result().figure;
        boolean unbufferedIsExtra =
                design.design().buffer().filter(buffer -> buffer > 0).isPresent();
        return figure.map((index, panel) ->
                unbufferedIsExtra && panel.topic() == Topic.BER ? panel.without(Set.of(Tag.buffer(0))) : panel);
    }

    private static Drawn ofVesicle(Scenario scenario, Function<Modulator, Figure> chart) {
        Modulator modulator = new Modulator(scenario.parameters());
        return new Drawn(chart.apply(modulator), scenario, modulator.notices(scenario.schemes()));
    }

    private static Drawn ofTransmission(Scenario scenario, Function<Transmission, Figure> chart) {
        Transmission sent = Transmission.of(scenario);
        return new Drawn(chart.apply(sent), scenario, sent.warnings());
    }

    private static Figure modulation(Transmission sent) {
        List<Panel> panels = sent.traces().stream()
                .map(trace -> SignalCharts.protons(sent, trace))
                .toList();
        return new Figure(MODULATION.label, List.of(panels.isEmpty() ? List.of(SignalCharts.protons(sent)) : panels));
    }

    private static Drawn received(Scenario scenario) {
        List<Transmission> all = TimingStudy.PAPER_BUFFERS.stream()
                .map(buffer -> Transmission.of(scenario.with(Parameter.BUFFER_MOLARITY, buffer)))
                .toList();
        List<Trace> traces =
                all.stream().flatMap(sent -> sent.traces().stream()).toList();
        // The axis leaves the inset's corner free of curves.
        double underInset = traces.stream()
                .mapToDouble(trace -> trace.received()[(int) (0.68 * trace.time().length)])
                .max()
                .orElse(0);
        double top = Math.max(SignalCharts.peak(traces, Trace::received), underInset / 0.49);
        double fastest = SignalCharts.peak(traces, Trace::receivedRate);
        // The inset shows a rising edge that has a 1-bit before it, where the schemes differ most.
        String digits = scenario.sent().digits();
        int edge = digits.indexOf("01", Math.max(0, digits.indexOf('1'))) + 1;
        List<Panel> panels = all.stream()
                .map(sent -> {
                    Panel total = SignalCharts.received(sent);
                    Panel slope = SignalCharts.arrival(sent);
                    double bit = sent.modulator().bitDuration();
                    Panel inset = slope.withAxes(
                                    slope.x()
                                            .between(
                                                    Math.max(0, edge - 1) * bit,
                                                    Math.min(digits.length(), edge + 2) * bit),
                                    slope.y().between(0, 1.08 * fastest))
                            .withNote("");
                    return total.withAxes(total.x(), total.y().between(0, top))
                            .withInset(inset)
                            .withTitle("C_{0} = " + sent.scenario().parameters().show(Parameter.BUFFER_MOLARITY));
                })
                .toList();
        return new Drawn(
                Figure.row(RECEIVED.label, panels),
                scenario,
                all.stream()
                        .flatMap(sent -> sent.warnings().stream())
                        .distinct()
                        .toList());
    }

    private static Drawn ber(Scenario scenario, Progress progress) {
        BerStudy study = BerStudy.of(scenario, progress, point -> {});
        return new Drawn(Figure.of(BerCharts.ber(scenario, study)), scenario, study.warnings());
    }
}
