package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.io.Example;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.ui.session.Page;

/** The Chain tab. */
class ChainTest extends WindowFixture {
    private double ber(String scheme) {
        settle();
        return fx(() -> bench.results()
                .summary()
                .reception()
                .own()
                .value()
                .orElseThrow()
                .entry(bench.scenario().chain().schemeOrFirst(scheme))
                .orElseThrow()
                .performance()
                .ber());
    }

    private List<String> faults() {
        return fx(() -> LayoutCheck.faults(
                (Region) stage.getScene().lookup(".workbench"), bench.display().look()));
    }

    @Test
    void editingARuleChangesTheBer() {
        clickOn(node("#tab-design"));
        MenuButton copy = (MenuButton) node("#copy-scheme");
        interact(copy::show).interact(() -> {
            copy.getItems().get(2).fire();
            copy.hide();
        });
        assertThat(ber("My MAM")).isEqualTo(ber("mam"));
        enter("#rule-on-1", "-1.2 s to 100%");
        double typed = ber("My MAM");
        assertThat(typed).isNotCloseTo(ber("mam"), withinPercentage(10));
        drag(node("#pulse-1")).moveBy(15, 0).dropBy(15, 0);
        assertThat(ber("My MAM")).isNotCloseTo(typed, withinPercentage(10));
        assertThat(((TextField) node("#rule-on-1")).getText()).matches("-0\\.\\d+ s to 100%");
        clickOn(node("#undo"));
        assertThat(ber("My MAM")).isEqualTo(typed);
        clickOn(node("#rule-down-2"));
        assertThat(fx(() -> stage.getScene().getRoot().lookupAll(".doubt").stream()
                        .filter(Node::isVisible)
                        .count()))
                .as("[1] now hides [1]0")
                .isEqualTo(1);
        enter("#scheme-name", "early");
        assertThat(fx(() -> bench.scenario().schemes()))
                .extracting(Scheme::label)
                .endsWith("MEM", "early");
        assertThat(faults()).isEmpty();
    }

    @Test
    void aConvolutionalCodeOffersSoftDecisionsAndTheMessageShowsTheirRounds() {
        Scenario hard = Samples.scenario("schemes=ook", "preamble=111", "code=conv-2/3", "bitDuration=0.66");
        interact(() -> bench.session()
                .replace(hard.withBer(hard.ber().withRates(List.of(0.9)).withTrials(10))));
        clickOn(node("#tab-design"));
        clickOn(node("#view-code"));
        double withHardDecisions = ber("ook");
        clickOn(node("#go-soft"));
        enter("#iterations", "1");
        double afterOneRound = ber("ook");
        enter("#iterations", "4");
        assertThat(List.of(ber("ook"), afterOneRound, withHardDecisions))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(faults()).isEmpty();
        clickOn(node("#tab-watch")).clickOn(node("#view-message"));
        settle();
        assertThat(node("#round-1-ook").getAccessibleText()).startsWith("Round 1: ");
        assertThat(faults()).isEmpty();
    }

    @Test
    void ownSchemesAReceiverAndACodeWorkOnEveryTab() {
        Scenario own = Example.OWN_SCHEMES.scenario();
        interact(() -> bench.session()
                .replace(own.withSchemes(own.chain().ownSchemes().subList(0, 2))
                        .withSettings(Map.of(
                                "code", "bch-7-4", "receiver", "feedback", "windowStart", "0.2", "windowEnd", "1.1"))
                        .withBer(own.ber()
                                .withSequences(new Sequences(2, 24, 1, List.of()))
                                .withTrials(20))));
        for (Page page : Page.values()) {
            interact(() -> bench.display().page.set(page));
            settle();
            assertThat(faults()).as(page.label()).isEmpty();
            // These wait to be asked.
            if (page == Page.SENSITIVITY || page == Page.OPTIMISE) {
                continue;
            }
            assertThat(fx(() -> window.pages.snapshot().scenario().chain()))
                    .as(page.label())
                    .isEqualTo(fx(bench::scenario).chain());
        }
        clickOn(node("#view-receiver"));
        assertThat(faults()).isEmpty();
        clickOn(node("#view-code"));
        assertThat(faults()).isEmpty();
    }
}
