package org.vesilink.cli;

import java.util.List;
import org.vesilink.study.BerMethod;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Scenario;
import org.vesilink.support.Progress;
import picocli.CommandLine.Command;

@Command(
        name = "ber",
        description = "Prints the bit error rate against the rate. Without a scenario, runs the standard study.")
final class BerCommand extends ReportCommand {
    @Override
    Report report(Scenario scenario, Progress progress) {
        BerStudy study = BerStudy.of(scenario, progress, point -> {});
        int columns = scenario.ber().method() == BerMethod.MONTE_CARLO ? 6 : 4;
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
}
