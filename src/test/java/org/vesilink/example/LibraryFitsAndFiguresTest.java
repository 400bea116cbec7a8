package org.vesilink.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.api.Description;
import org.vesilink.api.Drawing;
import org.vesilink.api.Fitted;
import org.vesilink.api.FittedValue;
import org.vesilink.api.Link;
import org.vesilink.api.Result;
import org.vesilink.api.Signal;
import org.vesilink.cli.Run;
import org.vesilink.format.JsonValue;

/** The library gives what the commands give. */
class LibraryFitsAndFiguresTest {
    @Test
    void aDescriptionHasTheCommandsNumbersAlsoForAComparedDesign() {
        Result<Description> result = Link.defaults()
                .compareWith("weak", Link.defaults().with("bufferMolarity", "5"))
                .describe();
        Description weak = result.compared().get("weak").values().get(0);
        JsonValue printed = Run.of("describe", "--set", "bufferMolarity=5", "--format", "json")
                .json();
        assertThat(weak).hasFieldOrPropertyWithValue("thresholdRule", "curvature");
        for (String key : "threshold equilibrium darkRest loadMin loadMax deloadMin deloadMax".split(" ", -1)) {
            assertThat(weak).hasFieldOrPropertyWithValue(key, Run.number(printed, key));
        }
        assertThat(result.values().get(0).loadMin()).isGreaterThan(weak.loadMin());
    }

    @Test
    void aFitFindsThePumpRateAndTheOffsetOfATrace() {
        Link link = Link.defaults().with("bits", "0110");
        Signal truth = link.with("pumpRate", "900").transmit(10).values().get(0);
        double[] measured =
                Arrays.stream(truth.protons()).map(level -> level + 1e-4).toArray();
        Result<Fitted> result =
                link.withData("run", "protons", truth.time(), measured).fit("ook", "pumpRate", "offset");
        Fitted fit = result.values().get(0);
        assertThat(fit.estimates()).extracting(FittedValue::key).containsExactly("pumpRate", "offset");
        assertThat(fit.estimates().get(0).value()).isCloseTo(900, within(1.0));
        assertThat(fit.estimates().get(1).value()).isCloseTo(1e-4, within(1e-6));
        assertThat(fit.rms().get("run")).isLessThan(1e-6);
        assertThat(fit.link().transmit(10).values().get(0).protons()).containsExactly(truth.protons(), within(1e-6));
        assertThatThrownBy(() -> link.fit("ook", "pumpRate")).hasMessageContaining("withData");
    }

    @Test
    void aFitOfAFileIsTheCommands() {
        Path file = Path.of("docs/simulated-ph.csv");
        FittedValue found = Link.defaults()
                .withData(file, "2", "ph")
                .fit("ook", "pumpRate")
                .values()
                .get(0)
                .estimates()
                .get(0);
        JsonValue printed = Run.of(
                        "fit", "--data", file, "--y", 2, "--signal", "ph", "--vary", "pumpRate", "--format", "json")
                .json()
                .required("parameters")
                .items()
                .get(0);
        assertThat(new double[] {found.value(), found.low(), found.high()})
                .containsExactly(Run.number(printed, "value"), Run.number(printed, "low"), Run.number(printed, "high"));
    }

    @Test
    void aFigureIsTheCommandsAndOpensAgain(@TempDir Path folder) {
        Link link = Link.defaults().with("distance", "3um").with("bufferMolarity", "7");
        Drawing figure =
                link.figure("received").withSize("120x80").withFontSize(9).inGreyscale();
        Run drawn = Run.of((Object[])
                "figure received -o - --set distance=3um --set bufferMolarity=7 --size 120x80 --font-size 9 --greyscale"
                        .split(" ", -1));
        Result<byte[]> svg = figure.render("svg");
        assertThat(new String(svg.values().get(0), StandardCharsets.UTF_8)).isEqualTo(drawn.out());
        assertThat(svg.warnings()).singleElement().matches(drawn.err()::contains);

        Path sweep = folder.resolve("sweep.png");
        link.sweep("loadTime", "pumpRate=500,900").figure().withDpi(60).save(sweep);
        assertThat(Link.open(sweep).toJson()).isEqualTo(link.toJson());
        assertThat(Run.of("figure", sweep, "--format", "csv", "-o", "-").out()).contains("500", "900");
    }
}
