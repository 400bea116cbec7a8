package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.DesignStyle;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.ValueSeries;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;

/** The live BER charts: curves that reach to the link's own rate, where each scheme's point is ringed. */
enum BerChart {
    /** It is small, so its height goes to the link's own buffer. */
    OVERVIEW(link -> ValueSeries.isOfBuffers(link) ? link.studyBuffers() : link.ownBuffers()),
    /** With the Monte Carlo points, if the scenario asks for them. */
    STUDY(Scenario::studyBuffers),
    OWN_BUFFER(link -> List.of(link.parameters().number(Parameter.BUFFER_MOLARITY)));

    private final Function<Scenario, List<Double>> buffers;

    BerChart(Function<Scenario, List<Double>> buffers) {
        this.buffers = buffers;
    }

    Answer answer(Scenario scenario, Source source) {
        Results<BerStudy> curves = BerCurves.of(scenario, source);
        Results<Reception> points = Summary.reception(scenario, source);
        List<Part<?>> parts = new ArrayList<>(curves.parts());
        parts.addAll(points.parts());
        Scenario basis = curves.own().scenario();

        List<BerPoint> sampled = List.of();
        if (this == STUDY && scenario.mode().isMonteCarlo()) {
            Part<BerStudy> monteCarlo = source.get(new Studying(), Subject.own(scenario));
            parts.add(monteCarlo);
            sampled = monteCarlo.valueFor(basis).map(BerStudy::points).orElse(List.of());
        }
        Panel own = panel(-1, Subject.own(basis), curves.own(), points.own().valueFor(basis), sampled, source);

        List<Compared<Panel>> designs = new ArrayList<>();
        for (Compared<Part<BerStudy>> design : curves.designParts()) {
            Optional<Reception> point = points.designs().stream()
                    .filter(other -> other.index() == design.index()
                            && other.result().rate() == design.scenario().rate())
                    .map(Compared::result)
                    .findFirst();
            Subject subject = new Subject(design.scenario(), Optional.of(design.design()));
            designs.add(design.with(panel(design.index(), subject, design.result(), point, List.of(), source)));
        }
        Scenario named = source.forLegend(basis);
        Panel all = designs.isEmpty()
                ? own
                : source.remember(
                        this,
                        List.of(own, DesignStyle.ownKey(named), named.studyBuffers(), designs),
                        () -> ComparisonCharts.merge(own, named, designs));
        return Answer.of(
                Figure.of(all),
                parts,
                Stream.concat(curves.warnings().stream(), points.leftOut().stream())
                        .distinct()
                        .toList());
    }

    private Panel panel(
            int design,
            Subject subject,
            Part<BerStudy> study,
            Optional<Reception> reception,
            List<BerPoint> sampled,
            Source source) {
        Scenario link = subject.link();
        List<BerPoint> curves =
                study.value().map(known -> known.at(subject.buffers(buffers))).orElse(List.of());
        // A batch's points take a sort of all its transmitters, which is too slow for every move of a slider.
        List<BerPoint> own = source.remember(
                List.of(Reception.class, design),
                List.of(reception),
                () -> reception.map(Reception::points).orElse(List.of()));
        // Only a finished study shows that no scheme can run.
        Optional<String> note = Optional.of(
                        study.work() == Freshness.UPDATING
                                ? "Computing…"
                                : "No result: the line under the charts says why.")
                .filter(text -> curves.isEmpty() && !study.finished());
        return source.remember(List.of(this, design), List.of(curves, own, sampled, link.rate(), note), () -> {
            Panel panel = BerCharts.present(link, curves, curves.isEmpty() && design >= 0 ? List.of() : own, sampled);
            if (this == OVERVIEW) {
                double buffer = link.parameters().number(Parameter.BUFFER_MOLARITY);
                panel = BerCharts.closeTo(
                        panel,
                        Stream.concat(curves.stream(), own.stream())
                                .filter(point -> point.bufferMolarity() == buffer)
                                .toList());
            }
            return note.map(panel::withNote).orElse(panel);
        });
    }
}
