package org.vesilink.ui.results;

import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The paper's figures, drawn for the present scenario. */
public final class PaperViewModel {
    public final FigureViewModel figure = new FigureViewModel();
    public final ObjectProperty<NamedFigure> chosen;
    public final Job<NamedFigure.Drawn> job;
    private final Session session;

    private record Request(NamedFigure figure, Scenario scenario) {}

    public PaperViewModel(Workbench bench) {
        session = bench.session();
        chosen = bench.display().settings.of(NamedFigure.MODULATION);
        job = bench.service().newJob("Figure", Job.Pace.LIVE);
        job.follow(
                session,
                bench.display().showing(Page.PAPER),
                scenario -> new Request(chosen.get(), scenario),
                request -> (progress, partial) -> request.figure.draw(request.scenario, progress),
                chosen);
        figure.follow(job);
        Watch.now(
                () -> job.result().ifPresent(drawn -> figure.show(drawn.figure(), drawn.scenario())),
                job.resultProperty());
    }

    /** Goes back to the paper's parameter values, as one step that can be undone. */
    public void usePaperValues() {
        session.replace(Scenario.DEFAULT);
    }

    public BooleanBinding differsFromPaper() {
        return session.scenarioProperty().isNotEqualTo(Scenario.DEFAULT);
    }
}
