package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Work;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.Columns;
import org.vesilink.question.table.ResultColumn;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.EvaluationMode;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Progress;

/** The scenario's BER study. */
public record BerQuestion() implements LinkQuestion<BerQuestion.ErrorRates>, Computation<BerQuestion.ErrorRates> {

    /** A study, and the exact curves that a figure draws under its Monte Carlo points. */
    public record ErrorRates(Scenario link, BerStudy study, Optional<BerStudy> exactCurves) {}

    @Override
    public String name() {
        return "BER study";
    }

    @Override
    public Computation<ErrorRates> computation(Scenario link) {
        return this;
    }

    @Override
    public Overrides ignored(Scenario link) {
        return Overrides.of(link, link.schemes()).and(new Studying().ignored(link));
    }

    @Override
    public ErrorRates compute(Scenario link, Work<ErrorRates> work) {
        BerStudy study = work.part(new Studying(), link, work.progress(), soFar -> {});
        boolean overlaid = link.mode().isMonteCarlo() && work.purpose() != Purpose.TABLE;
        return new ErrorRates(
                link,
                study,
                overlaid
                        ? Optional.of(work.part(new Studying(), link.exact(), Progress.NONE, soFar -> {}))
                        : Optional.empty());
    }

    @Override
    public List<String> warnings(ErrorRates result) {
        return result.study.warnings();
    }

    @Override
    public Results<ErrorRates> results(Scenario scenario, Source source) {
        return LinkQuestion.super
                .results(scenario, source)
                .withWarnings(scenario.bufferWarning().stream().toList());
    }

    @Override
    public Figure draw(ErrorRates result) {
        List<BerPoint> points = result.study.points();
        return Figure.of(result.exactCurves
                .map(exact -> BerCharts.ber(exact.points(), points))
                .orElseGet(() -> BerCharts.ber(points, List.of())));
    }

    @Override
    public ResultTable table(ErrorRates result) {
        boolean ofBatch = result.link.mode().isBatch();
        List<ResultColumn<BerPoint>> columns = new ArrayList<>(List.of(
                ResultColumn.of("scheme", BerPoint::scheme),
                ResultColumn.of("bufferMolarity", "buffer (mM)", BerPoint::bufferMolarity),
                ResultColumn.of("rate", "rate (bit/s)", BerPoint::rate),
                ResultColumn.of("ber", ofBatch ? "ber (median)" : "ber", BerPoint::ber)));
        if (ofBatch) {
            columns.add(ResultColumn.of(
                    "ber10", "10th percentile", point -> point.percentiles().low()));
            columns.add(ResultColumn.of(
                    "ber90", "90th percentile", point -> point.percentiles().high()));
        } else if (result.link.mode().studySamples()) {
            columns.add(
                    ResultColumn.of("low", "low (95%)", point -> point.bounds().low()));
            columns.add(ResultColumn.of(
                    "high", "high (95%)", point -> point.bounds().high()));
        }
        ResultColumn<BerPoint> error = ResultColumn.only(Audience.PROGRAM, "standardError", BerPoint::standardError);
        columns.add(result.link.mode() == EvaluationMode.EXACT ? error.in(Audience.TERMINAL, "standard error") : error);
        return ResultTable.ofRows("points", new Columns<>(columns), result.study.points());
    }
}
