package org.vesilink.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import org.vesilink.figure.Topic;
import org.vesilink.io.Example;
import org.vesilink.question.MessageQuestion;
import org.vesilink.question.PlayQuestion;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.question.TabQuestion;
import org.vesilink.scenario.Overrides;
import org.vesilink.support.InputException;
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
import org.vesilink.ui.files.DocumentViewModel;
import org.vesilink.ui.files.KeptViewModel;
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
import org.vesilink.ui.results.WhyView;
import org.vesilink.ui.results.WhyViewModel;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.MainTab;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The tabs: each one's view-model, and its view, which is built when the tab is first shown. */
final class Pages {
    final OverviewViewModel overview;
    final ErrorRateViewModel errorRate;

    final WhyViewModel why;
    final PaperViewModel paper;
    final LinkViewModel link;
    final MessageViewModel message;
    final DesignViewModel design;
    final ChainViewModel chain;
    final DataViewModel data;
    final KeptViewModel kept;
    private final Workbench bench;

    private final Display display;
    private final FigureActions actions;
    private final DocumentViewModel document;
    private final TabPane tabs = new TabPane();
    /** The page that each tab was left on. */
    private final Map<MainTab, Page> latest = new EnumMap<>(MainTab.class);

    Pages(Workbench bench, FigureActions actions, Prompts prompts, DocumentViewModel document, KeptViewModel kept) {
        this.document = document;
        this.kept = kept;
        display = bench.display();
        this.actions = actions;
        overview = new OverviewViewModel(bench);
        errorRate = new ErrorRateViewModel(bench);

        paper = new PaperViewModel(bench);
        link = new LinkViewModel(bench);
        message = new MessageViewModel(bench);
        design = new DesignViewModel(bench);
        chain = new ChainViewModel(bench);
        why = new WhyViewModel(bench, chain.editor::startRule);
        data = new DataViewModel(bench, prompts);
        this.bench = bench;
        bench.results()
                .follow(
                        Watch.ALWAYS,
                        source -> display.ignored.set(question()
                                .map(asked -> asked.ignored(bench.scenario()))
                                .orElse(Overrides.NONE)),
                        display.page,
                        kept.listed);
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
            case LINK -> new LinkView(link, bench, actions);
            case MESSAGE -> new MessageView(message, display, actions);
            case ERROR_RATE -> new ErrorRateView(errorRate, display, actions);

            case WHY -> new WhyView(why, bench, actions);
            case PAPER -> new PaperView(paper, kept, display, actions);
            case SWEEP, SENSITIVITY, OPTIMISE -> new DesignView(design, bench, actions);
            case SCHEMES, RECEIVER, CODE -> new ChainView(chain, bench, actions);
            case DATA -> new DataView(data, bench, actions, () -> document.open(Example.TO_FIT));
        };
    }

    /** The figure of the tab in front. */
    FigureViewModel figure() {
        return switch (display.page.get()) {
            case OVERVIEW -> overview.figure;
            case ERROR_RATE -> errorRate.figure;

            case WHY -> why.figure;
            case PAPER -> paper.figure;
            case LINK -> link.figure;
            case MESSAGE -> message.figure;
            case SWEEP, SENSITIVITY, OPTIMISE -> design.figure();
            case SCHEMES, RECEIVER, CODE -> chain.figure;
            case DATA -> data.figure;
        };
    }

    /** What the page in front asks, as far as that decides which settings it ignores. */
    private Optional<Question> question() {
        Page page = display.page.get();
        return switch (page) {
            case OVERVIEW, SCHEMES, RECEIVER, CODE -> Optional.of(TabQuestion.OVERVIEW);
            case ERROR_RATE -> Optional.of(TabQuestion.ERROR_RATE);
            case WHY -> Optional.of(why.question());
            case PAPER -> Optional.of(paper.question()).filter(question -> !kept.listed.get());
            case LINK -> Optional.of(new PlayQuestion(List.of(), 0));
            case MESSAGE -> Optional.of(new MessageQuestion("", 0));
            case SWEEP, SENSITIVITY, OPTIMISE -> design.presentQuestion(page);
            case DATA -> Optional.of(data.dataQuestion());
        };
    }

    /** Shows a tab, on the page that it was left on. */
    void turnTo(MainTab tab) {
        turnTo(latestOf(tab));
    }

    private Page latestOf(MainTab tab) {
        return latest.getOrDefault(tab, tab.pages().get(0));
    }

    /** Shows a page and hands it the keyboard, so that no field on the left takes the next key. */
    void turnTo(Page page) {
        display.page.set(page);
        Optional.ofNullable(tabs.lookup("#page-" + page.key() + " .first-focus"))
                .orElse(tabs)
                .requestFocus();
    }

    Snapshot snapshot() {
        if (display.page.get() == Page.PAPER && kept.listed.get()) {
            throw new InputException("This is the list of kept figures. Open one of them first, or press Export all.");
        }
        return figure().snapshot(-1);
    }

    TabPane tabs() {
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinSize(0, 0);
        for (MainTab each : MainTab.values()) {
            Tab tab = new Tab(each.label());
            tab.setId("tab-" + each.key());
            tab.setTooltip(new Tooltip(each.question()));
            tabs.getTabs().add(tab);
        }
        Watch.now(
                () -> {
                    Page page = display.page.get();
                    latest.put(page.tab(), page);
                    Tab tab = tabs.getTabs().get(page.tab().ordinal());
                    tabs.getSelectionModel().select(tab);
                    if (tab.getContent() == null) {
                        tab.setContent(new TabView(page.tab(), display, this::view));
                    }
                },
                display.page);
        Watch.later(
                () -> display.page.set(
                        latestOf(MainTab.values()[tabs.getSelectionModel().getSelectedIndex()])),
                tabs.getSelectionModel().selectedIndexProperty());
        return tabs;
    }
}
