package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Readout;
import org.vesilink.figure.Topic;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSize;
import org.vesilink.parameter.Keyword;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.Page;

class WhyBitsFailTest extends WindowFixture {
    private List<Panel> panels() {
        return fx(() -> window.pages.figure().figure().panels());
    }

    private void choose(String pattern) {
        Panel errors = panels().get(0);
        interact(() -> window.pages.why.click(errors, errors.y().categories().indexOf(pattern)));
        settle();
    }

    @Test
    void aPatternIsShownInTheEyeAndBecomesARuleThatChangesNothingYet() {
        clickOn(node("#tab-errors")).clickOn(node("#view-why"));
        settle();
        String finding = fx(((Label) node("#finding"))::getText);
        assertThat(finding).startsWith("OOK makes");
        choose("00[1]0");
        assertThat(panels().get(1).legend()).extracting(Key::label).contains("Chosen: 00[1]0");

        Path file = folder.resolve("why.svg");
        FigureFiles.save(fx(window.pages::snapshot), ExportFormat.SVG, PageSize.TWO_COLUMNS.page(), file);
        clickOn(node("#pattern-offer"));
        assertThat(fx(bench.display().page::get)).isEqualTo(Page.SCHEMES);
        assertThat(fx(bench::scenario).chain().ownSchemes().get(0).rules())
                .extracting(rule -> rule.bits().text())
                .containsExactly("0[0]10", "00[1]0", "[1]");
        clickOn(node("#tab-errors"));
        settle();
        assertThat(fx(((Label) node("#finding"))::getText)).isEqualTo("My " + finding);
        interact(bench.session()::undo);
        assertThat(fx(bench::scenario)).isEqualTo(Scenario.DEFAULT);

        choose("first 1");
        clickOn(node("#pattern-offer"));
        assertThat(fx(bench::scenario).chain().preamble().digits()).isEqualTo("10");
        interact(bench.session()::undo).interact(() -> window.document.open(file));
        settle();
        assertThat(panels().get(1).legend()).extracting(Key::label).contains("Chosen: 00[1]0");
    }

    @Test
    void anImportedChannelAndIdealTransmittersWorkInEveryView() throws IOException {
        prompts.file =
                Optional.of(Files.writeString(folder.resolve("Duct.csv"), "t (s),n\n0.5,10\n1,60\n2,150\n4,150\n"));
        interact(window.pages.data.importer::chooseChannel);
        settle();
        enter("#channel-molecules", "1000");
        settle();
        clickOn(node("#add-data"));
        settle();
        assertThat(fx(bench::scenario).channel().reach()).isEqualTo(0.15);
        assertThat(panels()).extracting(Panel::topic).containsExactly(Topic.CHANNEL, Topic.CHANNEL_RATE);

        interact(() -> bench.session()
                .edit(scenario -> scenario.withSettings(Map.of("sequenceCount", "2", "sequenceLength", "30"))));
        interact(() -> bench.compareWithIdeal(Keyword.SWITCH));
        settle();
        assertThat(fx(((Label) node("#vesicle-cost"))::getText)).contains("of which the vesicle reaches");
        interact(() -> bench.session()
                .edit(scenario -> Comparisons.pin(scenario).withSettings(Map.of("transmitter", "burst"))));
        for (Page page :
                List.of(Page.OVERVIEW, Page.LINK, Page.MESSAGE, Page.ERROR_RATE, Page.WHY, Page.SCHEMES, Page.SWEEP)) {
            interact(() -> bench.display().page.set(page));
            settle();
            assertThat(fx(bench.service().internalErrorProperty()::get))
                    .as(page.label())
                    .isEmpty();
            assertThat(FigureFiles.render(fx(window.pages::snapshot), ExportFormat.SVG, PageSize.TWO_COLUMNS.page()))
                    .asString()
                    .contains("Duct");
        }
    }

    @Test
    void theCursorAndTheReadOutTellTheStandardError() {
        Panel ber = panels().get(5);
        for (double rate : new double[] {0.2, 0.5}) {
            assertThat(Readout.at(ber, rate, 0.01).entries())
                    .isNotEmpty()
                    .allMatch(entry -> entry.value().contains(" ± "));
        }
        assertThat(fx(() -> stage.getScene().getRoot().lookupAll(".figure-tile .value").stream()
                        .map(Node::getAccessibleHelp)
                        .toList()))
                .filteredOn(help -> help != null && help.contains("the standard error is"))
                .hasSize(4);
    }
}
