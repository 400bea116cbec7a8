package org.vesilink.ui.controls;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Workbench;

/** Says which channel is in use, above its parameters, and imports, shows or removes an own one. */
final class OwnChannelView extends VBox {
    OwnChannelView(Workbench bench, Runnable importChannel) {
        ObservableValue<Boolean> own = bench.session()
                .scenarioProperty()
                .map(scenario -> scenario.chain().channel().isPresent());
        Label name = Widgets.identified(Widgets.paragraph(""), "channel-name");
        name.textProperty()
                .bind(bench.session()
                        .scenarioProperty()
                        .map(scenario -> scenario.chain()
                                .channel()
                                .map(table -> "Own channel: " + table.name())
                                .orElse("Built-in channel: free diffusion")));
        Runnable remove = () -> bench.session()
                .edit(scenario -> scenario.withChain(scenario.chain().withChannel(Optional.empty())));
        getChildren()
                .addAll(
                        name,
                        Widgets.row(
                                Widgets.identified(
                                        Widgets.button("Import a table…", importChannel, "small"), "import-channel"),
                                Widgets.identified(
                                        Widgets.button(
                                                "Show", () -> bench.display().open(Page.CHANNEL), "small"),
                                        "show-channel"),
                                Widgets.shownWhen(
                                        Widgets.identified(Widgets.button("Remove", remove, "small"), "remove-channel"),
                                        own)));
        getStyleClass().add("parameter");
    }
}
