package org.vesilink.cli;

import java.util.List;
import org.vesilink.figure.question.BerQuestion;
import org.vesilink.figure.question.Snapshot;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Progress;
import picocli.CommandLine.Command;

@Command(
        name = "ber",
        description =
                "Prints the bit error rate against the rate. Without a scenario, runs the standard study. With -o FILE.svg, .pdf or .png, draws it.")
final class BerCommand extends ChartCommand<BerStudy> {
    @Override
    BerStudy compute(Scenario scenario, Progress progress) {
        warn(new BerQuestion().overrides(scenario));
        warn(scenario.bufferWarning().stream().toList());
        return BerStudy.of(scenario, progress, point -> {});
    }

    @Override
    Snapshot picture(Scenario scenario) {
        return ask(new BerQuestion(), scenario);
    }

    @Override
    Report report(BerStudy study, Scenario scenario) {
        if (scenario.parameters().hasSpread()) {
            return batchReport(study);
        }
        int columns = scenario.isSampled() ? 6 : 4;
        List<List<Object>> rows = study.points().stream()
                .map(point -> List.<Object>of(
                                point.scheme(),
                                point.bufferMolarity(),
                                point.rate(),
                                point.ber(),
                                point.bounds().low(),
                                point.bounds().high())
                        .subList(0, columns))
                .toList();
        return Report.ofRows(
                "points",
                List.of("scheme", "bufferMolarity", "rate", "ber", "low", "high")
                        .subList(0, columns),
                List.of("scheme", "buffer (mM)", "rate (bit/s)", "ber", "low (95%)", "high (95%)")
                        .subList(0, columns),
                rows,
                study.warnings());
    }

    private static Report batchReport(BerStudy study) {
        List<List<Object>> rows = study.points().stream()
                .map(point -> List.<Object>of(
                        point.scheme(),
                        point.bufferMolarity(),
                        point.rate(),
                        point.ber(),
                        point.percentiles().low(),
                        point.percentiles().high()))
                .toList();
        return Report.ofRows(
                "points",
                List.of("scheme", "bufferMolarity", "rate", "ber", "ber10", "ber90"),
                List.of("scheme", "buffer (mM)", "rate (bit/s)", "ber (median)", "10th percentile", "90th percentile"),
                rows,
                study.warnings());
    }

    @Override
    boolean comparesDesigns() {
        return true;
    }
}
