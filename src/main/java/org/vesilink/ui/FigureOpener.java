package org.vesilink.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.question.BerQuestion;
import org.vesilink.question.DataQuestion;
import org.vesilink.question.FitQuestion;
import org.vesilink.question.MessageQuestion;
import org.vesilink.question.NamedFigure;
import org.vesilink.question.OptimumQuestion;
import org.vesilink.question.PlayQuestion;
import org.vesilink.question.Question;
import org.vesilink.question.SensitivityQuestion;
import org.vesilink.question.SignalsQuestion;
import org.vesilink.question.SweepQuestion;
import org.vesilink.question.TabQuestion;
import org.vesilink.question.WhoFailsQuestion;
import org.vesilink.question.WhyBitsFailQuestion;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Workbench;

/** Brings back the tab and the view of an exported figure, once its scenario is loaded. A question without a view of its own is shown among the figures. */
final class FigureOpener {
    /** Panels of the Overview, by their index. */
    private static final List<Integer> TIME_CHARTS = List.of(0, 1, 2);

    private final Pages pages;
    private final Workbench bench;
    private final Map<Class<?>, BiConsumer<Question, Viewport>> views = new HashMap<>();

    FigureOpener(Pages pages, Workbench bench) {
        this.pages = pages;
        this.bench = bench;
        add(TabQuestion.class, this::openTab);
        add(NamedFigure.class, this::openNamed);
        add(BerQuestion.class, (ber, viewport) -> openTab(TabQuestion.ERROR_RATE, viewport.withPanels(List.of(0))));
        add(
                SignalsQuestion.class,
                (signals, viewport) -> openTab(TabQuestion.OVERVIEW, viewport.withPanels(TIME_CHARTS)));
        add(WhoFailsQuestion.class, Page.ERROR_RATE, pages.errorRate::ask);
        add(WhyBitsFailQuestion.class, Page.WHY, pages.why::ask);
        add(SweepQuestion.class, Page.SWEEP, pages.design::ask);
        add(SensitivityQuestion.class, Page.SENSITIVITY, pages.design::ask);
        add(OptimumQuestion.class, Page.OPTIMISE, pages.design::ask);
        add(FitQuestion.class, Page.DATA, pages.data::ask);
        add(DataQuestion.class, Page.DATA, pages.data::ask);
        add(PlayQuestion.class, Page.LINK, pages.link::ask);
        add(MessageQuestion.class, Page.MESSAGE, pages.message::ask);
    }

    private <Q extends Question> void add(Class<Q> kind, BiConsumer<Q, Viewport> open) {
        views.put(kind, (question, viewport) -> open.accept(kind.cast(question), viewport));
    }

    /** @param setUp sets a page's controls as a question has them, and returns the question that its figure then answers */
    private <Q extends Question> void add(Class<Q> kind, Page page, Function<Q, Question> setUp) {
        add(kind, (question, viewport) -> show(page, setUp.apply(question), viewport));
    }

    void open(Question question, Viewport viewport) {
        views.getOrDefault(question.getClass(), this::openAmongFigures).accept(question, viewport);
    }

    private void openAmongFigures(Question question, Viewport viewport) {
        show(Page.PAPER, pages.paper.ask(question), viewport);
    }

    private void openTab(TabQuestion tab, Viewport viewport) {
        switch (tab) {
            case OVERVIEW, OVERVIEW_WITH_PARTICLES -> {
                pages.overview.withParticles.set(tab == TabQuestion.OVERVIEW_WITH_PARTICLES);
                show(Page.OVERVIEW, tab, viewport);
            }
            case ERROR_RATE -> show(Page.ERROR_RATE, pages.errorRate.ask(WhoFailsQuestion.USUAL), viewport);
            case CHAIN_PROTONS -> show(Page.SCHEMES, tab, viewport);
            case CHAIN_ARRIVAL -> show(Page.RECEIVER, tab, viewport);
            default -> openAmongFigures(tab, viewport);
        }
    }

    /** The names that are not the paper's stand for charts of the first two tabs. */
    private void openNamed(NamedFigure named, Viewport viewport) {
        switch (named) {
            case OVERVIEW -> openTab(TabQuestion.OVERVIEW, viewport);
            case PROTONS -> openTab(TabQuestion.OVERVIEW, viewport.withPanels(TIME_CHARTS.subList(0, 1)));
            case TOTAL -> openTab(TabQuestion.OVERVIEW, viewport.withPanels(TIME_CHARTS.subList(1, 2)));
            case ARRIVAL -> openTab(TabQuestion.OVERVIEW, viewport.withPanels(TIME_CHARTS.subList(2, 3)));
            case COUNTS -> openTab(TabQuestion.ERROR_RATE, viewport);
            default -> openAmongFigures(named, viewport);
        }
    }

    private void show(Page page, Question question, Viewport viewport) {
        bench.display().page.set(page);
        pages.figure().restore(question, viewport, bench.scenario());
    }
}
