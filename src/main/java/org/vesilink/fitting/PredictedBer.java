package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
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
    /** A link counts as working below this BER. */
    private static final double USEFUL_BER = 1e-3;

    private static final int MAX_TRIALS = 200;
    private static final int MAX_EXTRA_DECADES = 2;

    /** Unless the scenario fixes its rates, they are extended downwards by up to two decades, until the link works. */
    public static PredictedBer of(Fit fit, Progress progress) {
        BerSettings settings = fit.scenario().exact().ber();
        List<Double> rates = settings.rates();
        List<BerPoint> points;
        try {
            points = study(fit.scenario(), rates);
        } catch (InputException refused) {
            return new PredictedBer(List.of(), Optional.of(refused.getMessage()));
        }
        int extraDecades = settings.hasOwnRates() ? 0 : MAX_EXTRA_DECADES;
        for (int decade = 1; decade <= extraDecades && needsSlowerRates(points); decade++) {
            List<Double> slower =
                    Numbers.steps(Collections.min(rates) / 10, Collections.max(rates), 10 + 3 * decade, true);
            List<BerPoint> extended = studyWithinLimits(fit.scenario(), slower);
            if (extended.isEmpty()) {
                break;
            }
            rates = slower;
            points = extended;
        }
        Runnable tick = progress.counter(fit.extremes().size());
        List<BerPoint> all = new ArrayList<>(points);
        for (Scenario extreme : fit.extremes()) {
            all.addAll(studyWithinLimits(extreme, rates));
            tick.run();
        }
        return new PredictedBer(
                points.stream().map(point -> withEnvelope(point, all)).toList(), Optional.empty());
    }

    /** Slower rates cannot help once the cargo runs out. */
    private static boolean needsSlowerRates(List<BerPoint> points) {
        return points.stream().noneMatch(point -> point.ber() < USEFUL_BER || point.exhausted());
    }

    /** The point, with an interval that covers all results for its scheme and rate. */
    private static BerPoint withEnvelope(BerPoint point, List<BerPoint> all) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (BerPoint other : all) {
            if (other.scheme().equals(point.scheme()) && other.rate() == point.rate()) {
                range.accept(other.bounds().low());
                range.accept(other.bounds().high());
            }
        }
        Interval envelope = new Interval(range.getMin(), range.getMax());
        return new BerPoint(
                point.scheme(),
                point.bufferMolarity(),
                point.rate(),
                point.ber(),
                Optional.of(envelope),
                point.exhausted());
    }

    /** A vesicle beyond the study's limits has no points. */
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
                .withTrials(Math.min(MAX_TRIALS, scenario.ber().trials()))
                .withBuffers(List.of(scenario.parameters().number(Parameter.BUFFER_MOLARITY)));
        return BerStudy.of(scenario.withParameters(scenario.parameters().with(Parameter.SOLVER, Keyword.ADAPTIVE))
                        .withBer(settings))
                .points();
    }
}
