package org.vesilink.ui;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.figure.question.BerQuestion;
import org.vesilink.figure.question.DataQuestion;
import org.vesilink.figure.question.FitQuestion;
import org.vesilink.figure.question.MessageQuestion;
import org.vesilink.figure.question.NamedQuestion;
import org.vesilink.figure.question.OptimumQuestion;
import org.vesilink.figure.question.PlayQuestion;
import org.vesilink.figure.question.Question;
import org.vesilink.figure.question.SensitivityQuestion;
import org.vesilink.figure.question.SignalsQuestion;
import org.vesilink.figure.question.SweepQuestion;
import org.vesilink.figure.question.TabQuestion;
import org.vesilink.figure.question.WhoFailsQuestion;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Workbench;

/** Brings back the tab and the view of an exported figure, once its scenario is loaded. */
final class FigureOpener {

    /** Panels of the Overview, by their index. */
    private static final List<Integer> TIME_CHARTS = List.of(0, 1, 2);

    private final Pages pages;
    private final Workbench bench;

    FigureOpener(Pages pages, Workbench bench) {
        this.pages = pages;
        this.bench = bench;
    }

    void open(Question question, Viewport viewport) {
        if (question instanceof TabQuestion tab) {
            openTab(tab, viewport);
        } else if (question instanceof NamedQuestion named) {
            openNamed(named, viewport);
        } else if (question instanceof BerQuestion) {
            openTab(TabQuestion.ERROR_RATE, viewport.withPanels(List.of(0)));
        } else if (question instanceof WhoFailsQuestion whoFails) {
            show(Page.ERROR_RATE, pages.errorRate.ask(whoFails), viewport);
        } else if (question instanceof SignalsQuestion) {
            openTab(TabQuestion.OVERVIEW, viewport.withPanels(TIME_CHARTS));
        } else if (question instanceof SweepQuestion sweep) {
            pages.design.ask(sweep);
            show(Page.DESIGN, new SweepQuestion(sweep.plan(), sweep.mapped(), Optional.empty()), viewport);
        } else if (question instanceof SensitivityQuestion sensitivity) {
            pages.design.ask(sensitivity);
            show(Page.DESIGN, question, viewport);
        } else if (question instanceof OptimumQuestion optimum) {
            pages.design.ask(optimum);
            show(Page.DESIGN, question, viewport);
        } else if (question instanceof FitQuestion fit) {
            pages.data.ask(fit);
            show(Page.DATA, question, viewport);
        } else if (question instanceof DataQuestion data) {
            pages.data.ask(data);
            show(Page.DATA, question, viewport);
        } else if (question instanceof PlayQuestion play) {
            pages.link.ask(play);
            show(Page.LINK, question, viewport);
        } else if (question instanceof MessageQuestion message) {
            pages.message.ask(message);
            show(Page.MESSAGE, question, viewport);
        }
    }

    private void openTab(TabQuestion tab, Viewport viewport) {
        Page page = switch (tab) {
            case OVERVIEW, OVERVIEW_WITH_PARTICLES -> Page.OVERVIEW;
            case ERROR_RATE -> Page.ERROR_RATE;
            case TIMING -> Page.TIMING;
            case CHAIN_PROTONS, CHAIN_ARRIVAL -> Page.CHAIN;
        };
        if (page == Page.OVERVIEW) {
            pages.overview.withParticles.set(tab == TabQuestion.OVERVIEW_WITH_PARTICLES);
        } else if (page == Page.ERROR_RATE) {
            pages.errorRate.ask(WhoFailsQuestion.USUAL);
        } else if (page == Page.CHAIN) {
            pages.chain.showProtons(tab == TabQuestion.CHAIN_PROTONS);
        }
        show(page, tab, viewport);
    }

    /** The names that are not the paper's stand for charts of the first two tabs. */
    private void openNamed(NamedQuestion named, Viewport viewport) {
        switch (named.figure()) {
            case OVERVIEW -> openTab(TabQuestion.OVERVIEW, viewport);
            case PROTONS -> openTab(TabQuestion.OVERVIEW, viewport.withPanels(TIME_CHARTS.subList(0, 1)));
            case TOTAL -> openTab(TabQuestion.OVERVIEW, viewport.withPanels(TIME_CHARTS.subList(1, 2)));
            case ARRIVAL -> openTab(TabQuestion.OVERVIEW, viewport.withPanels(TIME_CHARTS.subList(2, 3)));
            case COUNTS -> openTab(TabQuestion.ERROR_RATE, viewport);
            default -> {
                pages.paper.chosen.set(named.figure());
                show(Page.PAPER, named, viewport);
            }
        }
    }

    private void show(Page page, Question question, Viewport viewport) {
        bench.display().page.set(page);
        pages.figure().restore(question, viewport);
    }
}
