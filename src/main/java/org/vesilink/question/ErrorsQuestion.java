package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.PatternCharts;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Work;
import org.vesilink.question.table.Columns;
import org.vesilink.question.table.ResultColumn;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.ErrorPatterns;

/** The errors of the study's sequences, by the pattern of each bit's neighbours. */
public record ErrorsQuestion() implements LinkQuestion<ErrorPatterns>, Computation<ErrorPatterns> {
    @Override
    public String name() {
        return "Errors by pattern";
    }

    @Override
    public Computation<ErrorPatterns> computation(Scenario link) {
        return this;
    }

    @Override
    public Overrides ignored(Scenario link) {
        Overrides ignored =
                Overrides.of(link, link.schemes()).onSequences().atOwnSetting().withoutData();
        return link.receiver().isExact()
                ? ignored.and(BerField.TRIALS, "these errors are summed, and not sampled")
                : ignored;
    }

    @Override
    public ErrorPatterns compute(Scenario link, Work<ErrorPatterns> work) {
        return ErrorPatterns.of(link, work.progress(), work.soFar());
    }

    @Override
    public List<String> warnings(ErrorPatterns result) {
        return result.warnings();
    }

    @Override
    public Optional<ChartName> chart() {
        return Optional.of(ChartName.ERRORS);
    }

    @Override
    public Figure draw(ErrorPatterns result) {
        return Figure.inColumns("Errors by pattern", PatternCharts.shares(result, Optional.empty()));
    }

    @Override
    public Figure combine(Figure own, Scenario scenario, List<Compared<Figure>> designs) {
        return Figure.inColumns(
                own.title(), ComparisonCharts.append(own, scenario, designs).panels());
    }

    @Override
    public ResultTable table(ErrorPatterns result) {
        List<ResultColumn<ErrorPatterns.Row>> columns = new ArrayList<>(List.of(
                ResultColumn.of("scheme", ErrorPatterns.Row::scheme),
                ResultColumn.of("pattern", ErrorPatterns.Row::pattern),
                ResultColumn.of("bits", ErrorPatterns.Row::bits),
                ResultColumn.of("count", "mean count", ErrorPatterns.Row::count),
                ResultColumn.of("ber", ErrorPatterns.Row::ber)));
        if (result.rows().stream().anyMatch(row -> row.interval().isPresent())) {
            columns.add(ResultColumn.of("low", "low (95%)", row -> row.bounds().low()));
            columns.add(
                    ResultColumn.of("high", "high (95%)", row -> row.bounds().high()));
        }
        columns.add(ResultColumn.of("share", "share of the errors", ErrorPatterns.Row::share));
        return ResultTable.ofRows("patterns", new Columns<>(columns), result.rows());
    }
}
