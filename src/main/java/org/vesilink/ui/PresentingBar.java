package org.vesilink.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Side;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.controls.ParameterView;
import org.vesilink.ui.controls.ParameterViewModel;
import org.vesilink.ui.controls.SidebarViewModel;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The side panel of a presentation: one row under the charts, which then have the whole width. It wraps beside a lesson. */
final class PresentingBar extends FlowPane {
    /** In type sizes. */
    private static final double NARROWEST_SLIDER = 18.5;

    private static final double MENU_AND_MARGINS = 10;

    private final Workbench bench;
    private final SidebarViewModel model;

    PresentingBar(Workbench bench) {
        this.bench = bench;
        model = new SidebarViewModel(bench.session());
        getStyleClass().addAll("presenting-bar", "parameters", "main");
        List<ParameterView> sliders = SidebarViewModel.members(Group.MAIN).stream()
                .map(parameter -> new ParameterView(new ParameterViewModel(bench, parameter), bench.display()))
                .toList();
        MenuButton schemes = Widgets.identified(new MenuButton("Schemes"), "presented-schemes");
        schemes.setPopupSide(Side.TOP);
        Watch.now(() -> schemes.getItems().setAll(items()), schemes.showingProperty());
        getChildren().addAll(sliders);
        getChildren().add(schemes);
        Watch.now(
                () -> {
                    double em = bench.display().em();
                    double share = (bench.display().width.get() - MENU_AND_MARGINS * em) / sliders.size();
                    double width = bench.display().lessons.get()
                            ? NARROWEST_SLIDER * em
                            : Math.max(NARROWEST_SLIDER * em, share);
                    sliders.forEach(slider -> slider.setPrefWidth(width));
                },
                bench.display().width,
                bench.display().lookProperty(),
                bench.display().lessons);
    }

    /** The schemes and the compared designs, each to switch on or off. */
    private List<MenuItem> items() {
        Scenario scenario = bench.scenario();
        List<MenuItem> items = new ArrayList<>();
        for (Scheme scheme : scenario.chain().allSchemes()) {
            MenuItem item = item(scheme.label(), model.isOn(scheme), () -> model.toggle(scheme));
            item.setDisable(scenario.schemes().equals(List.of(scheme)));
            items.add(item);
        }
        for (int i = 0; i < scenario.designs().size(); i++) {
            int index = i;
            ComparedDesign design = scenario.designs().get(i);
            Runnable toggle = () -> bench.session()
                    .edit(now -> Comparisons.change(now, index, each -> each.withHidden(!each.hidden())));
            items.add(item("Compared: " + Markup.plain(design.name()), !design.hidden(), toggle));
        }
        return items;
    }

    private static MenuItem item(String name, boolean on, Runnable toggle) {
        CheckMenuItem item = new CheckMenuItem(name);
        item.setMnemonicParsing(false);
        item.setSelected(on);
        item.setOnAction(event -> toggle.run());
        return item;
    }
}
