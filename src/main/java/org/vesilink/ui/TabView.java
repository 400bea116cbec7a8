package org.vesilink.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.ui.common.HasTools;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.MainTab;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;

/** One tab's content: the page in front, under a row of buttons if the tab has several. A page's view is built when it is first shown. */
final class TabView extends VBox {
    private final Function<Page, Node> build;
    private final Map<Page, Node> views = new EnumMap<>(Page.class);
    private final StackPane content = new StackPane();
    private final StackPane tools = new StackPane();

    TabView(MainTab tab, Display display, Function<Page, Node> build) {
        this.build = build;
        if (tab.pages().size() > 1) {
            List<List<Page>> groups = tab == MainTab.DESIGN ? List.of(Page.CHAIN, Page.STUDIES) : List.of(tab.pages());
            FlowPane choice = Widgets.toolRow(groups.stream()
                    .map(group -> Widgets.segments("view", group, Page::label, display.page))
                    .toArray(Node[]::new));
            HBox.setHgrow(choice, Priority.ALWAYS);
            getChildren().add(Widgets.styled(Widgets.row(choice, tools), "views"));
        }
        getChildren().add(content);
        VBox.setVgrow(content, Priority.ALWAYS);
        content.setMinSize(0, 0);
        Watch.now(
                () -> {
                    if (display.page.get().tab() == tab) {
                        show(display.page.get());
                    }
                },
                display.page);
    }

    private void show(Page page) {
        // The three pages of a group are one view.
        Page first = Stream.of(Page.CHAIN, Page.STUDIES)
                .filter(group -> group.contains(page))
                .map(group -> group.get(0))
                .findFirst()
                .orElse(page);
        Node shown = views.computeIfAbsent(first, build);
        if (!content.getChildren().contains(shown)) {
            content.getChildren().add(shown);
        }
        shown.setId("page-" + page.key());
        for (Node view : content.getChildren()) {
            view.setVisible(view.equals(shown));
            view.setManaged(view.isVisible());
        }
        tools.getChildren().setAll(shown instanceof HasTools own ? List.of(own.tools()) : List.of());
    }
}
