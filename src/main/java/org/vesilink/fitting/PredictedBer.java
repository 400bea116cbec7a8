package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vesilink.detection.Interval;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.support.Progress;

/**
 * What a fitted vesicle could send: its BER against rate. Each point's interval spans the results along all the fit's intervals.
 *
 * @param refusal why there are no points, if the vesicle is past a study's limits
 */
public record PredictedBer(List<BerPoint> points, Optional<String> refusal) {
    private static final double USEFUL = 1e-3;
    private static final int MOST_ROUNDS = 200;

    /** Unless the scenario fixes its rates, they go down by up to two decades more, until the link works. */
    public static PredictedBer of(Fit fit, Progress progress) {
        BerSettings settings = fit.scenario().exact().ber();
        List<Double> rates = settings.rates();
        List<BerPoint> points;
        try {
            points = study(fit.scenario(), rates);
        } catch (InputException refused) {
            return new PredictedBer(List.of(), Optional.of(refused.getMessage()));
        }
        for (int decade = 1;
                decade <= 2
                        && !settings.hasOwnRates()
                        && points.stream().noneMatch(point -> point.ber() < USEFUL || point.exhausted());
                decade++) {
            List<Double> slower =
                    Numbers.steps(Collections.min(rates) / 10, Collections.max(rates), 10 + 3 * decade, true);
            List<BerPoint> wider = studyWithinLimits(fit.scenario(), slower);
            if (wider.isEmpty()) {
                break;
            }
            rates = slower;
            points = wider;
        }
        Runnable tick = progress.counter(fit.extremes().size());
        List<BerPoint> all = new ArrayList<>(points);
        for (Scenario extreme : fit.extremes()) {
            all.addAll(studyWithinLimits(extreme, rates));
            tick.run();
        }
        return new PredictedBer(
                points.stream()
                        .map(point -> {
                            DoubleSummaryStatistics range = all.stream()
                                    .filter(other ->
                                            other.scheme().equals(point.scheme()) && other.rate() == point.rate())
                                    .flatMapToDouble(other -> DoubleStream.of(
                                            other.bounds().low(), other.bounds().high()))
                                    .summaryStatistics();
                            return new BerPoint(
                                    point.scheme(),
                                    point.bufferMolarity(),
                                    point.rate(),
                                    point.ber(),
                                    Optional.of(new Interval(range.getMin(), range.getMax())),
                                    point.exhausted());
                        })
                        .toList(),
                Optional.empty());
    }

    /** A vesicle past the study's limits has no points. */
    private static List<BerPoint> studyWithinLimits(Scenario scenario, List<Double> rates) {
        try {
            return study(scenario, rates);
        } catch (InputException refused) {
            return List.of();
        }
    }

    private static List<BerPoint> study(Scenario scenario, List<Double> rates) {
        BerSettings settings = scenario.exact()
                .ber()
                .withRates(rates)
                .withTrials(Math.min(MOST_ROUNDS, scenario.ber().trials()))
                .withBuffers(List.of(scenario.parameters().number(Parameter.BUFFER_MOLARITY)));
        return BerStudy.of(scenario.withParameters(scenario.parameters().with(Parameter.SOLVER, Keyword.ADAPTIVE))
                        .withBer(settings))
                .points();
    }
}
