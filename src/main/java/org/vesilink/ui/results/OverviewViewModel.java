package org.vesilink.ui.results;

import javafx.beans.property.BooleanProperty;
import org.vesilink.figure.Topic;
import org.vesilink.question.TabQuestion;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Workbench;

/** The six live charts. */
public final class OverviewViewModel {
    public final FigureViewModel figure = new FigureViewModel(Topic.PROTONS, Topic.ARRIVAL);
    /** Whether the particle simulation is overlaid on r(t). */
    public final BooleanProperty withParticles;

    public OverviewViewModel(Workbench bench) {
        withParticles = bench.display().settings.flag(false);
        figure.follow(
                bench,
                bench.display().showing(Page.OVERVIEW),
                () -> withParticles.get() ? TabQuestion.OVERVIEW_WITH_PARTICLES : TabQuestion.OVERVIEW,
                withParticles);
    }
}
