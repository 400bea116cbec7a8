package org.vesilink.ui;

import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.vesilink.figure.Topic;
import org.vesilink.question.Snapshot;
import org.vesilink.question.TabQuestion;
import org.vesilink.ui.chain.ChainView;
import org.vesilink.ui.chain.ChainViewModel;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.data.DataView;
import org.vesilink.ui.data.DataViewModel;
import org.vesilink.ui.design.DesignView;
import org.vesilink.ui.design.DesignViewModel;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.link.LinkView;
import org.vesilink.ui.link.LinkViewModel;
import org.vesilink.ui.link.MessageView;
import org.vesilink.ui.link.MessageViewModel;
import org.vesilink.ui.results.ErrorRateView;
import org.vesilink.ui.results.ErrorRateViewModel;
import org.vesilink.ui.results.OverviewViewModel;
import org.vesilink.ui.results.PaperView;
import org.vesilink.ui.results.PaperViewModel;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The tabs: each one's view-model, and its view, which is built when the tab is first shown. */
final class Pages {
    final OverviewViewModel overview;
    final ErrorRateViewModel errorRate;
    final FigureViewModel timing;
    final PaperViewModel paper;
    final LinkViewModel link;
    final MessageViewModel message;
    final DesignViewModel design;
    final ChainViewModel chain;
    final DataViewModel data;
    private final Workbench bench;

    private final Display display;
    private final FigureActions actions;
    private final TabPane tabs = new TabPane();

    Pages(Workbench bench, FigureActions actions, Prompts prompts) {
        display = bench.display();
        this.actions = actions;
        overview = new OverviewViewModel(bench);
        errorRate = new ErrorRateViewModel(bench);
        timing = new FigureViewModel().follow(bench, Page.TIMING, () -> TabQuestion.TIMING);
        paper = new PaperViewModel(bench);
        link = new LinkViewModel(bench);
        message = new MessageViewModel(bench);
        design = new DesignViewModel(bench);
        chain = new ChainViewModel(bench);
        data = new DataViewModel(bench, prompts);
        this.bench = bench;
    }

    private Node view(Page page) {
        return switch (page) {
            case OVERVIEW ->
                new FigureView(
                        overview.figure,
                        display,
                        actions,
                        Map.of(
                                Topic.RECEIVED,
                                Widgets.identified(Widgets.check("Particles", overview.withParticles), "particles")));
            case LINK -> new LinkView(link, bench);
            case MESSAGE -> new MessageView(message, display, actions);
            case ERROR_RATE -> new ErrorRateView(errorRate, display, actions);
            case TIMING -> new FigureView(timing, display, actions);
            case PAPER -> new PaperView(paper, display, actions);
            case DESIGN -> new DesignView(design, bench, actions);
            case CHAIN -> new ChainView(chain, bench, actions);
            case DATA -> new DataView(data, bench, actions);
        };
    }

    /** The figure of the tab in front. */
    FigureViewModel figure() {
        return switch (display.page.get()) {
            case OVERVIEW -> overview.figure;
            case ERROR_RATE -> errorRate.figure;
            case TIMING -> timing;
            case PAPER -> paper.figure;
            case LINK -> link.figure;
            case MESSAGE -> message.figure;
            case DESIGN -> design.figure();
            case CHAIN -> chain.figure;
            case DATA -> data.figure;
        };
    }

    /** Shows a tab and hands it the keyboard, so that no field on the left takes the next key. */
    void turnTo(Page page) {
        display.page.set(page);
        Optional.ofNullable(
                        tabs.getSelectionModel().getSelectedItem().getContent().lookup(".first-focus"))
                .orElse(tabs)
                .requestFocus();
    }

    Snapshot snapshot() {
        return figure().snapshot(-1);
    }

    TabPane tabs() {
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinSize(0, 0);
        for (Page page : Page.values()) {
            Tab tab = new Tab(page.label());
            tab.setId("tab-" + page.key());
            tabs.getTabs().add(tab);
        }
        Watch.now(
                () -> {
                    Tab tab = tabs.getTabs().get(display.page.get().ordinal());
                    tabs.getSelectionModel().select(tab);
                    if (tab.getContent() == null) {
                        tab.setContent(Widgets.identified(
                                view(display.page.get()),
                                "page-" + display.page.get().key()));
                    }
                },
                display.page);
        Watch.later(
                () -> display.page.set(Page.values()[tabs.getSelectionModel().getSelectedIndex()]),
                tabs.getSelectionModel().selectedIndexProperty());
        return tabs;
    }
}
