package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.figure.Key;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.question.source.Freshness;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.ui.controls.DesignListViewModel;
import org.vesilink.ui.results.OverviewViewModel;

/** The window's results for compared designs. */
class ComparedResultsTest extends BenchFixture {
    private Transmission ofDesign(int index) {
        return bench.results().summary().sent().designs().get(index).result();
    }

    @Test
    void onlyADesignThatASliderAffectsIsComputedAgain() {
        bench.session()
                .replace(ScenarioFormat.parse(
                        "{'compare': [{'name': 'Small', 'parameters': {'vesicleRadius': '40 nm'}}]}"));
        bench.pin();
        steps.finishAll();
        Transmission following = ofDesign(0);
        Transmission pinned = ofDesign(1);

        change();

        assertThat(bench.results()
                        .summary()
                        .study()
                        .designParts()
                        .get(1)
                        .result()
                        .work())
                .isEqualTo(Freshness.CURRENT);
        steps.finishAll();
        assertThat(ofDesign(1)).isSameAs(pinned);
        assertThat(ofDesign(0))
                .isNotSameAs(following)
                .extracting(sent -> sent.modulator().vesicle().bufferMolarity())
                .isEqualTo(7.0);
    }

    @Test
    void aRemovedDesignsResultIsNeverShownUnderTheNextOnesName() {
        bench.compareWith(Samples.scenario("bufferMolarity=1"), "First");
        bench.compareWith(Samples.scenario("bufferMolarity=2"), "Second");
        steps.finishAll();

        new DesignListViewModel(bench.session()).remove(0);

        assertThat(bench.results().summary().sent().designs())
                .allMatch(design -> design.result().modulator().vesicle().bufferMolarity() == 2);
        steps.finishAll();
        assertThat(ofDesign(0).modulator().vesicle().bufferMolarity()).isEqualTo(2);
    }

    @Test
    void renamingHidingAndRemovingCanBeUndone() {
        OverviewViewModel overview = new OverviewViewModel(bench);
        DesignListViewModel list = new DesignListViewModel(bench.session());
        bench.pin();
        change();
        Scenario pinned = bench.scenario();
        type(list.name(0), "Before");
        steps.finishAll();
        assertThat(overview.figure.snapshot(-1).figure().legend())
                .extracting(Key::label)
                .contains("Before: 20 mM");

        list.toggleHidden(0);
        steps.finishAll();
        assertThat(overview.figure.figure().legend())
                .noneMatch(key -> key.label().contains("Before"));
        list.remove(0);
        IntStream.range(0, 3).forEach(step -> bench.session().undo());
        assertThat(bench.scenario()).isEqualTo(pinned);
    }

    @Test
    void aSeventhDesignIsRefusedWithTheReason() {
        IntStream.range(0, 7).forEach(click -> bench.pin());
        assertThat(bench.scenario().designs()).hasSize(6);
        assertThat(bench.display().status.get()).contains("at most 6");
    }
}
