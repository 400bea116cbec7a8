package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.cli.Run;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.ui.session.Page;

/** A figure that a command has exported comes back in the window, on its tab and with its question. */
class ReopenedFigureTest extends WindowFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SENSITIVITY | sensitivity --metric moleculesPerBit --scheme ook
            OPTIMISE    | optimize --allow-preload
            DATA        | fit --set bits=10 --set bitDuration=10 --data docs/simulated-ph.csv --y 2 --signal ph --vary pumpRate --free offset
            """)
    void itShowsWhatWasExported(Page page, String command) throws IOException {
        Path scenario = Files.writeString(folder.resolve("small.json"), """
                {"schemes": ["ook", "mam"], "ber": {"sequenceCount": 2, "sequenceLength": 20, "rates": [0.2, 0.5, 1]}}""");
        Path figure = folder.resolve("figure.svg");
        Run run = Run.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(scenario, "-o", figure))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        Question exported = ScenarioFiles.open(figure).recipe().orElseThrow().question();

        interact(() -> window.document.open(figure));
        settle();

        assertThat(fx(() -> bench.display().page.get())).isEqualTo(page);
        Snapshot shown = fx(window.pages::snapshot);
        assertThat(shown.question()).contains(exported);
        assertThat(shown.figure().panels())
                .isNotEmpty()
                .allMatch(panel -> !panel.marks().isEmpty());
        assertThat(prompts.complaints).isEmpty();
    }
}
