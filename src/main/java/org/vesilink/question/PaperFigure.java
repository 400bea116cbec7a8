package org.vesilink.question;

import java.util.List;
import java.util.function.Function;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.figure.chart.TimingCharts;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.study.TimingStudy;
import org.vesilink.study.Transmission;
import org.vesilink.support.KeyedEnum;

/** The paper's figures that are drawn at settings of their own. */
enum PaperFigure implements LinkQuestion<Drawn>, KeyedEnum {
    HILL,
    BUFFER,
    BOUNDS,
    TIMING,
    RECEIVED,
    BER;

    private static final List<Double> BER_BUFFERS = List.of(0.0, 20.0);

    @Override
    public Scenario subject(Scenario link) {
        if (this == BER
                && link.ber().bufferMolarities().isEmpty()
                && !link.ownBuffers().equals(BER_BUFFERS)) {
            return link.withBer(link.ber().withBuffers(BER_BUFFERS));
        }
        return this == BUFFER ? link.with(Parameter.BUFFER_MOLARITY, 5) : link;
    }

    @Override
    public Computation<Drawn> computation(Scenario link) {
        return new Drawing(this);
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        Overrides ofVesicle =
                Overrides.of(scenario, Scheme.PAPER).ofVesicleAlone().and(TextSetting.SCHEMES, "no bits are sent");
        String steady = "this curve does not depend on time";
        Overrides usual = switch (this) {
            case HILL, BUFFER ->
                ofVesicle
                        .and(Parameter.BIT_DURATION, steady)
                        .and(Parameter.BUFFER_MOLARITY, "the buffer only delays the protons");
            case BOUNDS, TIMING -> ofVesicle;
            case RECEIVED, BER -> Overrides.of(scenario, scenario.schemes());
        };
        return usual.and(new Drawing(this).ignored(scenario));
    }

    @Override
    public Results<Drawn> results(Scenario scenario, Source source) {
        return switch (this) {
            case TIMING -> LinkQuestion.super.results(scenario, source);
            case BER ->
                LinkQuestion.super
                        .results(scenario, source)
                        .withWarnings(scenario.bufferWarning().stream().toList());
            default ->
                resultsAlone(
                        scenario, source, "the figure " + key() + " explains one vesicle under the paper's settings");
        };
    }

    @Override
    public Figure draw(Drawn result) {
        return result.figure();
    }

    @Override
    public Figure withSliders(Figure figure, Drawn result, Scenario scenario) {
        return this == TIMING
                ? TimingCharts.withCurrentDuration(figure, scenario.parameters().number(Parameter.BIT_DURATION))
                : figure;
    }

    private record Drawing(PaperFigure figure) implements Computation<Drawn> {
        @Override
        public String name() {
            return "Figure";
        }

        @Override
        public Object kind() {
            return figure;
        }

        @Override
        public Pace pace() {
            return figure == BER ? Pace.LIVE : Pace.QUICK;
        }

        @Override
        public Overrides ignored(Scenario link) {
            Overrides usual = Overrides.NONE.withoutStudy().withoutData();
            Function<String, Overrides> at = buffers -> Overrides.NONE.and(
                    Parameter.BUFFER_MOLARITY,
                    "the figure " + figure.key() + " is drawn at " + buffers + ", as in the paper");
            return switch (figure) {
                case BUFFER -> usual.and(at.apply("5 mM"));
                case RECEIVED -> usual.and(at.apply("0, 5 and 20 mM"));
                case BER -> at.apply("0 and 20 mM").and(new Studying().ignored(link));
                case TIMING ->
                    TimingStudy.covers(link.parameters())
                            ? usual.and(Parameter.BIT_DURATION, "the figure timing runs over all bit durations")
                            : usual;
                case HILL, BOUNDS -> usual;
            };
        }

        @Override
        public Drawn compute(Scenario link, Work<Drawn> work) {
            return switch (figure) {
                case HILL -> ofVesicle(link, modulator -> Figure.of(VesicleCharts.hillFamily(modulator)));
                case BUFFER -> ofVesicle(link, modulator -> Figure.of(VesicleCharts.buffer(modulator)));
                case BOUNDS -> ofVesicle(link, TimingCharts::bounds);
                case TIMING -> {
                    TimingStudy study = TimingStudy.of(link.parameters());
                    yield new Drawn(TimingCharts.timing(study), study.warnings());
                }
                case RECEIVED -> {
                    List<Transmission> all = TimingStudy.PAPER_BUFFERS.stream()
                            .map(buffer -> Transmission.of(link.with(Parameter.BUFFER_MOLARITY, buffer)))
                            .toList();
                    yield new Drawn(
                            SignalCharts.receivedAtBuffers(all),
                            all.stream()
                                    .flatMap(sent -> sent.warnings().stream())
                                    .distinct()
                                    .toList());
                }
                case BER -> {
                    BerQuestion study = new BerQuestion();
                    BerQuestion.ErrorRates rates = work.part(study, link, work.progress(), soFar -> {});
                    yield new Drawn(study.draw(rates), study.warnings(rates));
                }
            };
        }

        private static Drawn ofVesicle(Scenario link, Function<Modulator, Figure> chart) {
            Modulator modulator = new Modulator(link.parameters());
            return new Drawn(chart.apply(modulator), modulator.notices(link.schemes()));
        }

        @Override
        public List<String> warnings(Drawn result) {
            return result.warnings();
        }
    }
}
